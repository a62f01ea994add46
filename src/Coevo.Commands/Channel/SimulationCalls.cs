using System.Text.Json;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>The simulations that a caller steps by hand, by their numbers, and the calls on them.</summary>
internal sealed class SimulationCalls
{
    public const string Prefix = "simulation.";

    private const string Names =
        "start, look, advance, species, interactions, environment, evaluate, cull, remove, introduce, set, copy, spec and close";

    /// <summary>Helpers spin after their work, which would take the cores from a caller that makes short steps.</summary>
    private const int FewestShared = 100;

    private readonly Dictionary<string, Simulation> simulations = [];
    private long started;

    public static Verb Start { get; } = new("simulation", () => [typeof(StepRequest)]);

    public bool IsEmpty => simulations.Count == 0;

    /// <summary>Every reply says where the simulation stands afterwards, so that a look needs no second call.</summary>
    public void Answer(Call call, Reply reply)
    {
        string action = call.Name![Prefix.Length..];
        if (action == "close")
        {
            Array.ForEach(call.Arguments, number => simulations.Remove($"{number}"));
            return;
        }

        string number = action switch
        {
            "start" => Keep(
                ((StepRequest)CallBinder.Bind(Start, call.Arguments, call)).Run(new() { OnNotice = reply.Notice }).Simulation
            ),
            "copy" when call["seed"] is { } seed => Keep(
                Find(call["simulation"]?.Text).Copy((ulong)(long)SpecKeys.Seed.Read(seed))
            ),
            "copy" => Keep(Find(call["simulation"]?.Text).Copy()),
            _ => call["simulation"]?.Text ?? "",
        };
        Simulation simulation = Find(number);
        Act(action, simulation, call, reply);
        reply.WriteMore = json => WriteState(json, number, simulation);
    }

    private static void Act(string action, Simulation simulation, Call call, Reply reply)
    {
        Setting Needed(string name) => call[name] ?? throw new BadInputException($"{action} needs a value for {name}");
        void Disturb(string amount) =>
            simulation.Intervene([
                Needed(amount) with
                {
                    Key = action,
                },
                .. new[] { call["genome"], call["patch"] }.OfType<Setting>(),
            ]);
        var tables = new SimulationTables(simulation);
        Dictionary<string, GenomeColumn> Genomes() => new() { [GenomeText.Genome] = new(simulation.Landscape.Layout.Bits) };
        switch (action)
        {
            case "start" or "copy" or "look":
                break;
            case "advance":
                Advance(simulation, (long)Numbers.Count(Needed("generations"), 0, SpecKeys.MostGenerations), reply);
                break;
            case "species":
                reply.Attach(tables.GetSpecies(call["patch"]), Genomes());
                break;
            case "interactions":
                reply.Attach([("effect", [tables.GetInteractions(call["patch"])])], []);
                reply.Output.Write(tables.Spec.InteractionKind.Name);
                break;
            case "environment":
                reply.Attach(tables.GetEnvironment(call["patch"]), []);
                break;
            case "evaluate":
                var value = Evaluation.Of(simulation, Needed("name").Text, call["patch"]);
                reply.Attach(value.Table, Genomes(), value.Indices > 0 ? GenomeText.Genome : null);
                reply.Add("indices", value.Indices);
                reply.Add("is_list", value.IsList);
                break;
            case EventChecker.Cull:
                Disturb("share");
                break;
            case EventChecker.Remove or EventChecker.Introduce:
                Disturb("population");
                break;
            case "set":
                simulation.Change(call.Entries("options").Select(key => Setting.Named(key.Key.ToLowerInvariant(), key.Value)));
                break;
            case "spec":
                reply.Output.Write(simulation.GetSpec().ToToml());
                break;
            default:
                throw new BadInputException($"a simulation has no call {Wording.Quote(action)}; it has {Names}");
        }
    }

    private static void Advance(Simulation simulation, long generations, Reply reply)
    {
        long start = simulation.Generation;
        reply.Gauge = () =>
        {
            long now = simulation.Generation;
            return ((double)(now - start) / Math.Max(1, generations), $"generation {now:N0} of {start + generations:N0}");
        };
        simulation.Threads = generations >= FewestShared ? Environment.ProcessorCount : 1;
        simulation.AdvanceUntilStopped(generations, reply.Stop);
        reply.Stop.ThrowIfCancellationRequested();
    }

    private static void WriteState(Utf8JsonWriter json, string number, Simulation simulation)
    {
        json.WriteString("simulation", number);
        json.WriteNumber("generation", simulation.Generation);
        json.WriteNumber("population", simulation.Population);
        json.WriteNumber("richness", simulation.Richness);
        json.WriteNumber("diversity", simulation.Diversity);
    }

    public Simulation Find(string? number) =>
        simulations.GetValueOrDefault(number ?? "")
        ?? throw new BadInputException($"there is no simulation {Wording.Quote(number ?? "")}; it may have been closed");

    private string Keep(Simulation simulation)
    {
        string number = $"{++started}";
        simulations.Add(number, simulation);
        return number;
    }
}

using System.Text.Json;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>The live simulations of a channel, by their numbers, and the calls on them.</summary>
internal sealed class SimulationCalls
{
    public const string Prefix = "simulation.";

    private const string Names =
        "start, look, advance, species, interactions, environment, cull, introduce, set, copy, spec and close";

    private readonly Dictionary<string, LiveSimulation> simulations = [];
    private long started;

    public bool IsEmpty => simulations.Count == 0;

    /// <summary>Every reply says where the simulation stands afterwards, so that a look needs no second call.</summary>
    public void Answer(Call call, Reply reply)
    {
        string action = call.Name![Prefix.Length..];
        if (action == "close")
        {
            Array.ForEach(call.Arguments, number => simulations.Remove(number));
            return;
        }

        string number = action == "start" ? Keep(Start(call)) : call.Text("simulation") ?? "";
        if (!simulations.TryGetValue(number, out LiveSimulation? live))
        {
            throw new BadInputException($"there is no simulation {Wording.Quote(number)}; it may have been closed");
        }

        // These settings have no flags.
        Func<string, string>? earlier = Wording.SpellSetting;
        Wording.SpellSetting = null;
        try
        {
            number = action == "copy" ? Keep(live.Copy(call.Text("seed"))) : number;
            Act(action, live, call, reply);
        }
        finally
        {
            Wording.SpellSetting = earlier;
        }

        reply.WriteMore = json => WriteState(json, number, live.Simulation);
    }

    private static LiveSimulation Start(Call call)
    {
        List<string> settings = [];
        List<string> events = [];
        string? encoding = null;
        foreach (JsonProperty option in call.Options)
        {
            if (option.Name == "event")
            {
                events.AddRange(CallValues.Events(option.Value));
            }
            else if (option.Name == "encoding" && option.Value.ValueKind == JsonValueKind.String)
            {
                encoding = option.Value.GetString();
            }
            else if (option.Name == "set")
            {
                settings.AddRange(CallValues.Assignments(option.Name, option.Value));
            }
            else
            {
                settings.Add(CallValues.Assignment(option));
            }
        }

        return call.Arguments is [string source]
            ? LiveSimulation.Start(source, settings, events, encoding)
            : throw new BadInputException("a simulation needs one model or spec");
    }

    private static void Act(string action, LiveSimulation live, Call call, Reply reply)
    {
        string Needed(string name) => call.Text(name) ?? throw new BadInputException($"{action} needs a value for {name}");
        switch (action)
        {
            case "start" or "copy" or "look":
                break;
            case "advance":
                Advance(live, live.GenerationAfter(Needed("generations")), reply);
                break;
            case "species":
                reply.Attach(
                    live.GetSpecies(call.Text("patch")),
                    new() { ["genome"] = new(live.Simulation.Landscape.GenomeLength) }
                );
                break;
            case "interactions":
                reply.Attach([("effect", [live.GetInteractions(call.Text("patch"))])], new Dictionary<string, GenomeColumn>());
                reply.Output.Write(live.InteractionKind);
                break;
            case "environment":
                reply.Attach(live.GetEnvironment(call.Text("patch")), []);
                break;
            case "cull":
                live.Cull(Needed("share"), call.Text("genome"), call.Text("patch"));
                break;
            case "introduce":
                live.Introduce(call.Text("genome"), Needed("population"), call.Text("patch"));
                break;
            case "set":
                live.Simulation.Set(call.Options.Select(CallValues.Assignment));
                break;
            case "spec":
                reply.Output.Write(live.Simulation.GetSpec().ToToml());
                break;
            default:
                throw new BadInputException($"a simulation has no call {Wording.Quote(action)}; it has {Names}");
        }
    }

    private static void Advance(LiveSimulation live, long end, Reply reply)
    {
        long start = live.Simulation.Generation;
        reply.Gauge = () =>
        {
            long now = live.Simulation.Generation;
            return ((double)(now - start) / Math.Max(1, end - start), $"generation {now:N0} of {end:N0}");
        };
        live.AdvanceTo(end, reply.Stop);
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

    private string Keep(LiveSimulation live)
    {
        string number = $"{++started}";
        simulations.Add(number, live);
        return number;
    }
}

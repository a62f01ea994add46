using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>What a control of the page asks for. Its values are text, and are checked as those of a command are.</summary>
/// <param name="Action">Which control it is.</param>
/// <param name="Value">The speed, the generation, a list's line, a parameter, the share, the individuals or the folder.</param>
/// <param name="Key">The parameter to set.</param>
/// <param name="Species">
/// The genome to cull, or the name or the genome to introduce. Without it all are culled, or a random one is introduced.
/// </param>
internal sealed record Order(string? Action, string? Value, string? Key, string? Species)
{
    public void CarryOut(Player player, Saver saver, CancellationToken closing)
    {
        Simulation simulation = player.Ecosystem.Simulation;
        RunSpec spec = player.Ecosystem.Record;
        Action work = Action switch
        {
            "play" => player.Play,
            "pause" => player.Pause,
            "step" => player.Step,
            "quake" => player.SeekQuake,
            "speed" => () => player.SetSpeed(Value == "full" ? null : Numbers.Real(Given("the speed", Value), 0.1, 1e9)),
            "back" => () => player.GoBack((long)Numbers.Count(Given("the generation", Value), 0, (ulong)simulation.Generation)),
            "undo" => () => player.Undo(Chosen(player.Ecosystem.Interventions.Where(one => one.At <= simulation.Generation))),
            "return" => () => player.Follow(Chosen(player.SetAside)),
            "set" => () => player.Intervene(Set),
            "cull" => () => player.Intervene(one => Cull(one, spec)),
            "introduce" => () => player.Intervene(one => Introduce(one, spec)),
            "reseed" => () => player.Intervene(one => one.Intervene(new Reseeding(one.Generation, (ulong)Random.Shared.Next()))),
            "save" => () => saver.Start(simulation, Value, closing),
            _ => throw new BadInputException($"there is no control {Wording.Quote(Action ?? "")}"),
        };
        work();
    }

    private static Setting Given(string meaning, string? text) => new(meaning, text?.Trim() ?? "", "Nothing was changed");

    /// <summary>Another tab can have shortened the list since this one was drawn.</summary>
    private T Chosen<T>(IEnumerable<T> lines) =>
        lines.ElementAtOrDefault((int)Numbers.Count(Given("the line", Value), 0, int.MaxValue))
        ?? throw new BadInputException("that line is no longer in the list");

    private void Set(Simulation simulation) =>
        simulation.Intervene([Given(EventChecker.SetPrefix + Key?.ToLowerInvariant(), Value)]);

    private void Cull(Simulation simulation, RunSpec spec) =>
        simulation.Cull(
            Numbers.Real(Given("the share", Value), 0, 1),
            Species is null ? null : GenomeText.Read(Given("the genome", Species), spec.Landscape)
        );

    private void Introduce(Simulation simulation, RunSpec spec)
    {
        long population = (long)Numbers.Count(Given("the individuals", Value), 1, (ulong)spec.Definition.MostIndividuals);
        if (string.IsNullOrWhiteSpace(Species))
        {
            Array.ForEach(Newcomers.For(simulation, spec, population), genome => simulation.Introduce(genome, population));
        }
        else
        {
            simulation.Intervene([Given(EventChecker.Introduce, Value), Given(EventChecker.Genome, Species)]);
        }
    }
}

using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// A <see cref="Coevo.Simulation"/> for a program that passes on what people type. It takes values as the commands do, and
/// refuses a wrong one with a <see cref="BadInputException"/> that says what would be right.
/// </summary>
public sealed class LiveSimulation
{
    /// <summary>Helpers spin after their work, which would take the cores from a caller that makes short steps.</summary>
    private const int FewestShared = 100;

    private LiveSimulation(Simulation simulation) => Simulation = simulation;

    /// <summary>The simulation itself.</summary>
    public Simulation Simulation { get; }

    /// <summary>What <see cref="GetInteractions"/> gives: the "matrix" M, a "definition" or a "derivative".</summary>
    public string InteractionKind => Spec.InteractionKind.Name;

    private RunSpec Spec => SimulationExtensions.ScenarioOf(Simulation).Spec;

    /// <summary>Starts at generation 0.</summary>
    /// <param name="source">The name of a model, the path of a spec file, or the lines of a spec.</param>
    /// <param name="settings">Keys of the spec, each as KEY=VALUE.</param>
    /// <param name="events">Events to add, each as its keys with commas between them.</param>
    /// <param name="encoding">The encoding of a spec file that is not in UTF-8.</param>
    public static LiveSimulation Start(
        string source,
        IReadOnlyList<string> settings,
        IReadOnlyList<string> events,
        string? encoding = null
    )
    {
        SpecDraft draft = new RunRequest(source)
        {
            Set = settings,
            Event = events,
            Encoding = encoding,
        }.ReadDraft();
        return new LiveSimulation(SpecChecker.Check(draft).CreateSimulation());
    }

    /// <summary>The generation that so many more would reach.</summary>
    public long GenerationAfter(SettingValue generations)
    {
        ArgumentNullException.ThrowIfNull(generations);
        return Simulation.Generation + generations.AsCount("generations", "generations", 0, SpecKeys.MostGenerations);
    }

    /// <summary>Goes on to a generation, unless all die out or a stop comes first. A grid may use all cores.</summary>
    public void AdvanceTo(long generation, CancellationToken stop)
    {
        long generations = generation - Simulation.Generation;
        Simulation.Threads = generations >= FewestShared ? Environment.ProcessorCount : 1;
        Simulation.AdvanceUntilStopped(generations, stop);
    }

    /// <summary>Removes each individual with a probability: of one species or all, and in one patch or all.</summary>
    public void Cull(SettingValue share, SettingValue? genome, SettingValue? patch) =>
        Disturb(EventChecker.Cull, share, genome, patch);

    /// <summary>Adds individuals of a species, to one patch or to each.</summary>
    public void Introduce(SettingValue? genome, SettingValue population, SettingValue? patch) =>
        Disturb(EventChecker.Introduce, population, genome, patch);

    /// <summary>Goes on with the same bits, or with its own if it is given a seed.</summary>
    public LiveSimulation Copy(SettingValue? seed) =>
        new(seed is null ? Simulation.Copy() : Simulation.Copy((ulong)seed.AsSeed()));

    /// <summary>The species of one patch or of all, with their populations, probabilities and traits.</summary>
    public Table GetSpecies(SettingValue? patch)
    {
        int? place = PatchOf(patch);
        IReadOnlyList<Species> species = place is null ? Simulation.GetSpecies() : Simulation.GetSpecies(place.Value);
        Traits[] traits = [.. species.Select(one => Simulation.Landscape.TraitsOf(one.Genome))];
        RunSpec spec = Spec;
        double[][] ownTraits = [.. species.Select(one => one.Genome).Select(spec.OwnTraits())];
        string[] names = [.. species.Select(one => spec.Names.GetValueOrDefault(one.Genome, ""))];
        (string Name, Array? Values)[] columns =
        [
            ("genome", species.Select(one => Invariant($"{one.Genome}")).ToArray()),
            ("name", spec.Names.Count > 0 ? names : null),
            ("population", species.Select(one => one.Population).ToArray()),
            ("probability", place is null ? Simulation.GetProbabilities() : Simulation.GetProbabilities(place.Value)),
            (PoolKind.Producer, spec.Pool.HasProducers ? Array.ConvertAll(traits, one => one.IsProducer) : null),
            .. spec.Pool.Traits.Select(trait => (trait.Name, traits.Select(trait.ValueIn).ToArray())),
            .. spec.Definition.OwnTraits.Select((name, i) => (name, Array.ConvertAll(ownTraits, values => values[i]))),
        ];
        columns = [.. columns.Where(column => column.Values is not null)];
        return new Table([.. columns.Select(one => one.Name)], [.. columns.Select(one => one.Values!)], species.Count);
    }

    /// <summary>One row with the model's environment variables and records, of one patch or as their means over all.</summary>
    public Table GetEnvironment(SettingValue? patch)
    {
        ModelDefinition model = Spec.Definition;
        IReadOnlyList<Community> patches = PatchOf(patch) is { } place ? [Simulation.Patches[place]] : Simulation.Patches;
        double[] values = new ModelColumns(model.Variables.Length, model.Records.Length).Take(Simulation.Rules.Model, patches);
        return new Table(model.OwnColumns, [.. values.Select(value => (double[])[value])], 1);
    }

    /// <summary>The matrix of those species, in their order. Element [i, j] is the effect of j on i.</summary>
    public double[,] GetInteractions(SettingValue? patch)
    {
        if (PatchOf(patch) is { } place)
        {
            return Simulation.GetInteractions(place);
        }

        if (Spec.IsSpatial && !Spec.InteractionKind.IsMatrix)
        {
            throw new BadInputException($"these interactions differ between the patches; choose one {Wording.Setting("patch")}");
        }

        return Simulation.Richness <= Limits.Richness
            ? Simulation.GetInteractions()
            : throw new BadInputException(
                Invariant($"the grid has {Simulation.Richness:N0} species, and a matrix at most {Limits.Richness:N0}; ")
                    + $"choose one {Wording.Setting("patch")}"
            );
    }

    private void Disturb(string action, SettingValue amount, SettingValue? genome, SettingValue? patch)
    {
        ArgumentNullException.ThrowIfNull(amount);
        (string Key, SettingValue? Value)[] keys = [(action, amount), (EventChecker.Genome, genome), (SpecKeys.Patch, patch)];
        Simulation.Intervene([.. keys.Where(one => one.Value is not null).Select(one => one.Value!.AsSetting(one.Key, one.Key))]);
    }

    private int? PatchOf(SettingValue? patch) =>
        patch is null ? null : GridText.ReadPatch(patch.AsSetting(SpecKeys.Patch, SpecKeys.Patch), Spec.Grid);
}


namespace Coevo.Runs;

/// <summary>A checked and complete description of a run, seeds included.</summary>
public sealed partial class RunSpec
{
    internal RunSpec(
        ModelDefinition definition,
        IReadOnlyDictionary<SpecKey, object> values,
        NamedSpecies[] species,
        double[][]? matrix,
        WhatIfBlocks? whatIf = null,
        Landscape? landscape = null
    )
    {
        Definition = definition;
        Values = values;
        NamedSpecies = species;
        Matrix = matrix;
        WhatIf = whatIf ?? WhatIfBlocks.None;
        Landscape = landscape ?? CreateLandscape();
    }

    /// <summary>The name of the model.</summary>
    public string Model => Definition.Name;

    /// <summary>Chooses the trajectory.</summary>
    public long Seed => Get(SpecKeys.Seed);

    /// <summary>Chooses the landscape.</summary>
    public long LandscapeSeed => Get(SpecKeys.LandscapeSeed);

    /// <summary>Generations before the recording starts.</summary>
    public long Warmup => Get(SpecKeys.Warmup);

    /// <summary>Generations to record.</summary>
    public long Generations => Get(SpecKeys.Generations);

    /// <summary>The pool of species.</summary>
    public Landscape Landscape { get; }

    internal ModelDefinition Definition { get; }

    /// <summary>The part of the landscape that the model uses.</summary>
    internal PoolKind Pool => Definition.UsedPool;

    /// <summary>Whether some species live on the resource and others do not.</summary>
    internal bool HasConsumers => Pool.HasProducers && Landscape.HasConsumers;

    /// <summary>Whether its rates use the matrix of a feeding model, or it names a diet.</summary>
    internal bool HasWeb => Pool.FormsFoodWebs || Definition.Equations?.Set.NamesDiet == true;

    internal bool HasImmigrants => Get(SpecKeys.ImmigrationRate) > 0
        || Definition.Replaces(SpecKeys.ImmigrationRate)
        || LocalKeys.Concat(Drivers.Keys).Contains(SpecKeys.ImmigrationRate);

    /// <summary>The traits that mutate in steps, if the model has any.</summary>
    internal InheritedTrait[] Inherited => Landscape.Layout.Traits;

    internal Likeness Likeness => field ??= new(Landscape.Layout);

    /// <summary>What the analyses show as the effect of one species on another.</summary>
    internal InteractionKind InteractionKind => InteractionKind.Of(Definition.Equations?.Set);

    /// <summary>What people call the elements that enter the mean interaction of a community.</summary>
    internal string InteractionName => Pool.FormsFoodWebs && InteractionKind.IsMatrix ? "link strength" : "interaction";

    internal IReadOnlyDictionary<SpecKey, object> Values { get; }

    internal NamedSpecies[] NamedSpecies { get; }

    internal double[][]? Matrix { get; }

    internal WhatIfBlocks WhatIf { get; }

    /// <summary>The last generation, counted from the founders.</summary>
    internal long End => Warmup + Generations;

    internal ulong LargestGenome => Landscape.LargestGenome;

    /// <summary>Whether the landscape seed has any effect.</summary>
    internal bool DrawsFromLandscape => Landscape.HasGenes || Definition.HasOwnVariates;

    /// <summary>The keys that make a genome the species that it is.</summary>
    internal SpecKey[] LandscapeKeys => [.. SpecKeys.OfTheLandscape, .. Definition.Equations?.PoolKeys ?? []];

    /// <summary>The keys that an event can set.</summary>
    internal SpecKey[] SettableKeys => [.. Definition.SettableKeys.Where(Values.ContainsKey).Except(Drivers.Keys)];

    /// <summary>The columns that its model and its drivers add to the series. A driver gives way if its name is taken.</summary>
    internal string[] OwnColumns =>
        [
            .. Definition.OwnColumns,
            .. Drivers.Keys.Select(key =>
                EquationNames.Columns.Concat(Definition.OwnColumns).Append("morphs").Contains(key.Spelling)
                    ? $"driver_{key.Spelling}"
                    : key.Spelling
            ),
        ];

    internal string Treatment => Values.GetValueOrDefault(SpecKeys.Treatment) as string ?? Runs.Treatment.Events;

    /// <summary>The events and the interventions that take place, in the order of time.</summary>
    internal TimedEvent[] Events => field ??= [.. PlannedEvents.Concat(Interventions).OrderBy(one => one.At)];

    /// <summary>The same without the interventions.</summary>
    internal TimedEvent[] PlannedEvents => Runs.Treatment.EventsOf(Treatment, WhatIf.Events);

    internal ChangeLog Changes => field ??= new ChangeLog(Events);

    /// <summary>The names of those species that have one, by their genomes.</summary>
    internal IReadOnlyDictionary<ulong, string> Names =>
        field ??= NamedSpecies.Where(one => one.Name is not null).ToDictionary(one => one.Genome, one => one.Name!);

    /// <summary>The stated value of each environment variable, and of the clock t if the model reads it.</summary>
    internal (string Name, double Value)[] Environment =>
        Definition.Equations is { } equations ? [.. equations.Set.Environment.Zip(equations.Environment.Select(Get))] : [];

    internal TimedEvent[] Interventions => Treatment == Runs.Treatment.Control ? [] : WhatIf.Interventions ?? [];

    /// <summary>Reads a spec, as <c>coevo run</c> does.</summary>
    /// <param name="modelOrPath">The name of a model, for its defaults, or the path of a TOML file.</param>
    /// <param name="settings">Values to override, each as KEY=VALUE.</param>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Load(string modelOrPath, params IEnumerable<string> settings)
    {
        Setting[] keys = [.. settings.Select(setting => Setting.Parse(setting, "settings"))];
        return SpecChecker.Check(SpecDraft.Load(UserPath.Expand(modelOrPath), keys));
    }

    /// <summary>Reads a spec from its TOML text.</summary>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Parse(string toml) => SpecChecker.Check(SpecDraft.Parse(toml));

    /// <summary>The whole spec as commented TOML, which reads back the same.</summary>
    public string ToToml() => SpecWriter.Write(Definition, Values, NamedSpecies, Matrix, WhatIf, Landscape.Layout);

    /// <summary>The same for a page, which leaves out the rows of long tables.</summary>
    internal string ToShortToml() =>
        SpecWriter.Write(
            Definition,
            Values,
            NamedSpecies,
            Matrix,
            WhatIf,
            Landscape.Layout,
            longestTable: SpecWriter.LongestShownTable
        );

    /// <summary>
    /// A spec lacks a key that its landscape fixes, or whose name a user's model has taken. It then has the usual value.
    /// </summary>
    internal T Get<T>(SpecKey<T> key)
        where T : notnull => key.ValueIn(Values);

    /// <summary>The name in the spec, or else the genome in decimal, or the values of its inherited traits.</summary>
    internal string NameOf(ulong genome) => Names.GetValueOrDefault(genome) ?? GenomeText.Name(genome, Landscape.Layout);
}

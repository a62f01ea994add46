using Coevo.Analysis;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A checked and complete description of a run, seeds included.</summary>
public sealed class RunSpec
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

    internal ulong LargestGenome => Matrix is null ? Landscape.LargestGenome : (ulong)Matrix.Length - 1;

    /// <summary>Whether the landscape seed has any effect.</summary>
    internal bool DrawsFromLandscape => Matrix is null || Definition.HasOwnVariates;

    /// <summary>The keys that make a genome the species that it is.</summary>
    internal SpecKey[] LandscapeKeys => [.. SpecKeys.OfTheLandscape, .. Definition.Equations?.DistributionKeys ?? []];

    /// <summary>The keys that an event can set.</summary>
    internal SpecKey[] SettableKeys =>
        [
            .. Definition
                .Parameters.Where(one => one.Role != KeyRole.Environment)
                .Except(LandscapeKeys)
                .Concat(SpecKeys.OfTheRules)
                .Where(Values.ContainsKey),
        ];

    internal Grid? Grid => Values.GetValueOrDefault(SpecKeys.Grid) as Grid?;

    /// <summary>Whether the whole system is more than one community.</summary>
    internal bool IsSpatial => Grid?.Patches > 1;

    internal string Treatment => Values.GetValueOrDefault(SpecKeys.Treatment) as string ?? Runs.Treatment.Events;

    /// <summary>The events and the interventions that take place, in the order of time.</summary>
    internal TimedEvent[] Events => field ??= [.. PlannedEvents.Concat(Interventions).OrderBy(one => one.At)];

    /// <summary>The same without the interventions.</summary>
    internal TimedEvent[] PlannedEvents => Runs.Treatment.EventsOf(Treatment, WhatIf.Events);

    internal ChangeLog Changes => field ??= new ChangeLog(Events);

    internal Reproduction Reproduction =>
        new(
            Definition.Overlaps ? (Get(SpecKeys.Reproduction) == "split" ? 2 : 1) : (int)Get(SpecKeys.Fecundity),
            Get(SpecKeys.MutationRate),
            Get(SpecKeys.Mutation) == "per-gene" ? MutationScheme.PerGene : MutationScheme.OneBit
        )
        {
            DeathProbability = Definition.Overlaps ? Get(SpecKeys.DeathProbability) : null,
        };

    /// <summary>The names of those species that have one, by their genomes.</summary>
    internal IReadOnlyDictionary<ulong, string> Names =>
        field ??= NamedSpecies.Where(one => one.Name is not null).ToDictionary(one => one.Genome, one => one.Name!);

    /// <summary>On a grid, those of the first patch.</summary>
    internal IReadOnlyList<Species> StartingSpecies => field ??= StartOf(patch: 0);

    internal IEnumerable<IReadOnlyList<Species>> StartOfEachPatch =>
        Enumerable.Range(1, (Grid?.Patches ?? 1) - 1).Select(StartOf).Prepend(StartingSpecies);

    internal Rules Rules =>
        new(
            CreateModel(),
            Reproduction,
            Values.GetValueOrDefault(SpecKeys.MigrationRate) as double? ?? 0,
            Get(SpecKeys.ImmigrationRate)
        );

    /// <summary>The stated value of each environment variable, and of the clock t if the model reads it.</summary>
    internal (string Name, double Value)[] Environment =>
        Definition.Equations is { } equations ? [.. equations.Set.Environment.Zip(equations.Environment.Select(Get))] : [];

    internal ModelInputs Inputs => new(Values, Variates, NameOf);

    /// <summary>The traits and matrices that a model draws by name. Those of a spec's own matrix follow from its rows.</summary>
    private VariatePool Variates
    {
        get =>
            field ??= new VariatePool(
                (ulong)LandscapeSeed,
                Matrix is null ? (int)Get(SpecKeys.GenomeLength) : Landscape.GenomeLength,
                (int?)(Values.GetValueOrDefault(SpecKeys.Epistasis) as long?)
            );
        init;
    }

    private TimedEvent[] Interventions => Treatment == Runs.Treatment.Control ? [] : WhatIf.Interventions ?? [];

    /// <summary>Reads a spec, as <c>coevo run</c> does.</summary>
    /// <param name="modelOrPath">The name of a model, for its defaults, or the path of a TOML file.</param>
    /// <param name="settings">Values to override, each as KEY=VALUE.</param>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Load(string modelOrPath, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(modelOrPath);
        return SpecChecker.Check(
            SpecDraft.Load(UserPath.Expand(modelOrPath), [.. settings.Select(setting => Setting.Parse(setting, "settings"))])
        );
    }

    /// <summary>Reads a spec from its TOML text.</summary>
    /// <exception cref="BadInputException">A key, a value or a combination is wrong.</exception>
    public static RunSpec Parse(string toml)
    {
        ArgumentNullException.ThrowIfNull(toml);
        return SpecChecker.Check(SpecDraft.Parse(toml));
    }

    /// <summary>The simulation of this spec, at generation 0.</summary>
    /// <exception cref="BadInputException">It is of a user's model that this program lacks.</exception>
    public Simulation CreateSimulation() => CreateSimulation((ulong)Seed);

    /// <summary>The theory of this spec's model and landscape.</summary>
    public MeanField CreateMeanField() => CreateMeanField(Landscape);

    /// <summary>The whole spec as commented TOML, which reads back the same.</summary>
    public string ToToml() => SpecWriter.Write(Definition, Values, NamedSpecies, Matrix, WhatIf);

    /// <summary>Reads a spec that Coevo has stored.</summary>
    internal static RunSpec ParseStored(string toml) => SpecChecker.Check(SpecReader.ReadStored(toml, "the stored spec"));

    /// <summary>The theory of the model, with other numbers for its species.</summary>
    internal MeanField CreateMeanField(Landscape landscape)
    {
        Model model = CreateModel();
        return new(model, landscape, Reproduction, model is EquationModel typed ? KnownForms.Of(typed, this) : null);
    }

    /// <summary>The same start and landscape, with another trajectory, or with other interventions than its own.</summary>
    internal Simulation CreateSimulation(ulong seed, TimedEvent[]? interventions = null)
    {
        Definition.RefuseIfMissing("the spec");
        SimulationState[] starts =
        [
            .. StartOfEachPatch.Select((species, patch) => SimulationState.Founded(species, EnvironmentAtStart(patch))),
        ];
        return new(new SpecScenario(this, interventions ?? Interventions), Landscape, Grid, starts, seed);
    }

    /// <summary>Gives the spec with the values by which a generation reproduces.</summary>
    internal RunSpec At(long generation) => At(generation, Changes);

    internal RunSpec At(long generation, ChangeLog changes)
    {
        Dictionary<SpecKey, object>? values = null;
        foreach (Change change in changes.InForce(generation))
        {
            (values ??= new(Values))[change.Key] = change.ValueIn(generation);
        }

        return values is null ? this : InSamePool(values);
    }

    /// <summary>Gives the spec with the environment of a later generation as the stated one.</summary>
    /// <param name="generation">It moves the clock on.</param>
    /// <param name="variables">The value of each variable that the model declares.</param>
    internal RunSpec WithEnvironment(long generation, IReadOnlyList<double> variables)
    {
        Dictionary<SpecKey, object> values = new(Values);
        foreach ((int i, SpecKey<double> key) in (Definition.Equations?.Environment ?? []).Index())
        {
            values[key] = i < variables.Count ? variables[i] : Get(key) + generation;
        }

        return InSamePool(values);
    }

    /// <summary>Gives the spec of one community that is left alone from this generation on.</summary>
    internal RunSpec UndisturbedFrom(long generation)
    {
        var values = At(generation).Values.ExceptBy(SpecKeys.Optional, pair => pair.Key).ToDictionary();
        var plain = new RunSpec(Definition, values, NamedSpecies, Matrix, null, Landscape);
        return WhatIf.Patches.FirstOrDefault(patch => patch.Length > 0) is { } start ? plain.StartingFrom(start) : plain;
    }

    /// <summary>
    /// A spec lacks a key that its landscape fixes, or whose name a user's model has taken. It then has the usual value.
    /// </summary>
    internal T Get<T>(SpecKey<T> key)
        where T : notnull => key.ValueIn(Values);

    internal Model CreateModel() => Definition.Create(Inputs);

    /// <summary>Who eats whom among some species, in a pool that forms food webs.</summary>
    internal FoodWeb WebOf(IReadOnlyList<Species> species) => FoodWeb.FromLandscape(Landscape, species, Pool.HasProducers);

    /// <summary>Gives the values of the traits that the model draws itself, for any genome.</summary>
    internal Func<ulong, double[]> OwnTraits()
    {
        if (Definition.Equations is null)
        {
            NamedVariates[] ofHabitat = [.. Definition.OwnTraits.Select(name => Inputs.Variates.OfGenomes(name))];
            return genome => [.. ofHabitat.Select(trait => trait.Normal(genome))];
        }

        int count = Definition.OwnTraits.Length;
        ModelVariates? draws = count > 0 ? ((EquationModel)CreateModel()).Variates : null;
        return genome => [.. Enumerable.Range(0, count).Select(trait => draws!.Trait(trait, genome))];
    }

    /// <summary>The name in the spec, or else the genome in decimal.</summary>
    internal string NameOf(ulong genome) => Names.GetValueOrDefault(genome) ?? Invariant($"{genome}");

    /// <summary>The same with other values, which are checked as those of a new spec are.</summary>
    internal RunSpec With(IReadOnlyList<Setting> settings) =>
        settings.Count == 0 ? this : SpecChecker.Check(SpecReader.ReadStored(ToToml(), "the stored spec").With(settings));

    /// <summary>The same, starting from other species of its landscape. Every row of a matrix keeps its block.</summary>
    internal RunSpec StartingFrom(IReadOnlyList<Species> species) =>
        new(
            Definition,
            Values.ExceptBy(SpecKeys.OfTheStart, pair => pair.Key).ToDictionary(),
            Matrix is null
                ?
                [
                    .. species.Select(one => new NamedSpecies(
                        Names.GetValueOrDefault(one.Genome),
                        one.Genome,
                        one.Population,
                        0,
                        0
                    )),
                ]
                :
                [
                    .. NamedSpecies.Select(row =>
                        row with
                        {
                            Population = species.FirstOrDefault(one => one.Genome == row.Genome).Population,
                        }
                    ),
                ],
            Matrix
        );

    internal RunSpec WithGenerations(long generations) => With(SpecKeys.Generations, generations);

    /// <summary>The caller has checked the value.</summary>
    internal RunSpec With(SpecKey key, object value) =>
        new(Definition, new Dictionary<SpecKey, object>(Values) { [key] = value }, NamedSpecies, Matrix, WhatIf);

    internal RunSpec With(WhatIfBlocks whatIf) => new(Definition, Values, NamedSpecies, Matrix, whatIf, Landscape);

    private RunSpec InSamePool(Dictionary<SpecKey, object> values) =>
        new(Definition, values, NamedSpecies, Matrix, WhatIf, Landscape) { Variates = Variates };

    /// <summary>Gives null unless the patches of a fork have their own. The clock is the same in all.</summary>
    private double[]? EnvironmentAtStart(int patch) =>
        WhatIf.Environments.ElementAtOrDefault(patch) is [_, ..] own
            ? [.. own, .. Environment.Skip(own.Length).Select(one => one.Value)]
            : null;

    private Landscape CreateLandscape()
    {
        if (Matrix is not null)
        {
            double[]? couplings = Definition.Pool.HasProducers ? [.. NamedSpecies.Select(one => one.Coupling)] : null;
            return new MatrixLandscape(Matrix, couplings, [.. NamedSpecies.Select(one => one.Cost)]);
        }

        if (Pool.IsUnbounded)
        {
            return GaiaLandscape.Direct(Variates, Get(SpecKeys.Connectance));
        }

        InteractionShape shape =
            Get(SpecKeys.InteractionShape) == "uniform" ? InteractionShape.Uniform : InteractionShape.Triangular;
        var pool = new PoolParameters(
            Definition.Pool,
            (ulong)LandscapeSeed,
            (int)Get(SpecKeys.GenomeLength),
            (int)Get(SpecKeys.Epistasis),
            new InteractionDistribution(Get(SpecKeys.Connectance), shape, Get(SpecKeys.InteractionLimit)),
            Get(SpecKeys.ProducerFraction)
        );
        return LandscapeCatalog.Get(Get(SpecKeys.Landscape)).Create(pool);
    }

    /// <summary>Each patch draws its founders as a run of its seed would.</summary>
    private IReadOnlyList<Species> StartOf(int patch)
    {
        if (WhatIf.Patches.Length > 0)
        {
            return WhatIf.Patches[patch];
        }

        if (NamedSpecies.Length > 0)
        {
            return [.. NamedSpecies.Where(one => one.Population > 0).Select(one => new Species(one.Genome, one.Population))];
        }

        return Founders.Draw(
            Landscape,
            (int)Get(SpecKeys.Founders),
            Get(SpecKeys.FounderSize),
            Coevo.Grid.SeedOf(patch, (ulong)Seed)
        );
    }
}

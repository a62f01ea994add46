using Coevo.Analysis;

namespace Coevo.Runs;

// What the engine and the theory need, built from the values of a spec.
public sealed partial class RunSpec
{
    internal Reproduction Reproduction =>
        new(
            Definition switch
            {
                { Overlaps: true } => Get(SpecKeys.Reproduction) == "split" ? 2 : 1,
                { HasOffspring: true } => 1,
                _ => (int)Get(SpecKeys.Fecundity),
            },
            Get(SpecKeys.MutationRate),
            Get(SpecKeys.Mutation) == "per-gene" ? MutationScheme.PerGene : MutationScheme.OneBit
        )
        {
            DeathProbability = Definition.Overlaps ? Get(SpecKeys.DeathProbability) : null,
            TraitRates = Definition.Equations?.TraitRates(Values) ?? [],
        };

    /// <summary>Where there are patches, those of the first that has any.</summary>
    internal IReadOnlyList<Species> StartingSpecies => field ??= StartOfEachPatch.FirstOrDefault(start => start.Count > 0, []);

    internal IEnumerable<IReadOnlyList<Species>> StartOfEachPatch => Enumerable.Range(0, Patches).Select(StartOf);

    internal Rules Rules => RulesWith(CreateModel());

    internal ModelInputs Inputs => new(Values, Variates, NameOf);

    /// <summary>The traits and matrices that a model draws by name. Those of a spec's own matrix follow from its rows.</summary>
    private VariatePool Variates
    {
        get => field ??= VariatesFor(Landscape.Layout);
        init;
    }

    /// <summary>The simulation of this spec, at generation 0.</summary>
    /// <exception cref="BadInputException">It is of a user's model that this program lacks.</exception>
    public Simulation CreateSimulation() => CreateSimulation((ulong)Seed);

    /// <summary>The theory of this spec's model and landscape.</summary>
    public MeanField CreateMeanField() => CreateMeanField(Landscape);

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
        return new(new SpecScenario(this, interventions ?? Interventions), Landscape, Geography?.Network, starts, seed);
    }

    internal Model CreateModel() => Definition.Create(Inputs);

    internal Rules RulesWith(Model model) =>
        new(model, Reproduction, Values.GetValueOrDefault(SpecKeys.MigrationRate) as double? ?? 0, Get(SpecKeys.ImmigrationRate));

    /// <summary>Makes what works out the <see cref="OwnColumns"/>.</summary>
    internal ModelColumns CreateColumns()
    {
        Func<long, int, double> DriverOf(SpecKey key)
        {
            Course?[] courses = [.. Enumerable.Range(0, Patches).Select(patch => Drivers.CourseOf(key, patch))];
            return key is SpecKey<long> || courses.Contains(null)
                ? (generation, patch) => Numbers.Real(ValueIn(key, generation, patch))
                : (generation, patch) => courses[patch]!.In(generation);
        }

        return new(
            Definition.Variables.Length,
            Definition.Records.Length,
            Definition.SpeciesRecords.Length,
            [.. Drivers.Keys.Select(DriverOf)]
        );
    }

    /// <summary>
    /// The number of founders that a patch draws. Where blocks list the species, it only says whether any start there.
    /// </summary>
    internal long FoundersIn(int patch) =>
        (long?)Geography?.Table?.ValueOf(SpecKeys.Founders.Name, patch) ?? Get(SpecKeys.Founders);

    /// <summary>Gives the values of the model's own traits, for any genome.</summary>
    internal Func<ulong, double[]> OwnTraits()
    {
        if (Definition.Equations is null)
        {
            NamedVariates[] ofHabitat = [.. Definition.OwnTraits.Select(name => Inputs.Variates.OfGenomes(name))];
            return genome => [.. ofHabitat.Select(trait => trait.Normal(genome))];
        }

        int count = Definition.Equations.Set.Traits.Length;
        ModelVariates? draws = count > 0 ? ((EquationModel)CreateModel()).Variates : null;
        return genome =>
            [
                .. Enumerable.Range(0, count).Select(trait => draws!.Trait(trait, genome)),
                .. Inherited.Select(trait => trait.ValueIn(genome)),
            ];
    }

    /// <summary>The patches of a fork have their own, and so can those of a table. The clock is the same in all.</summary>
    private double[]? EnvironmentAtStart(int patch)
    {
        double[] own = WhatIf.Environments.ElementAtOrDefault(patch) ?? [];
        return Definition.Equations?.Environment is [_, ..] keys
            ? [.. own, .. keys.Skip(own.Length).Select(key => (double)StatedValue(key, patch))]
            : null;
    }

    private VariatePool VariatesFor(GenomeLayout layout) =>
        new((ulong)LandscapeSeed, layout, (int?)(Values.GetValueOrDefault(SpecKeys.Epistasis) as long?));

    private Landscape CreateLandscape()
    {
        if (Matrix is not null)
        {
            double[]? couplings = Definition.Pool.HasProducers ? [.. NamedSpecies.Select(one => one.Coupling)] : null;
            return new MatrixLandscape(Matrix, couplings, [.. NamedSpecies.Select(one => one.Cost)]);
        }

        GenomeLayout layout = Definition.LayoutWith(Values);
        Landscape ofGenes = layout.Genes > 0 ? DrawLandscape(layout.Genes) : new NeutralLandscape(0, default);
        return layout.HasTraits ? new PhenotypeLandscape(ofGenes, layout) : ofGenes;
    }

    private Landscape DrawLandscape(int genes)
    {
        if (Pool.IsUnbounded)
        {
            return GaiaLandscape.Direct(VariatesFor(new GenomeLayout(genes)), Get(SpecKeys.Connectance));
        }

        InteractionShape shape =
            Get(SpecKeys.InteractionShape) == "uniform" ? InteractionShape.Uniform : InteractionShape.Triangular;
        var pool = new PoolParameters(
            Definition.Pool,
            (ulong)LandscapeSeed,
            genes,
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

        if (FoundersIn(patch) == 0)
        {
            return [];
        }

        if (NamedSpecies.Length > 0)
        {
            return [.. NamedSpecies.Where(one => one.Population > 0).Select(one => new Species(one.Genome, one.Population))];
        }

        ulong WithLocalTraits(ulong genome) =>
            Inherited.Aggregate(
                genome,
                (local, trait) =>
                    Geography?.Table?.ValueOf(TableChecker.StartOf(trait.Name), patch) is { } start
                        ? trait.WithLevel(local, trait.LevelNearest(start))
                        : local
            );
        long size = (long)StatedValue(SpecKeys.FounderSize, patch);
        IReadOnlyList<Species> drawn = Founders.Draw(Landscape, (int)FoundersIn(patch), size, Network.SeedOf(patch, (ulong)Seed));
        return [.. drawn.Select(one => one with { Genome = WithLocalTraits(one.Genome) })];
    }
}

using static Coevo.Runs.SpecKeys;

namespace Coevo.Runs;

/// <summary>The built-in models, with the parameters of their papers.</summary>
internal static class ModelCatalog
{
    public static readonly ModelDefinition[] BuiltIn =
    [
        new(
            "mutualistic",
            "Random interactions of either sign, from which communities of mutualists evolve",
            "Model A; Rikvold and Zia 2003",
            Logistic
        )
        {
            HasProducers = false,
            Conventions = Conventions.ModelA,
            Defaults = Defaults(
                (Warmup, 4096L),
                (GenomeLength, 13L),
                (Fecundity, 4L),
                (Mutation, "per-gene"),
                (CarryingCapacity, 2000.0),
                (Resource, 0.0),
                (Connectance, 1.0),
                (ProducerFraction, 0.0),
                (SpecKeys.InteractionShape, "uniform")
            ),
        },
        new(
            "predator-prey",
            "Producers live on a resource and consumers on them, and food webs evolve",
            "Model B; Rikvold and Sevim 2007",
            Logistic
        )
        {
            SelfLimiting = true,
            Conventions = Conventions.ModelB,
            Defaults = Defaults((GenomeLength, 20L), (CarryingCapacity, double.PositiveInfinity), (Resource, 2000.0)),
        },
        Of2009(
            "functional-response",
            "Food webs in which predators compete for prey and can be sated",
            spec => new FunctionalResponseModel(spec.Get(Resource), spec.Get(Efficiency))
        ),
        Of2009(
            "adaptive-foraging",
            "The functional response, with each species foraging where food is plentiful",
            spec => new AdaptiveForagingModel(spec.Get(Resource), spec.Get(Efficiency))
        ) with
        {
            Conventions = Conventions.OfForaging,
        },
        new(
            "tangled-nature",
            "The original model, in which individuals die and reproduce one by one",
            "Christensen and others 2002",
            spec => new LogisticModel(0, spec.Get(CarryingCapacity)) { Strength = spec.Get(InteractionStrength) }
        )
        {
            HasProducers = false,
            Conventions = Conventions.OfTangledNature,
            Defaults = Defaults(
                    (Generations, 20_000L),
                    (Warmup, 0L),
                    (GenomeLength, 10L),
                    (DeathProbability, 0.2),
                    (SpecKeys.Reproduction, "split"),
                    (MutationRate, 0.01),
                    (Mutation, "per-gene"),
                    (InteractionStrength, 33.0),
                    (CarryingCapacity, 143.0),
                    (Connectance, 0.25),
                    (SpecKeys.InteractionShape, "uniform"),
                    (SampleEvery, 1L),
                    (SnapshotEvery, 16L)
                )
                .ExceptBy([Fecundity, ProducerFraction], entry => entry.Key)
                .ToDictionary(),
        },
    ];

    /// <summary>With the users' models of this program.</summary>
    public static IEnumerable<ModelDefinition> All => BuiltIn.Concat(UserModels.All);

    public static ModelDefinition? Find(string name) =>
        All.FirstOrDefault(model => model.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    public static ModelDefinition Get(string name, string? place)
    {
        if (Find(name) is { } model)
        {
            return model;
        }

        string[] names = [.. All.Select(known => known.Name)];
        string problem =
            $"there is no model {Wording.Quote(name)}; did you mean {Wording.Nearest(name, names)}?"
            + $" The models are {string.Join(", ", names)}.";
        throw place is null ? new BadInputException(problem) : BadInputException.At(place, problem);
    }

    private static ModelDefinition Of2009(string name, string summary, Func<RunSpec, Model> create) =>
        new(name, summary, "Rikvold 2009", create)
        {
            LargestInteraction = 1,
            Conventions = Conventions.Of2009,
            Defaults = Defaults((GenomeLength, 21L), (Resource, 16000.0), (Efficiency, 1.0)),
        };

    private static LogisticModel Logistic(RunSpec spec) => new(spec.Get(Resource), spec.Get(CarryingCapacity));

    /// <summary>The defaults that most models share, and then a model's own.</summary>
    private static Dictionary<SpecKey, object> Defaults(params (SpecKey Key, object Value)[] own)
    {
        var defaults = new Dictionary<SpecKey, object>
        {
            [Generations] = 1L << 20,
            [Warmup] = 1L << 20,
            [Fecundity] = 2L,
            [MutationRate] = 1e-3,
            [Mutation] = "one-bit",
            [SpecKeys.Landscape] = "independent",
            [Epistasis] = 4L,
            [Connectance] = 0.1,
            [ProducerFraction] = 0.05,
            [SpecKeys.InteractionShape] = "triangular",
            [InteractionLimit] = 1.0,
            [SpecKeys.Founders] = 1L,
            [FounderSize] = 100L,
            [SampleEvery] = 16L,
            [SnapshotEvery] = 256L,
            [AbundanceThreshold] = 100L,
            [CommunityRows] = 1L << 22,
            [CheckpointSeconds] = 30.0,
        };
        foreach ((SpecKey key, object value) in own)
        {
            defaults[key] = value;
        }

        return defaults;
    }
}

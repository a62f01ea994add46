using Coevo.Import;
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
            Pool = PoolKind.Interacting,
            IsLogistic = true,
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
            Pool = PoolKind.SelfLimiting,
            IsLogistic = true,
            Defaults = Defaults((GenomeLength, 20L), (CarryingCapacity, double.PositiveInfinity), (Resource, 2000.0)),
        },
        Of2009(
            "functional-response",
            "Food webs in which predators compete for prey and can be sated",
            inputs => new FunctionalResponseModel(inputs.Get(Resource), inputs.Get(Efficiency))
        ),
        Of2009(
            "adaptive-foraging",
            "The functional response, with each species foraging where food is plentiful",
            inputs => new AdaptiveForagingModel(inputs.Get(Resource), inputs.Get(Efficiency))
        ),
        new(
            "tangled-nature",
            "The original model, in which individuals die and reproduce one by one",
            "Christensen and others 2002",
            inputs => new LogisticModel(0, inputs.Get(CarryingCapacity)) { Strength = inputs.Get(InteractionStrength) }
        )
        {
            Pool = PoolKind.Interacting,
            IsLogistic = true,
            MostSpecies = Limits.PairedRichness,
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
        new(
            "gaia",
            "The original model with unbounded couplings, and species that change each other's habitat",
            "Arthur and Nicholson 2017",
            Gaia
        )
        {
            Pool = PoolKind.Unbounded,
            MostSpecies = Limits.PairedRichness,
            Records = GaiaModel.Records,
            Defaults = Defaults(
                    (Generations, 10_000L),
                    (Warmup, 0L),
                    (GenomeLength, 20L),
                    (DeathProbability, 0.2),
                    (SpecKeys.Reproduction, "bud"),
                    (MutationRate, 0.2),
                    (Mutation, "per-gene"),
                    (InteractionStrength, 100.0),
                    (CarryingCapacity, 10.0),
                    (HabitatStrength, 0.1),
                    (Damping, 5e-6),
                    (Connectance, 0.25),
                    (FounderSize, 500L),
                    (SampleEvery, 1L),
                    (SnapshotEvery, 16L)
                )
                .ExceptBy([Fecundity, ProducerFraction, SpecKeys.InteractionShape, InteractionLimit], entry => entry.Key)
                .ToDictionary(),
        },
    ];

    /// <summary>The built-in models and the users' models of this program.</summary>
    public static IEnumerable<ModelDefinition> All =>
        BuiltIn.ExceptBy(UserModels.All.Select(model => model.Name), model => model.Name).Concat(UserModels.All);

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
            name.Trim().Equals(EquationDraft.Equations, StringComparison.OrdinalIgnoreCase)
                ? $"the model equations needs a spec with the key equations; '{Wording.Program} models mutualistic "
                    + $"{Wording.Setting("equations")}' prints one"
            : Examples.Find(name) is not null
                ? $"{name} is an example spec; run it by its name, or save it with '{Wording.Program} models {name}'"
            : $"there is no model {Wording.Quote(name)}{Wording.Hint(name, [.. names, .. Examples.Names], ".")}"
                + $" The models are {string.Join(", ", names)}.";
        throw place is null ? new BadInputException(problem) : new BadInputException(place, problem);
    }

    private static ModelDefinition Of2009(string name, string summary, Func<ModelInputs, Model> create) =>
        new(name, summary, "Rikvold 2009", create)
        {
            Pool = PoolKind.Feeding,
            LargestInteraction = 1,
            Defaults = Defaults((GenomeLength, 21L), (Resource, 16000.0), (Efficiency, 1.0)),
        };

    private static LogisticModel Logistic(ModelInputs inputs) => new(inputs.Get(Resource), inputs.Get(CarryingCapacity));

    private static GaiaModel Gaia(ModelInputs inputs) =>
        new(
            GaiaLandscape.Habitat(inputs.Variates),
            inputs.Get(InteractionStrength),
            inputs.Get(CarryingCapacity),
            inputs.Get(HabitatStrength),
            inputs.Get(Damping)
        );

    /// <summary>The defaults that most models share, and then a model's own.</summary>
    private static Dictionary<SpecKey, object> Defaults(params (SpecKey Key, object Value)[] own)
    {
        var defaults = SpecKeys.All.Where(key => key.Usual is not null).ToDictionary(key => key, key => key.Usual!);
        foreach ((SpecKey key, object value) in own)
        {
            defaults[key] = value;
        }

        return defaults;
    }
}

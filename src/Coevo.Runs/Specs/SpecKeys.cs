namespace Coevo.Runs;

/// <summary>Every key that holds one value.</summary>
internal static class SpecKeys
{
    public const string Model = "model";
    public const string Matrix = "matrix";
    public const string Species = "species";
    public const string Replicates = "replicates";
    public const string Sweep = "sweep";
    public const string UserModel = "user_model";
    public const string Event = "event";
    public const string Patch = "patch";
    public const string Parent = "parent";

    public const long MostGenerations = 1_000_000_000_000_000;

    /// <summary>The blocks that Coevo writes into a spec.</summary>
    public static readonly string[] Written = [UserModel, Patch, Parent];

    /// <summary>The names in a spec that are not among <see cref="All"/>.</summary>
    public static readonly string[] Structural = [Model, Matrix, Species, Replicates, Sweep, Event, .. Written];

    public static readonly SpecKey<long> Seed = Count(
        "seed",
        0,
        long.MaxValue,
        "chooses the trajectory; drawn and recorded when absent"
    );

    public static readonly SpecKey<long> LandscapeSeed = Count(
        "landscape_seed",
        0,
        long.MaxValue,
        "chooses the landscape; follows from the seed when absent"
    );

    public static readonly SpecKey<long> Generations = Count(
        "generations",
        1,
        MostGenerations,
        "generations to record, after the warm-up"
    );

    public static readonly SpecKey<long> Warmup = Count("warmup", 0, MostGenerations, "generations before the recording starts");

    public static readonly SpecKey<long> GenomeLength = Count("genome_length", 1, 64, "L, the bits in a genome");

    public static readonly SpecKey<long> Fecundity = Count("fecundity", 1, Limits.Fecundity, "F, the offspring of one parent");

    public static readonly SpecKey<double> DeathProbability = Real(
        "death_probability",
        0.01,
        1,
        "the chance of a death in each step"
    );

    public static readonly SpecKey<string> Reproduction = Choice(
        "reproduction",
        ["split", "bud"],
        "split (two copies replace the parent) or bud (it stays, and adds one)"
    );

    public static readonly SpecKey<double> InteractionStrength = Real(
        "interaction_strength",
        0,
        Limits.Magnitude,
        "W, which multiplies all interactions"
    );

    public static readonly SpecKey<double> MutationRate = Real(
        "mutation_rate",
        0,
        1,
        "mu, the mean number of flipped bits per offspring"
    );

    public static readonly SpecKey<string> Mutation = Choice(
        "mutation",
        ["per-gene", "one-bit"],
        "per-gene (each bit, with chance mu/L) or one-bit (one bit, with chance mu)"
    );

    public static readonly SpecKey<double> CarryingCapacity = Real(
        "carrying_capacity",
        1,
        double.PositiveInfinity,
        "N0, which limits the total population; inf for none"
    );

    public static readonly SpecKey<double> Resource = Real("resource", 0, Limits.Resource, "R, renewed in each generation");

    public static readonly SpecKey<double> Efficiency = Real(
        "efficiency",
        0,
        1,
        "lambda, the share of food that becomes offspring"
    );

    public static readonly SpecKey<string> Landscape = Choice(
        "landscape",
        ["independent", "correlated", "xor-sum", "xor-shifted", "neutral"],
        "how interactions are drawn: independent, correlated, xor-sum, xor-shifted or neutral"
    );

    public static readonly SpecKey<long> Epistasis = Count(
        "epistasis",
        1,
        64,
        "w, from 1 to L, if correlated: one flip changes a share w/L of a species"
    );

    public static readonly SpecKey<double> Connectance = Real("connectance", 0, 1, "c, the chance that two species interact");

    public static readonly SpecKey<double> ProducerFraction = Real(
        "producer_fraction",
        0,
        1,
        "p, the chance that a species is a producer"
    );

    public static readonly SpecKey<string> InteractionShape = Choice(
        "interaction_shape",
        ["uniform", "triangular"],
        "the density of interactions: uniform or triangular"
    );

    public static readonly SpecKey<double> InteractionLimit = Real(
        "interaction_limit",
        0,
        Limits.Magnitude,
        "interactions lie between minus and plus this"
    );

    public static readonly SpecKey<long> Founders = Count("founders", 1, Limits.Richness, "random species at the start");

    public static readonly SpecKey<long> FounderSize = Count("founder_size", 1, Limits.Population, "individuals of each founder");

    public static readonly SpecKey<Grid> Grid = new("grid", "the width and height of a torus of patches", GridChecker.ReadGrid);

    public static readonly SpecKey<double> MigrationRate = Real(
        "migration_rate",
        0,
        1,
        "on a grid, the chance to move to a neighbouring patch"
    );

    public static readonly SpecKey<string> Treatment = new(
        "treatment",
        "events, control (none take place) or without-GENOME",
        Runs.Treatment.Read
    );

    public static readonly SpecKey<long> SampleEvery = Count(
        "sample_every",
        1,
        MostGenerations,
        "generations between rows of the series"
    );

    public static readonly SpecKey<long> SnapshotEvery = Count(
        "snapshot_every",
        1,
        MostGenerations,
        "generations between snapshots of the community"
    );

    public static readonly SpecKey<long> AbundanceThreshold = Count(
        "abundance_threshold",
        1,
        Limits.Population,
        "the species table lists those that reach this population"
    );

    public static readonly SpecKey<long> CommunityRows = Count(
        "community_rows",
        0,
        1_000_000_000,
        "the list of communities, for revisits, ends at this many rows"
    );

    public static readonly SpecKey<double> CheckpointSeconds = Real(
        "checkpoint_seconds",
        0.001,
        1e9,
        "the longest time between checkpoints"
    );

    /// <summary>The keys that a user's own model replaces.</summary>
    public static readonly SpecKey[] OfTheProbabilities = [InteractionStrength, CarryingCapacity, Resource, Efficiency];

    /// <summary>The keys that a user's own matrix replaces.</summary>
    public static readonly SpecKey[] OfThePool =
    [
        Landscape,
        Epistasis,
        GenomeLength,
        Connectance,
        ProducerFraction,
        InteractionShape,
        InteractionLimit,
    ];

    /// <summary>The keys that make a genome the species that it is.</summary>
    public static readonly SpecKey[] OfTheLandscape = [LandscapeSeed, .. OfThePool];

    public static readonly SpecKey[] OfReproduction =
    [
        Fecundity,
        DeathProbability,
        Reproduction,
        MutationRate,
        Mutation,
        .. OfTheProbabilities,
    ];

    /// <summary>The keys that an event can set.</summary>
    public static readonly SpecKey[] OfTheRules = [.. OfReproduction, MigrationRate];

    /// <summary>The keys that every model takes and none has a default for, each with an example.</summary>
    public static readonly IReadOnlyDictionary<SpecKey, object> Optional = new Dictionary<SpecKey, object>
    {
        [Grid] = new Grid(4, 4),
        [MigrationRate] = 0.001,
        [Treatment] = Runs.Treatment.Control,
    };

    /// <summary>The keys that [[species]] blocks replace.</summary>
    public static readonly SpecKey[] OfTheStart = [Founders, FounderSize];

    /// <summary>The keys that never change a trajectory.</summary>
    public static readonly SpecKey[] OfTheRecording =
    [
        SampleEvery,
        SnapshotEvery,
        AbundanceThreshold,
        CommunityRows,
        CheckpointSeconds,
    ];

    /// <summary>All keys, under the headings of a written spec.</summary>
    public static readonly (string Heading, SpecKey[] Keys)[] Sections =
    [
        ("The run", [Generations, Warmup, Seed, LandscapeSeed]),
        ("Reproduction", OfReproduction),
        ("The pool of species", OfThePool),
        ("The start", OfTheStart),
        ("Space", [Grid, MigrationRate]),
        ("Experiments", [Treatment]),
        ("Recording", OfTheRecording),
    ];

    public static IEnumerable<SpecKey> All => Sections.SelectMany(section => section.Keys);

    private static SpecKey<long> Count(string name, long least, long most, string meaning) =>
        new(name, meaning, setting => (long)Numbers.Count(setting, (ulong)least, (ulong)most));

    public static SpecKey<double> Real(string name, double least, double most, string meaning) =>
        new(name, meaning, setting => Numbers.Real(setting, least, most));

    private static SpecKey<string> Choice(string name, string[] choices, string meaning) =>
        new(name, meaning, setting =>
            choices.FirstOrDefault(choice => choice.Equals(setting.Text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw setting.MustBe(Wording.Join(choices, "or"))
        );
}

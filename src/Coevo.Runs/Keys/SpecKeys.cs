using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Every key that holds one value, in the order in which a spec lists them.</summary>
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

    /// <summary>It stands before the keys, because each adds itself to it.</summary>
    private static readonly List<SpecKey> Declared = [];

    public static readonly SpecKey<long> Generations = Count(
        KeyRole.Length,
        "generations",
        1,
        MostGenerations,
        "generations to record, after the warm-up",
        usual: 1 << 20
    );

    public static readonly SpecKey<long> Warmup = Count(
        KeyRole.Length,
        "warmup",
        0,
        MostGenerations,
        "generations before the recording starts",
        usual: 1 << 20
    );

    public static readonly SpecKey<long> Seed = Count(
        KeyRole.Seeds,
        "seed",
        0,
        long.MaxValue,
        "chooses the trajectory; drawn and recorded when absent"
    );

    public static readonly SpecKey<long> LandscapeSeed = Count(
        KeyRole.Seeds,
        "landscape_seed",
        0,
        long.MaxValue,
        "chooses the landscape; follows from the seed when absent"
    );

    public static readonly SpecKey<long> Fecundity = Count(
        KeyRole.LifeCycle,
        "fecundity",
        1,
        Limits.Fecundity,
        "F, the offspring of a parent that breeds",
        usual: 2
    );

    public static readonly SpecKey<double> DeathProbability = Real(
        KeyRole.LifeCycle,
        "death_probability",
        0.01,
        1,
        "the chance that an individual dies when its turn comes"
    );

    public static readonly SpecKey<string> Reproduction = Choice(
        KeyRole.LifeCycle,
        "reproduction",
        ["split", "bud"],
        "split (two copies replace the parent) or bud (it stays, and adds one)"
    );

    public static readonly SpecKey<double> MutationRate = Real(
        KeyRole.LifeCycle,
        "mutation_rate",
        0,
        1,
        "mu, the mean number of mutated genes (bits) per offspring",
        usual: 1e-3
    );

    public static readonly SpecKey<string> Mutation = Choice(
        KeyRole.LifeCycle,
        "mutation",
        ["per-gene", "one-bit"],
        "per-gene (each gene mutates, with chance mu/L) or one-bit (one does, with chance mu)",
        usual: "one-bit"
    );

    public static readonly SpecKey<double> ImmigrationRate = Real(
        KeyRole.LifeCycle,
        "immigration_rate",
        0,
        Limits.Immigration,
        "the mean number of immigrants, of random genomes, in each generation and patch",
        usual: 0
    );

    public static readonly SpecKey<double> InteractionStrength = Real(
        KeyRole.Probabilities,
        "interaction_strength",
        0,
        Limits.Magnitude,
        "W, how strongly species affect each other's breeding"
    );

    public static readonly SpecKey<double> CarryingCapacity = Real(
        KeyRole.Probabilities,
        "carrying_capacity",
        1,
        double.PositiveInfinity,
        "N0, the room for individuals: the more, the less crowding harms; inf for no limit"
    );

    public static readonly SpecKey<double> HabitatStrength = Real(
        KeyRole.Probabilities,
        "habitat_strength",
        0,
        Limits.Magnitude,
        "sigma, how strongly species improve or spoil each other's habitat"
    );

    public static readonly SpecKey<double> Damping = Real(
        KeyRole.Probabilities,
        "damping",
        0,
        Limits.Magnitude,
        "nu, a further harm of crowding, which grows as the square of the population"
    );

    public static readonly SpecKey<double> Resource = Real(
        KeyRole.Probabilities,
        "resource",
        0,
        Limits.Resource,
        "R, the food of the producers, renewed in each generation"
    );

    public static readonly SpecKey<double> Efficiency = Real(
        KeyRole.Probabilities,
        "efficiency",
        0,
        1,
        "lambda, the share of food that becomes offspring"
    );

    public static readonly SpecKey<string> Landscape = Choice(
        KeyRole.Pool,
        "landscape",
        LandscapeCatalog.Names,
        $"how interactions are drawn: {Wording.Join(LandscapeCatalog.Names, "or")}",
        usual: "independent"
    );

    public static readonly SpecKey<long> Epistasis = Count(
        KeyRole.Pool,
        "epistasis",
        1,
        64,
        "w, from 1 to L, if correlated: one flip changes a share w/L of a species",
        usual: 4
    );

    public static readonly SpecKey<long> GenomeLength = Count(KeyRole.Pool, "genome_length", 1, 64, "L, the bits in a genome");

    public static readonly SpecKey<double> Connectance = Real(
        KeyRole.Pool,
        "connectance",
        0,
        1,
        "c, the chance that two species interact",
        usual: 0.1
    );

    public static readonly SpecKey<double> ProducerFraction = Real(
        KeyRole.Pool,
        "producer_fraction",
        0,
        1,
        "p, the chance that a species is a producer",
        usual: 0.05
    );

    public static readonly SpecKey<string> InteractionShape = Choice(
        KeyRole.Pool,
        "interaction_shape",
        ["uniform", "triangular"],
        "the density of interactions: uniform or triangular",
        usual: "triangular"
    );

    public static readonly SpecKey<double> InteractionLimit = Real(
        KeyRole.Pool,
        "interaction_limit",
        0,
        Limits.Magnitude,
        "interactions lie between minus and plus this",
        usual: 1
    );

    public static readonly SpecKey<long> Founders = Count(
        KeyRole.Start,
        "founders",
        1,
        Limits.Richness,
        "random species at the start",
        usual: 1
    );

    public static readonly SpecKey<long> FounderSize = Count(
        KeyRole.Start,
        "founder_size",
        1,
        Limits.Population,
        "individuals of each founder",
        usual: 100
    );

    public static readonly SpecKey<Grid> Grid = Declare(
        new SpecKey<Grid>(KeyRole.Space, "grid", "the width and height of a torus of patches", GridText.Read)
        {
            Example = new Grid(4, 4),
        }
    );

    public static readonly SpecKey<SpecTable> Patches = Table(
        KeyRole.Space,
        "patches",
        "a table of patches, with their names, places and own values",
        example: "sites.csv"
    );
    public static readonly SpecKey<SpecTable> Routes = Table(
        KeyRole.Space,
        "routes",
        "a table of the routes from patch to patch",
        example: "river.csv"
    );
    public static readonly SpecKey<double> DispersalDistance = Real(
        KeyRole.Space,
        "dispersal_distance",
        1e-100,
        double.PositiveInfinity,
        "a route of the distance d weighs exp(-d / this)",
        example: 10
    );
    public static readonly SpecKey<double> MigrationRate = Real(
        KeyRole.Space,
        "migration_rate",
        0,
        1,
        "the chance to leave a patch along one of its routes",
        example: 0.001
    );

    public static readonly SpecKey<SpecTable> Drivers = Table(
        KeyRole.Drivers,
        "drivers",
        "a table of parameters along the time",
        example: "weather.csv"
    );
    public static readonly SpecKey<string> DriversAfter = Declare(
        new SpecKey<string>(
            KeyRole.Drivers,
            "drivers_after",
            "after that table: hold (its last values) or repeat",
            setting => setting.OneOf("hold", "repeat")
        )
        {
            Example = "hold",
            Choices = ["hold", "repeat"],
        }
    );
    public static readonly SpecKey<long> DriversStart = Count(
        KeyRole.Drivers,
        "drivers_start",
        0,
        MostGenerations,
        "the generation of that table with which the run starts",
        example: 0
    );

    public static readonly SpecKey<string> Treatment = Declare(
        new SpecKey<string>(
            KeyRole.Experiments,
            "treatment",
            "events, control (none take place) or without-GENOME",
            Runs.Treatment.Read
        )
        {
            Example = Runs.Treatment.Control,
        }
    );

    public static readonly SpecKey<long> SampleEvery = Count(
        KeyRole.Recording,
        "sample_every",
        1,
        MostGenerations,
        "generations between rows of the series",
        usual: 16
    );

    public static readonly SpecKey<long> SnapshotEvery = Count(
        KeyRole.Recording,
        "snapshot_every",
        1,
        MostGenerations,
        "generations between snapshots of the community",
        usual: 256
    );

    public static readonly SpecKey<long> AbundanceThreshold = Count(
        KeyRole.Recording,
        "abundance_threshold",
        1,
        Limits.Population,
        "the species table lists those that reach this population",
        usual: 100
    );

    public static readonly SpecKey<bool> Ancestry = Declare(
        new SpecKey<bool>(KeyRole.Recording, "ancestry", "true records who descends from whom, in the table lineages", setting =>
            setting.Value as bool? ?? setting.OneOf("true", "false") == "true"
        )
        {
            Usual = false,
        }
    );

    public static readonly SpecKey<long> CommunityRows = Count(
        KeyRole.Recording,
        "community_rows",
        0,
        1_000_000_000,
        "the list of communities, for revisits, ends at this many rows",
        usual: 1 << 22
    );

    public static readonly SpecKey<double> CheckpointSeconds = Real(
        KeyRole.Recording,
        "checkpoint_seconds",
        0.001,
        1e9,
        "the longest time between checkpoints",
        usual: 30
    );

    public static readonly SpecKey[] OfTheProbabilities = With(KeyRole.Probabilities);
    public static readonly SpecKey[] OfThePool = With(KeyRole.Pool);
    public static readonly SpecKey[] OfTheStart = With(KeyRole.Start);
    public static readonly SpecKey[] OfTheRecording = With(KeyRole.Recording);

    /// <summary>The keys that make a genome the species that it is.</summary>
    public static readonly SpecKey[] OfTheLandscape = [LandscapeSeed, .. OfThePool];

    /// <summary>The keys that an event can set.</summary>
    public static readonly SpecKey[] OfTheRules = [.. With(KeyRole.LifeCycle, KeyRole.Probabilities), MigrationRate];

    /// <summary>The keys that every model takes and none has a default for.</summary>
    public static readonly SpecKey[] Optional = [.. Declared.Where(key => key.Example is not null)];

    /// <summary>The keys whose values are tables.</summary>
    public static readonly SpecKey[] Tables = [Patches, Routes, Drivers];

    /// <summary>The keys that make a run more than one community.</summary>
    public static readonly SpecKey[] OfSpace = With(KeyRole.Space);

    /// <summary>The keys of users' tables, whose names a model may take for something of its own.</summary>
    public static readonly SpecKey[] OfTables = [Patches, Routes, DispersalDistance, .. With(KeyRole.Drivers)];

    /// <summary>All keys, under the headings of a written spec.</summary>
    public static readonly (string Heading, SpecKey[] Keys)[] Sections =
    [
        ("The run", With(KeyRole.Length, KeyRole.Seeds)),
        ("Reproduction", With(KeyRole.LifeCycle, KeyRole.Probabilities)),
        ("The pool of species", OfThePool),
        ("The start", OfTheStart),
        ("Space", OfSpace),
        ("Drivers", With(KeyRole.Drivers)),
        ("Experiments", With(KeyRole.Experiments)),
        ("Recording", OfTheRecording),
    ];

    public static IReadOnlyList<SpecKey> All => Declared;

    /// <summary>
    /// A model's own name goes first. It replaces a key of the probabilities, and one that is usually off stays so.
    /// These are the other names, which every spec needs, and two labels of tables.
    /// </summary>
    public static IEnumerable<string> Indispensable =>
        Declared
            .Except(OfTables)
            .Where(key => key.Role != KeyRole.Probabilities && key.Usual is not (0.0 or false))
            .Select(key => key.Name)
            .Concat([.. Structural, "run", "group"]);

    private static SpecKey[] With(KeyRole role, KeyRole? other = null) =>
        [.. Declared.Where(key => key.Role == role || key.Role == other)];

    private static SpecKey<long> Count(
        KeyRole role,
        string name,
        long least,
        long most,
        string meaning,
        long? usual = null,
        long? example = null
    )
    {
        long Read(Setting setting) => (long)Numbers.Count(setting, (ulong)least, (ulong)most);
        return Declare(new SpecKey<long>(role, name, meaning, Read) { Usual = usual, Example = example, Range = (least, most) });
    }

    private static SpecKey<double> Real(
        KeyRole role,
        string name,
        double least,
        double most,
        string meaning,
        double? usual = null,
        double? example = null
    )
    {
        double Read(Setting setting) => Numbers.Real(setting, least, most);
        return Declare(
            new SpecKey<double>(role, name, meaning, Read)
            {
                Usual = usual,
                Example = example,
                Range = (least, most),
            }
        );
    }

    private static SpecKey<string> Choice(KeyRole role, string name, string[] choices, string meaning, string? usual = null) =>
        Declare(new SpecKey<string>(role, name, meaning, setting => setting.OneOf(choices)) { Usual = usual, Choices = choices });

    /// <summary>The tables of a spec are read before its keys are, so only a sweep brings any other value.</summary>
    private static SpecKey<SpecTable> Table(KeyRole role, string name, string meaning, string example)
    {
        SpecTable Read(Setting setting) =>
            setting.Value as SpecTable
            ?? throw setting.Error($"{name} cannot be swept; make a run or an ensemble for each table");
        return Declare(new SpecKey<SpecTable>(role, name, meaning, Read) { Example = example });
    }

    private static SpecKey<T> Declare<T>(SpecKey<T> key)
        where T : notnull
    {
        Declared.Add(key);
        return key;
    }
}

namespace Coevo;

/// <summary>
/// The checked equations of a model, with all that they may name. It holds no value of a parameter. Numbered indices are written
/// out, so every index that is left is a species.
/// </summary>
internal sealed class EquationSet
{
    public const string Birth = "birth";
    public const string Death = "death";
    public const string Offspring = "offspring";
    public const string Survival = "survival";
    public const string MutationRate = "mutation_rate";
    public const string MigrationRate = "migration_rate";
    public const string ImmigrationRate = "immigration_rate";

    /// <summary>The generation. Equations that use it have it as their last environment variable, which grows by 1.</summary>
    public const string Clock = "t";

    /// <summary>What every model may name, with the number of its indices.</summary>
    public static readonly OrderedDictionary<string, int> Given = new()
    {
        ["n"] = 1,
        ["N"] = 0,
        ["M"] = 2,
        ["eta"] = 1,
        ["cost"] = 1,
        [Clock] = 0,
        ["L"] = 0,
        ["ones"] = 1,
        ["hamming"] = 2,
    };

    /// <summary>The numbers that have names. A model's own name goes before them.</summary>
    public static readonly Dictionary<string, double> Constants = new() { ["pi"] = Math.PI, ["e"] = Math.E };

    /// <summary>The definitions by name, without the next values of the environment.</summary>
    public required OrderedDictionary<string, Definition> Definitions { get; init; }

    public required string[] Parameters { get; init; }

    public required RandomDeclaration[] Traits { get; init; }

    public required RandomDeclaration[] Matrices { get; init; }

    public required InheritedDeclaration[] Inherited { get; init; }

    public required string[] Environment { get; init; }

    /// <summary>The next value of each environment variable.</summary>
    public required Formula[] Next { get; init; }

    /// <summary>The number of places at which noise() stands.</summary>
    public required int Noises { get; init; }

    /// <summary>The highest number of a gene that is read as gene[i,r], or 0.</summary>
    public required int HighestGene { get; init; }

    /// <summary>For each parameter and variable as it was typed, the lengths of its lists. A single number has none.</summary>
    public required Dictionary<string, int[]> Shapes { get; init; }

    /// <summary>The keys of the spec that definitions of their names replace.</summary>
    public required string[] ReplacedKeys { get; init; }

    /// <summary>The definitions that become columns of the series.</summary>
    public required string[] Records { get; init; }

    /// <summary>What is recorded for each species: the inherited traits, and then the definitions that the spec lists.</summary>
    public required string[] SpeciesRecords { get; init; }

    /// <summary>The definition that the spec names as the amount of j that one i eats, if it names one.</summary>
    public required string? Diet { get; init; }

    /// <summary>The same for the amount of resource.</summary>
    public required string? ResourceDiet { get; init; }

    /// <summary>The definition that the spec names as the effect of j on i, if it names one.</summary>
    public required string? Interactions { get; init; }

    public required bool Overlaps { get; init; }

    /// <summary>
    /// Whether it has the ecologists' life cycle, with a Poisson number of offspring and adults that may survive.
    /// </summary>
    public bool HasOffspring => !Definitions.ContainsKey(Birth);

    /// <summary>
    /// The definition by which species gain individuals, and that by which they lose them, which may be absent.
    /// </summary>
    public string[] Rates => field ??= HasOffspring ? [Offspring, Survival] : [Birth, Death];

    public bool SetsDeaths => Definitions.ContainsKey(Rates[1]);

    public bool SetsMutationRate => ReplacedKeys.Contains(MutationRate);

    public bool SetsMigrationRate => ReplacedKeys.Contains(MigrationRate);

    public bool SetsImmigrationRate => ReplacedKeys.Contains(ImmigrationRate);

    /// <summary>Whether something besides the rates of the species is worked out in each generation.</summary>
    public bool LooksAhead => Environment.Length > 0 || SetsMutationRate || SetsImmigrationRate;

    public bool NamesDiet => (Diet ?? ResourceDiet) is not null;

    /// <summary>Inherited traits make genes needless, unless something follows from them.</summary>
    public bool HasGenes =>
        Inherited.Length == 0
        || HighestGene + Traits.Length + Matrices.Length > 0
        || ((string[])["M", "eta", "cost", "L", "ones", "hamming"]).Any(Uses);

    /// <summary>Whether birth[i] is logistic(H) for some H, which a logistic variate can be compared with directly.</summary>
    public bool IsLogistic => Definitions.GetValueOrDefault(Birth)?.Body is FunctionCall { Operation: Operation.Logistic };

    /// <summary>All that has a value in a community, each with the number of its indices.</summary>
    public Dictionary<string, int> Values =>
        field ??= Definitions
            .Values.Select(one => (one.Name, Indices: one.Indices.Length))
            .Concat(Parameters.Concat(Environment).Select(name => (name, 0)))
            .Concat(Traits.Select(one => one.Name).Concat(Inherited.Select(one => one.Name)).Select(name => (name, 1)))
            .Concat(Matrices.Select(one => (one.Name, 2)))
            .Concat(Given.Where(one => one.Key is "n" or "N" || Uses(one.Key)).Select(one => (one.Key, one.Value)))
            .DistinctBy(one => one.Item1)
            .ToDictionary();

    /// <summary>The formulas that make a genome the species that it is.</summary>
    private IEnumerable<Formula> OfThePool =>
        Traits.Concat(Matrices).SelectMany(one => one.Arguments).Concat(Inherited.SelectMany(one => one.Fixed));

    private HashSet<string> ReachedByRates => field ??= Reach(Rates, []);

    private HashSet<string> ReachedByPool => field ??= Reach([], OfThePool);

    private HashSet<string> Reached =>
        field ??= Reach(
            [.. Rates, .. ReplacedKeys, .. Records, .. SpeciesRecords, Interactions, Diet, ResourceDiet],
            [.. Next, .. OfThePool, .. Inherited.Select(one => one.Rate).OfType<Formula>()]
        );

    /// <summary>Whether the rates of births and deaths depend on a name, directly or through other definitions.</summary>
    public bool RatesUse(string name) => ReachedByRates.Contains(name);

    /// <summary>Whether a distribution, or the values of an inherited trait, depend on a parameter.</summary>
    public bool PoolUses(string name) => ReachedByPool.Contains(name);

    /// <summary>Whether the chance of an inherited trait to mutate depends on a parameter.</summary>
    public bool TraitRatesUse(string name) => Reach([], Inherited.Select(one => one.Rate).OfType<Formula>()).Contains(name);

    /// <summary>Whether anything that a run works out or stores depends on a name.</summary>
    public bool Uses(string name) => Reached.Contains(name);

    private HashSet<string> Reach(IEnumerable<string?> definitions, IEnumerable<Formula> formulas)
    {
        HashSet<string> names = [];
        Stack<Formula> waiting = new(
            definitions.OfType<string>().Where(Definitions.ContainsKey).Select(name => new Mention(0, name, [])).Concat(formulas)
        );
        while (waiting.TryPop(out Formula? formula))
        {
            Formula[] parts = formula switch
            {
                FunctionCall call => call.Arguments,
                SumOver sum => [sum.Body],
                Mention mention when names.Add(mention.Name) && Definitions.TryGetValue(mention.Name, out Definition? one) =>
                [
                    one.Body,
                ],
                _ => [],
            };
            Array.ForEach(parts, waiting.Push);
        }

        return names;
    }
}

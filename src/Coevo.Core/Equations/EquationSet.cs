namespace Coevo;

/// <summary>The checked equations of a model, with all that they may name. It holds no value of a parameter.</summary>
internal sealed class EquationSet
{
    public const string Birth = "birth";
    public const string Death = "death";
    public const string MutationRate = "mutation_rate";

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

    public required string[] Environment { get; init; }

    /// <summary>The next value of each environment variable.</summary>
    public required Formula[] Next { get; init; }

    /// <summary>The position of each noise() in the text.</summary>
    public required int[] Noises { get; init; }

    /// <summary>The definitions that become columns of the series.</summary>
    public required string[] Records { get; init; }

    /// <summary>The definition that the spec names as the effect of j on i, if it names one.</summary>
    public required string? Interactions { get; init; }

    public required bool Overlaps { get; init; }

    public bool SetsDeaths => Definitions.ContainsKey(Death);

    public bool SetsMutationRate => Definitions.ContainsKey(MutationRate);

    /// <summary>Whether birth[i] is logistic(H) for some H, which a logistic variate can be compared with directly.</summary>
    public bool IsLogistic => Definitions[Birth].Body is FunctionCall { Operation: Operation.Logistic };

    private HashSet<string> ReachedByRates => field ??= Reach([Birth, Death], []);

    private HashSet<string> Reached =>
        field ??= Reach(
            [Birth, Death, MutationRate, .. Records, Interactions ?? Birth],
            [.. Next, .. Traits.Concat(Matrices).SelectMany(declaration => declaration.Arguments)]
        );

    /// <summary>Whether the chances to be born and to die depend on a name, directly or through other definitions.</summary>
    public bool RatesUse(string name) => ReachedByRates.Contains(name);

    /// <summary>Whether anything that a run works out or stores depends on a name.</summary>
    public bool Uses(string name) => Reached.Contains(name);

    private HashSet<string> Reach(IEnumerable<string> definitions, IEnumerable<Formula> formulas)
    {
        HashSet<string> names = [];
        Stack<Formula> waiting = new(
            definitions.Where(Definitions.ContainsKey).Select(name => new Mention(0, name, [])).Concat(formulas)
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

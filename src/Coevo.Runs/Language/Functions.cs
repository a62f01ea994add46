using Coevo.Import;
using Parlot;

namespace Coevo.Runs;

/// <summary>A name, a number or a sign, with its position in the text.</summary>
internal sealed record Word(string Text, int Position)
{
    public static Word From(TextSpan span) => new(span.ToString()!, span.Offset);
}

/// <summary>The functions of the language, with the way in which each is called.</summary>
internal static class Functions
{
    /// <summary>Each is the <see cref="Operation"/> of its name.</summary>
    private static readonly string[] OfOneNumber =
    [
        .. "exp expm1 log log1p log2 log10 sqrt abs sign floor ceil round trunc".Split(' '),
        .. "sin cos tan asin acos atan sinh cosh tanh erf logistic".Split(' '),
    ];

    private static readonly OrderedDictionary<string, string> Usage = new(OfOneNumber.ToDictionary(name => name, _ => "x"))
    {
        ["power"] = "x, exponent",
        ["mod"] = "a, b",
        ["min"] = "a, b",
        ["max"] = "a, b",
        ["if"] = "condition, a, b",
        ["share"] = "a, b",
        ["sum"] = "j, n[j]",
        ["noise"] = "",
    };

    /// <summary>The names that R, numpy and scipy have for the same functions.</summary>
    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["ln"] = "log",
        ["pow"] = "power",
        ["ceiling"] = "ceil",
        ["arcsin"] = "asin",
        ["arccos"] = "acos",
        ["arctan"] = "atan",
        ["pmin"] = "min",
        ["pmax"] = "max",
        ["minimum"] = "min",
        ["maximum"] = "max",
        ["ifelse"] = "if",
        ["where"] = "if",
        ["plogis"] = "logistic",
        ["expit"] = "logistic",
    };

    public static IEnumerable<string> Names => Usage.Keys.Concat(OtherNames.Keys);

    public static Formula Call(Word name, IReadOnlyList<Formula> given)
    {
        Formula[] arguments = [.. given];
        string function = OtherNames.GetValueOrDefault(name.Text, name.Text);
        if (!Usage.TryGetValue(function, out string? usage))
        {
            throw new EquationException(name.Position, Unknown(name.Text));
        }

        bool fits = arguments.Length == usage.Split(',', StringSplitOptions.RemoveEmptyEntries).Length;
        return (function, arguments) switch
        {
            ("noise", []) => new Noise(name.Position),
            ("sum", [Mention { Indices: [] } index, Formula body]) => new SumOver(name.Position, index.Name, body),
            ("min" or "max", [_, _, ..]) => arguments.Aggregate((one, other) => Apply(one, other)),
            (not "sum", _) when fits => Apply(arguments),
            _ => throw new EquationException(name.Position, $"{name.Text} is written as in {name.Text}({usage})"),
        };

        Formula Apply(params Formula[] values) =>
            new FunctionCall(name.Position, Enum.Parse<Operation>(function, ignoreCase: true), values);
    }

    private static string Unknown(string name)
    {
        if (Enum.GetNames<DistributionKind>().Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return $"{name} is a distribution, which belongs under [traits] or [matrices]";
        }

        // A longer name or another digit, as in erfc or log3, means another function, and a hint would lead to another model.
        bool HasSameDigits(string known) => known.Where(char.IsDigit).SequenceEqual(name.Where(char.IsDigit));
        string hint = Wording.Hint(name, Names.Where(known => known.Length >= name.Length && HasSameDigits(known)));
        return $"there is no function {Wording.Quote(name)}"
            + (hint != "" ? hint : $". Indices go in square brackets, and a product needs its *.\nThe functions are {Listed}.");
    }

    private static string Listed => Wording.Join([.. Usage.Keys], "and");
}

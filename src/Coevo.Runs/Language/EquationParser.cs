using System.Text.RegularExpressions;
using Coevo.Import;
using Parlot;
using Parlot.Fluent;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Reads definitions and distributions. A definition goes on until a line begins the next.</summary>
internal static partial class EquationParser
{
    public const int MostDefinitions = 200;
    public const int DeepestBrackets = 32;

    private static readonly Dictionary<string, string> Distributions = new()
    {
        ["uniform"] = "a, b",
        ["normal"] = "mean, deviation",
        ["exponential"] = "mean",
        ["bernoulli"] = "p",
    };

    public static Definition[] Definitions(EquationText equations)
    {
        string text = PlainOf(equations);
        Match[] heads = [.. Head().Matches(text).Take(MostDefinitions + 1)];
        int start = text.Length - text.TrimStart().Length;
        if (heads is [] || heads[0].Index > start)
        {
            throw new EquationException(start, "a definition must begin here, as in birth[i] = logistic(1 - N / 1000)");
        }

        if (heads.Length > MostDefinitions)
        {
            throw new EquationException(heads[^1].Index, Invariant($"there are more than {MostDefinitions} definitions"));
        }

        return [.. heads.Select((head, i) => DefinitionOf(text, head, i + 1 < heads.Length ? heads[i + 1].Index : text.Length))];
    }

    /// <summary>A trait or a matrix.</summary>
    public static RandomDeclaration Declaration(string name, EquationText distribution)
    {
        string text = PlainOf(distribution);
        CheckBrackets(text, 0, text.Length);
        Match call = DistributionCall().Match(text);
        string kind = call.Groups["kind"].Value;
        if (!Distributions.TryGetValue(kind, out string? usage))
        {
            string[] all = [.. Distributions.Select(one => $"{one.Key}({one.Value})")];
            string guess = Wording.Hint(kind, Distributions.Keys);
            throw new EquationException(0, $"{name} needs a distribution: {Wording.Join(all, "or")}{guess}");
        }

        Group inside = call.Groups["arguments"];
        Formula[] arguments =
        [
            .. Parse(
                Parsers.Separated(Parsers.Terms.Char(','), Grammar.Formula),
                text,
                inside.Index,
                inside.Index + inside.Length
            ),
        ];
        return arguments.Length == usage.Split(',').Length
            ? new RandomDeclaration(name, Enum.Parse<DistributionKind>(kind, ignoreCase: true), arguments)
            : throw new EquationException(0, $"{kind} is written as in {kind}({usage})");
    }

    /// <summary>A number of an inherited trait.</summary>
    public static Formula Value(EquationText number)
    {
        string text = PlainOf(number);
        CheckBrackets(text, 0, text.Length);
        return text.Trim().TrimStart('+', '-') == "inf"
            ? throw new EquationException(0, "this must be finite, as a trait takes a limited number of values")
            : Parse(Grammar.Formula, text, 0, text.Length);
    }

    private static string PlainOf(EquationText text) =>
        text.Text.Length <= EquationText.MostCharacters
            ? text.Plain
            : throw new EquationException(
                0,
                Invariant($"this is longer than the limit of {EquationText.MostCharacters:N0} characters")
            );

    private static Definition DefinitionOf(string text, Match head, int end)
    {
        CheckBrackets(text, head.Index, end);
        Group left = head.Groups["left"];
        Mention name = Parse(Grammar.Head, text, left.Index, left.Index + left.Length);
        Formula body = Parse(Grammar.Formula, text, head.Index + head.Length, end);
        return new Definition(name.Position, name.Name, name.Indices, body, head.Groups["next"].Success);
    }

    /// <summary>Parses a stretch of the text, which must be used up. Positions count from the start of the whole.</summary>
    private static T Parse<T>(Parser<T> parser, string text, int start, int end)
    {
        var scanner = new Scanner(text[..end].TrimEnd().PadRight(start));
        scanner.Cursor.Advance(start);
        if (!parser.TryParse(new ParseContext(scanner, useNewLines: false), out T? result, out ParseError? error))
        {
            throw Fault(scanner.Buffer, error?.Position.Offset ?? start, error?.Message ?? "a formula must stand here");
        }

        scanner.SkipWhiteSpaceOrNewLine();
        return scanner.Cursor.Eof
            ? result!
            : throw Fault(
                scanner.Buffer,
                scanner.Cursor.Offset,
                "an operator must stand here, as in 2 * N, or a new definition on its own line"
            );
    }

    private static EquationException Fault(string text, int position, string problem)
    {
        string rest = text[Math.Min(position, text.Length)..].TrimStart();
        string found = rest == "" ? "the formula ends too soon" : $"cannot read {Wording.Quote(rest.Split('\n')[0].TrimEnd())}";
        string advice = rest is ['=', not '=', ..] ? "a comparison is written ==, and each definition begins a line" : problem;
        return new EquationException(text.Length - rest.Length, $"{found}; {advice}");
    }

    private static void CheckBrackets(string text, int start, int end)
    {
        Stack<int> open = [];
        for (int i = start; i < end; i++)
        {
            if (text[i] is '(' or '[')
            {
                open.Push(
                    open.Count < DeepestBrackets
                        ? i
                        : throw new EquationException(i, Invariant($"brackets nest more than {DeepestBrackets} deep"))
                );
            }
            else if (text[i] is ')' or ']')
            {
                int opening =
                    open.Count > 0 ? open.Pop() : throw new EquationException(i, $"this bracket '{text[i]}' closes nothing");
                if ((text[opening] == '(') != (text[i] == ')'))
                {
                    throw Unclosed(text, opening);
                }
            }
        }

        if (open.Count > 0)
        {
            throw Unclosed(text, open.Peek());
        }
    }

    private static EquationException Unclosed(string text, int position) =>
        new(position, $"this bracket '{text[position]}' is never closed; a '{(text[position] == '(' ? ')' : ']')}' is missing");

    [GeneratedRegex(
        @"^[ \t]*(?<next>next[ \t]+)?(?<left>\w+[ \t]*(\[[\w \t,]*\]?[ \t]*)?)=(?!=)",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Head();

    [GeneratedRegex(@"^\s*(?<kind>\w+)\s*\((?<arguments>.*)\)\s*\z", RegexOptions.Singleline)]
    private static partial Regex DistributionCall();
}

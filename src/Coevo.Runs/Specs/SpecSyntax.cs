using System.Text.RegularExpressions;
using Coevo.Import;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Coevo.Runs;

/// <summary>Parses TOML as people type it, and explains what cannot be parsed.</summary>
/// <param name="source">What an error calls it.</param>
/// <param name="placeOf">What an error calls the line of an index.</param>
/// <param name="onlyAdvice">For the value of an option, what to say in place of quoting a line.</param>
internal sealed partial class SpecSyntax(string text, string source, Func<int, string> placeOf, string? onlyAdvice)
{
    private const RegexOptions Layout = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    /// <summary>Matched first in each pattern, so that what stands inside is left alone.</summary>
    private const string StringOrComment = """"
        ( """[\s\S]*?""" | '''[\s\S]*?''' | "(\\.|[^"\\\n])*" | '[^'\n]*' | \#.* )
        """";

    public DocumentSyntax Parse()
    {
        // The syntax tree of a flood of events would take seconds to build. Their exact number is checked later.
        if (StartOfEvent().Count(text) > 10 * EventChecker.MostEvents)
        {
            throw EventChecker.TooMany(source);
        }

        RefuseBackslashes();
        string toml = Typesetting()
            .Replace(text, match => match.Groups["space"].Success ? " "
                : match.Groups["minus"].Success ? "-"
                : match.Value);
        toml = BareValue().Replace(toml, match => match.Groups["bare"].Success ? $"\"{match.Value}\"" : match.Value);
        try
        {
            DocumentSyntax document = SyntaxParser.Parse(toml, source, validate: false);
            return document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error
                ? throw SyntaxError(error.Span.Start.Line, error.Message)
                : document;
        }
        catch (TomlException)
        {
            // The parser reports every other fault as a diagnostic.
            throw new BadInputException(source, "lists are nested too deeply; a matrix has two levels");
        }
    }

    private BadInputException SyntaxError(int lineIndex, string parserMessage)
    {
        if (onlyAdvice is not null)
        {
            return new BadInputException(source, onlyAdvice);
        }

        string line = text.Split('\n').ElementAtOrDefault(lineIndex)?.Trim() ?? "";
        string advice =
            line.AsSpan().ContainsAny("“”‘’") ? "use straight quotes, not curly ones"
            : BareDistribution().IsMatch(line) ? "put the distribution in quotes"
            : CommaInNumber().IsMatch(line) ? "write numbers without commas, such as 0.001 or 1_000_000"
            : line.Length > 0 && char.IsLetter(line[0]) && !line.Contains('=', StringComparison.Ordinal)
                ? "write key = value, or start a comment with #"
            : $"it is not valid TOML: {Wording.OneLine(parserMessage, 120)}";
        return new BadInputException(
            placeOf(lineIndex),
            line.Length == 0 ? advice : $"cannot read {Wording.Quote(line)}; {advice}"
        );
    }

    /// <summary>
    /// Between double quotes TOML reads \nu as a new line and a u, and joins a comment that ends in a backslash to the next line.
    /// </summary>
    private void RefuseBackslashes()
    {
        Group formulas = QuotedEquations().Match(text).Groups["formulas"];
        bool hasLines = formulas.Value.Contains('\n', StringComparison.Ordinal);
        Group? trap = Backslash()
            .Matches(formulas.Value)
            .Where(match => hasLines || !match.Groups["break"].Success)
            .Select(match => match.Groups["trap"])
            .FirstOrDefault(group => group.Success);
        if (trap is not null)
        {
            throw new BadInputException(
                placeOf(text.AsSpan(0, formulas.Index + trap.Index).Count('\n')),
                $"between double quotes, TOML takes the backslash in {Wording.Quote(trap.Value.TrimEnd())} for an escape, which "
                    + "changes the equations; put them between ''' and '''"
            );
        }
    }

    /// <summary>What copying from a paper or a web page brings along.</summary>
    [GeneratedRegex(StringOrComment + @"| (?<space> [\p{Zs}-[\x20]] | [\u200B\uFEFF] ) | (?<minus> [\u2212\u2013] )", Layout)]
    private static partial Regex Typesetting();

    /// <summary>
    /// What TOML lacks but people type: 2^25, .5, 4x4, a word without quotes, a Greek key, and genomes beyond 63 bits.
    /// </summary>
    [GeneratedRegex(
        StringOrComment
            + """
                | (?<bare> (?<![\w.^+-]) [+-]? ( [0-9]+\^-?[0-9]+ | \.[0-9]+([eE][+-]?[0-9]+)? | [0-9][0-9_]{18,} )
                    (?![\w.^]) )
                | (?<bare> (?<![\w.]) [1-9][0-9]*x[0-9]+ (?![\w.^]) )
                | (?<bare> (?<![\w-]) (?=[A-Za-z0-9_]*[\p{L}-[A-Za-z]]) \w+ (?=[ \t]*=) )
                | (?<bare> \b(?=[A-Za-z]) (?<==[ \t]*) [\w-]+ (?=[ \t]*(\n|\z|[\#,}])) )
                | (?<bare> (?<![\w.-])(?=[A-Za-z]) [\w-]+ (?=[ \t]*[,\]]) )
                | (?<bare> \b(?=[A-Za-z]) (?<=[,\[]\s*) [\w-]+ (?=[ \t]*[\n\#]) )
                """,
        Layout
    )]
    private static partial Regex BareValue();

    [GeneratedRegex(@"=\s*[+-]?[0-9.]+,[0-9]")]
    private static partial Regex CommaInNumber();

    [GeneratedRegex(@"\bat[ \t]*=", RegexOptions.IgnoreCase)]
    private static partial Regex StartOfEvent();

    [GeneratedRegex(@"=\s*(uniform|normal|exponential|bernoulli)\s*\(")]
    private static partial Regex BareDistribution();

    [GeneratedRegex(
        """"
            ^[ \t]* equations [ \t]*=[ \t]* ( """ (?<formulas> [\s\S]*? ) """ | " (?<formulas> (\\.|[^"\\\n])* ) " )
            """",
        Layout | RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex QuotedEquations();

    /// <summary>
    /// A program that writes TOML uses the first escapes, and in a string of one line also those marked as a break.
    /// </summary>
    [GeneratedRegex(
        """
            \\ ( [\\"] | u[0-9A-Fa-f]{4} )
            | (?<break> (?<trap> \\[nrt] ) (?= \W | \z | (next[ ]+)? \w+ (\[[\w ,]*\])? [ ]* =(?!=) ) )
            | (?<trap> \\[A-Za-z]+ )
            | (?<trap> \\ (?=[ \t]*\n) (?<=\#.*) )
            """,
        Layout
    )]
    private static partial Regex Backslash();
}

using System.Text.RegularExpressions;
using Coevo.Runs;
using nietras.SeparatedValues;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Splits a text table into cells, after finding out what separates them.</summary>
internal static partial class DelimitedText
{
    private const int SampledLines = 400;

    /// <summary>Stands in for a quote inside an unquoted cell, such as 5" mesh, while the text is parsed.</summary>
    private const char StrayQuote = '\uFDD0';

    /// <summary>Of two that fit equally well, the earlier is less likely to be part of a name or a number.</summary>
    private static readonly char[] Separators = ['\t', ';', '|', ',', ' '];

    /// <param name="path">The name of the file, for messages.</param>
    /// <param name="text">The content of the file.</param>
    /// <param name="decimalMark">If the user has stated it.</param>
    /// <param name="endsInNames">Whether a comment may follow a word. Among numbers, "Total # eggs" names a column.</param>
    public static Sheet Read(string path, string text, char? decimalMark, bool endsInNames = false)
    {
        var notes = new Notes();
        Match preamble = Preamble().Match(text);
        text = WithoutComments(text, preamble, endsInNames, notes);
        char? separator =
            preamble.Groups["separator"] is { Success: true } declared && Separators.Contains(declared.Value[0])
                ? declared.Value[0]
                : Detect(text, decimalMark, notes);
        var sheet = new Sheet(path, notes, text.Length)
        {
            Separator = separator,
            Comment = Split(preamble.Groups["comment"].Value.TrimEnd(separator ?? ' '), separator),
        };
        if (separator is null or ' ')
        {
            int number = 0;
            foreach (Range line in text.AsSpan().Split('\n'))
            {
                AddWords(sheet, text.AsSpan(line), separator is null);
                sheet.EndRow(++number);
                if (separator is null && text.AsSpan(line) is ['\t', ..] indented && !indented.IsWhiteSpace())
                {
                    notes.Add("A cell after a tab was read with the others, as if in the first column", number, indented.Trim());
                }
            }
        }
        else
        {
            AddSeparated(sheet, text, separator.Value);
        }

        return sheet;
    }

    /// <summary>Every line keeps its number.</summary>
    private static string WithoutComments(string text, Match preamble, bool endsInNames, Notes notes)
    {
        int line = 1;
        int counted = 0;
        string Remove(Capture comment)
        {
            line += text.AsSpan(counted..comment.Index).Count('\n');
            counted = comment.Index;
            notes.Add("Comments were not read as data", line, notes.All.Count == 0 ? comment.ValueSpan.Trim() : default);
            return "";
        }

        string Clean(Match match) =>
            match.Groups["trailing"].Success && !endsInNames && !char.IsAsciiDigit(text[match.Index - 1])
                ? match.Value
                : Remove(match);

        preamble.Groups["comment"].Captures.ToList().ForEach(comment => Remove(comment));
        string body = Comment().Replace(text, Clean, count: -1, startat: preamble.Length)[preamble.Length..];
        return new string('\n', preamble.ValueSpan.Count('\n')) + body;
    }

    /// <summary>The separator that gives most lines the same number of cells; null if most lines have just one.</summary>
    private static char? Detect(string text, char? decimalMark, Notes notes)
    {
        // Take would count the matches first, and so find those of the whole text.
        IEnumerable<Match> sample = LogicalLine().Matches(text).TakeWhile((_, i) => i < SampledLines);
        string[] lines = [.. sample.Select(line => Quoted().Replace(line.Value, "q"))];
        (char Separator, int Lines)[] fits = [.. Separators.Select(separator => (separator, LinesThatAgree(lines, separator)))];
        int best = fits.Max(fit => fit.Lines);

        // Title lines can favour a comma or a space by a few, and a matrix has fewer labels than cells in its first line.
        int slack = Math.Min(lines.Length / 4, 8);
        char found = fits.First(fit => fit.Lines > 0 && fit.Lines >= best - slack || best == 0).Separator;
        if (found == ',' && decimalMark != '.' && HasDecimalCommas(lines, decimalMark == ','))
        {
            found = ' ';
            best = fits[^1].Lines;
            if (decimalMark is null)
            {
                notes.Add(
                    "Commas were taken as decimal marks, and not as separators of columns; "
                        + $"{Wording.Setting("decimal")} . says otherwise",
                    0,
                    lines.Last(line => line.Contains(',', StringComparison.Ordinal))
                );
            }
        }

        if (found != ' ')
        {
            // Rows may differ in their lengths, as long as nearly all have the separator.
            bool isEverywhere = 10 * lines.Count(line => line.Contains(found, StringComparison.Ordinal)) >= 9 * lines.Length;
            return (3 * best >= lines.Length || isEverywhere) && best > 0 ? found : null;
        }

        return 2 * best > lines.Length && !lines.Any(SpacedThousands().IsMatch) ? ' ' : null;
    }

    private static int LinesThatAgree(string[] lines, char separator) =>
        lines
            .CountBy(line => separator == ' ' ? Word().Count(line) - 1 : line.Count(character => character == separator))
            .Where(count => count.Key > 0)
            .Select(count => count.Value)
            .DefaultIfEmpty()
            .Max();

    /// <summary>
    /// Whether the commas lie inside numbers. Lines such as 12,5 could also be two columns, unless the header or some of the
    /// numbers have no comma, or a fraction starts with a zero.
    /// </summary>
    private static bool HasDecimalCommas(string[] lines, bool stated)
    {
        string[] body = [.. lines.SkipWhile(line => !NumberText.Read(line.Trim().Split()[^1]).IsNumber)];
        string[] above = lines[..^body.Length];
        string[] words = [.. body.SelectMany(line => line.Split()).Where(word => word.Contains(',', StringComparison.Ordinal))];
        return words.Length > 0
            && words.All(word => word[^1] != ',' && NumberText.Read(word).IsNumber)
            && (
                stated
                || (above is [.., string header] && !header.Contains(',', StringComparison.Ordinal))
                || body.Any(line => !line.Contains(',', StringComparison.Ordinal) && NumberText.Read(line.Trim()).IsNumber)
                || (body.All(line => line.Trim().Split().Length > 1) && !above.Any(CommaBeforeName().IsMatch))
                || (
                    words.Any(LeadingZero().IsMatch)
                    && !(above.Any(CommaBeforeName().IsMatch) && body.Any(line => line.Any(char.IsLetter)))
                )
            );
    }

    private static string[] Split(string line, char? separator) =>
        separator == ' '
            ? [.. Word().Matches(line).Select(word => word.Value.Trim('"'))]
            : [.. line.Split(separator ?? '\n', StringSplitOptions.TrimEntries).Select(cell => cell.Trim('"'))];

    private static void AddWords(Sheet sheet, ReadOnlySpan<char> line, bool whole)
    {
        static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell) => cell is ['"', .. var inside, '"'] ? inside : cell;
        if (whole)
        {
            sheet.AddCell(Unquoted(line.Trim()));
        }
        else if (line.Contains('"'))
        {
            foreach (ValueMatch word in Word().EnumerateMatches(line))
            {
                sheet.AddCell(Unquoted(line.Slice(word.Index, word.Length)));
            }
        }
        else
        {
            foreach (Range word in line.SplitAny(" \t"))
            {
                if (!line[word].IsEmpty)
                {
                    sheet.AddCell(line[word]);
                }
            }
        }
    }

    private static void AddSeparated(Sheet sheet, string text, char separator)
    {
        text = HideStrayQuotes(sheet.Path, text, separator);
        try
        {
            using SepReader reader = Sep.New(separator)
                .Reader(options =>
                    options with
                    {
                        HasHeader = false,
                        DisableColCountCheck = true,
                        Unescape = true,
                        Trim = SepTrim.Outer,
                    }
                )
                .FromText(text);

            // Without a header, the reader misnumbers the start of its first row.
            int line = 1;
            foreach (SepReader.Row row in reader)
            {
                for (int i = 0; i < row.ColCount; i++)
                {
                    ReadOnlySpan<char> cell = row[i].Span;
                    sheet.AddCell(cell.Contains(StrayQuote) ? cell.ToString().Replace(StrayQuote, '"') : cell);
                }

                sheet.EndRow(line);
                line = row.LineNumberToExcl;
            }
        }
        catch (NotSupportedException)
        {
            throw new BadInputException(sheet.Path, "a line is longer than the limit of 16 million characters");
        }
    }

    /// <summary>Only a quote at the start of a cell opens quoted text. The parser would let any other swallow lines.</summary>
    private static string HideStrayQuotes(string path, string text, char separator)
    {
        char[]? changed = null;
        for (int at = text.IndexOf('"', StringComparison.Ordinal); at >= 0; at = text.IndexOf('"', at + 1))
        {
            if (text.AsSpan(0, at).TrimEnd(' ') is [.., char before] && before != separator && before != '\n')
            {
                (changed ??= text.ToCharArray())[at] = StrayQuote;
                continue;
            }

            int opening = at;
            while ((at = text.IndexOf('"', at + 1)) >= 0 && text.AsSpan(at) is [_, '"', ..])
            {
                at++;
            }

            bool endsCell =
                at >= 0 && (text.AsSpan(at + 1).TrimStart(' ') is not [char after, ..] || after == separator || after == '\n');
            if (!endsCell && (at < 0 || text.AsSpan(opening..at).ContainsAny('\n', separator)))
            {
                throw new BadInputException(
                    Invariant($"{path}, line {text.AsSpan(0, opening).Count('\n') + 1}"),
                    "a quote opens a cell here and is not closed at the cell's end"
                );
            }

            // This happens in "Gammarus" sp., where the quotes are part of the name.
            if (!endsCell)
            {
                (changed ??= text.ToCharArray()).AsSpan(opening..(at + 1)).Replace('"', StrayQuote);
            }
        }

        return changed is null ? text : new string(changed);
    }

    /// <summary>Comments, code fences, empty lines and Excel's sep= line above the table.</summary>
    [GeneratedRegex("""\A(?>(?:[#%]+(?![0-9]|[A-Z/0]+[!?]|N/A)(?<comment>.*)|```.*|"?(?i:sep)=(?<separator>.)"?|[ \t]*)\n)*""")]
    private static partial Regex Preamble();

    /// <summary>A line of comment, or a comment that ends a line and has no further cells in it.</summary>
    [GeneratedRegex(
        """^(?:```|[#%][ #%]).*|(?<trailing>(?:(?<=[^\s,;|]) +#|#(?<=(?:^|[\s,;|])[-+.0-9]+#))"""
            + """(?= *\p{L})(?![A-Z/0]+[!?]|N/A)(?>[^\n\t",;|]|[,;] (?![0-9]))*$)""",
        RegexOptions.Multiline
    )]
    private static partial Regex Comment();

    /// <summary>A line with more than separators in it, and with any line breaks inside its quotes.</summary>
    [GeneratedRegex("""^(?=[^\n]*?[^\s,;])(?>"[^"]{0,1000}"|[^\n"]+|")+""", RegexOptions.Multiline)]
    private static partial Regex LogicalLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("""(?>"[^"]*"|[^ \t])+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\s*[0-9]{1,3} 0[0-9]{2}([.,][0-9]+)?\s*$")]
    private static partial Regex SpacedThousands();

    /// <summary>Below such a header, "Pond 1,230" is a name and a number.</summary>
    [GeneratedRegex(@",\p{L}")]
    private static partial Regex CommaBeforeName();

    [GeneratedRegex(",0[0-9]")]
    private static partial Regex LeadingZero();
}

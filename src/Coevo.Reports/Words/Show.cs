using Coevo.Import;

namespace Coevo.Reports;

/// <summary>Numbers, paths and tables, for people to read.</summary>
internal static class Show
{
    /// <summary>Joins those that are there.</summary>
    public static string Sentences(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.Where(one => one is [_, ..]));

    public static string Number(double? value, int decimals) => value?.ToString($"N{decimals}", null) ?? "-";

    public static string Answer(bool? isSo) => isSo is null ? "-" : (isSo.Value ? "yes" : "no");

    public static string Significant(double value) => value < 1e9 ? $"{value:N2}" : $"{value:0.###e0}";

    /// <summary>A user's name for a species, on one line and without control characters.</summary>
    public static string Name(string name) => Wording.OneLine(name, 60);

    public static string Rate(double perSecond) => perSecond >= 1e6 ? $"{perSecond / 1e6:F2} million" : $"{perSecond:N0}";

    public static string Duration(double seconds) =>
        seconds switch
        {
            < 9.95 => $"{seconds:F1} s",
            < 120 => $"{seconds:F0} s",
            < 7200 => $"{seconds / 60:F0} min",
            < 172800 => $"{seconds / 3600:F1} h",
            _ => $"{seconds / 86400:N0} days",
        };

    /// <summary>The title with the story is one block, and so are each table with its note, and the next steps.</summary>
    public static IEnumerable<string> Blocks(ResultInWords result)
    {
        IEnumerable<string>[] blocks =
        [
            [result.Title, .. Wrap(result.Story)],
            .. result.Tables.OfType<TextTable>().Select(table => Align(table).Concat(Wrap(table.Note))),
            result.NextSteps,
        ];
        return blocks.Select(lines => string.Join('\n', lines.Where(line => line != ""))).Where(block => block != "");
    }

    /// <summary>Breaks a text into lines of up to 100 characters.</summary>
    private static IEnumerable<string> Wrap(string text)
    {
        foreach (string paragraph in text.Split('\n'))
        {
            string line = "";
            foreach (string word in paragraph.Split(' '))
            {
                if (line.Length + word.Length >= 100 && line != "")
                {
                    yield return line;
                    line = "";
                }

                line += line == "" ? word : $" {word}";
            }

            yield return line;
        }
    }

    private static IEnumerable<string> Align(TextTable table)
    {
        int[] widths = [.. table.Rows[0].Select((_, column) => table.Rows.Max(row => row[column].Length))];
        string Padded(string cell, int i) => i < table.TextColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]);
        return table.Rows.Select(row => string.Join("   ", row.Select(Padded)).TrimEnd());
    }
}

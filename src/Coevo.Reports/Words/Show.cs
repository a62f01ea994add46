using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>Numbers, paths and tables, for people to read.</summary>
internal static class Show
{
    public static string Status(RunStatus status) => status.ToString().ToLowerInvariant();

    public static string Number(double? value, int decimals) => value?.ToString($"N{decimals}", null) ?? "-";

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

    /// <summary>Writes the text in lines of up to 100 characters.</summary>
    public static void Paragraph(TextWriter output, string text)
    {
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length + word.Length >= 100 && line != "")
            {
                output.WriteLine(line);
                line = "";
            }

            line += line == "" ? word : $" {word}";
        }

        output.WriteLine(line);
    }

    public static void Words(TextWriter output, ResultInWords result)
    {
        output.WriteLine(result.Title);
        Paragraph(output, result.Story);
        Tables(output, result.Tables);
        output.WriteLine();
    }

    public static void Tables(TextWriter output, IEnumerable<TextTable> tables)
    {
        foreach (TextTable table in tables)
        {
            output.WriteLine();
            Table(output, 1, table.Rows);
            Paragraph(output, table.Note);
        }
    }

    /// <summary>Columns of text, then columns of numbers, which are aligned to the right.</summary>
    public static void Table(TextWriter output, int textColumns, string[][] rows)
    {
        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            IEnumerable<string> cells = row.Select(
                (cell, i) => i < textColumns ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i])
            );
            output.WriteLine(string.Join("   ", cells).TrimEnd());
        }
    }
}

using nietras.SeparatedValues;

namespace Coevo.Runs;

/// <summary>Writes the parts of a table as one CSV text, with numbers that read back exactly.</summary>
internal static class CsvExport
{
    public static void Write(IEnumerable<Table> parts, TextWriter output)
    {
        output.NewLine = "\n";
        using SepWriter writer = Sep.New(',').Writer(options => options with { Escape = true }).To(output, leaveOpen: true);
        foreach ((int index, Table part) in parts.Index())
        {
            if (index == 0)
            {
                writer.Header.Add(part.Names.AsSpan());
            }

            for (int i = 0; i < part.Rows; i++)
            {
                using SepWriter.Row row = writer.NewRow();
                for (int j = 0; j < part.Columns.Length; j++)
                {
                    Set(row[j], part.Columns[j], i);
                }
            }
        }
    }

    private static void Set(SepWriter.Col cell, Array column, int row)
    {
        switch (column)
        {
            case long[] integers:
                cell.Format(integers[row]);
                break;
            case double[] reals when double.IsNaN(reals[row]):
                cell.Set("");
                break;
            case double[] reals:
                cell.Format(reals[row]);
                break;
            case bool[] flags:
                cell.Set(flags[row] ? "true" : "false");
                break;
            default:
                cell.Set(KeepAsText(((string[])column)[row]));
                break;
        }
    }

    /// <summary>A spreadsheet would run text that starts like a formula; the apostrophe stops it.</summary>
    private static string KeepAsText(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;
}

using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads a cell that says whether two taxa are linked, and how strongly.</summary>
internal static class LinkEntry
{
    /// <summary>An entry is a number, a bound such as &lt;0.01, a mark such as x or TRUE, or nothing. Else this is NaN.</summary>
    public static double ValueOf(Sheet sheet, int row, int column)
    {
        ReadOnlySpan<char> cell = sheet[row, column];
        return cell switch
        {
            [] or "0" or "0.0" or "-" or "." or "FALSE" or "False" or "false" or "no" => 0,
            "1" or "x" or "X" or "+" or "TRUE" or "True" or "true" or "yes" => 1,
            _ when NumberText.IsMissing(cell) => 0,
            _ => NumberText.Read(cell.TrimStart("<>≤≥ ")).With(sheet.Separator == ';' ? ',' : '.'),
        };
    }

    public static bool IsWord(Sheet sheet, int row, int column) => double.IsNaN(ValueOf(sheet, row, column));

    /// <summary>In a matrix, a pair of which nothing is known has no link.</summary>
    public static double InMatrix(Sheet sheet, int row, int column, bool writesZeros)
    {
        ReadOnlySpan<char> cell = sheet[row, column];
        double value = Use(sheet, row, column);
        if (value == 0 && (cell.IsEmpty ? writesZeros : cell is not ("0" or "-" or ".") && NumberText.IsMissing(cell)))
        {
            sheet.Note(row, column, "A missing entry counts as no link");
        }

        return double.IsNaN(value) ? throw sheet.Error(row, column, Invariant($"in column {column + 1} is no number")) : value;
    }

    /// <summary>In a list, a link whose weight is not known is a link all the same.</summary>
    public static double InList(Sheet sheet, int row, int column)
    {
        double value = Use(sheet, row, column);
        if (double.IsNaN(value) || NumberText.IsMissing(sheet[row, column]))
        {
            sheet.Note(row, column, "A row whose weight is missing or no number counts as a link");
            return 1;
        }

        if (value == 0)
        {
            sheet.Note(row, column, "A row whose weight is zero gives its taxa and no link");
        }

        return value;
    }

    private static double Use(Sheet sheet, int row, int column)
    {
        double value = ValueOf(sheet, row, column);
        if (sheet.Use(row, column) is ['<' or '>' or '≤' or '≥', ..] && value > 0)
        {
            sheet.Note(row, column, "A bound counts as a link of that weight");
        }

        return value;
    }
}

namespace Coevo.Import;

/// <summary>Decides whether a cell such as 1.234 or 1,234 has three decimals or is in the thousands.</summary>
internal static class DecimalMark
{
    /// <summary>The numbers of a column, with NaN for its other cells.</summary>
    public static double[] ReadColumn(NumberTable table, int column, char? stated)
    {
        Sheet sheet = table.Sheet;
        int[] rows = [.. Enumerable.Range(table.FirstRow, sheet.Rows - table.FirstRow)];
        NumberText[] cells = Array.ConvertAll(rows, row => sheet.UseNumber(row, column));
        char? mark = stated ?? ShownBy(cells);
        int ambiguous = Array.FindIndex(cells, cell => cell.IsAmbiguous);
        if (mark is null && ambiguous >= 0)
        {
            string choice = $"{Wording.Setting("decimal")} . or {Wording.Setting("decimal")} ,";
            mark = ShownBy(rows.Take(1000).SelectMany(_ => table.Candidates, (row, other) => sheet.NumberAt(row, other)))
                ?? Usual(sheet, cells)
                ?? throw sheet.Error(rows[ambiguous], column, $"may have three decimals or be in the thousands; say {choice}");
            string reason =
                $"The decimal mark was taken to be '{mark}', which decides between decimals and thousands; {choice} says it";
            sheet.Note(rows[ambiguous], column, reason);
        }

        // In a file of one column, such a line could also be two values.
        foreach (
            int row in rows.Where(row =>
                sheet is { Separator: null, IsWorkbook: false, IsGiven: false } && sheet[row, 0].Contains(' ')
            )
        )
        {
            if (cells[row - table.FirstRow].IsNumber)
            {
                sheet.Note(row, column, "Spaces between digits were taken to group thousands");
            }
        }

        return Array.ConvertAll(cells, cell => cell.With(mark));
    }

    /// <summary>The mark that the given cells have to have, if they agree on one.</summary>
    public static char? ShownBy(IEnumerable<NumberText> cells)
    {
        char[] marks =
        [
            .. cells
                .Where(cell => cell.IsNumber && double.IsNaN(cell.WithPoint + cell.WithComma))
                .Select(cell => double.IsNaN(cell.WithPoint) ? ',' : '.')
                .Distinct(),
        ];
        return marks.Length == 1 ? marks[0] : null;
    }

    /// <summary>
    /// For a column whose only marks are such ambiguous ones. Among mostly whole numbers they probably group thousands, but
    /// only a comma is trusted to. Null if it is not safe to say.
    /// </summary>
    private static char? Usual(Sheet sheet, NumberText[] column)
    {
        NumberText[] ambiguous = [.. column.Where(cell => cell.IsAmbiguous)];
        bool points = ambiguous.All(cell => Math.Abs(cell.WithPoint) < Math.Abs(cell.WithComma));
        bool commas = ambiguous.All(cell => Math.Abs(cell.WithPoint) > Math.Abs(cell.WithComma));
        bool mostlyWhole = 2 * ambiguous.Length < column.Count(cell => cell.IsNumber);
        return (points, commas, mostlyWhole, sheet.Separator) switch
        {
            (true, _, false, _) or (true, _, _, ',') => '.',
            (_, true, true, not ';') => '.',
            (_, true, false, ';') => ',',
            _ => null,
        };
    }
}

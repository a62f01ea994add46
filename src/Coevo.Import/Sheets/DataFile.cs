namespace Coevo.Import.Sheets;

/// <summary>Where in a user's file the numbers are. Null leaves it to the reader.</summary>
internal sealed record DataFile(string Path, string? Column, string? SheetName, char? DecimalMark)
{
    public NumberTable Open()
    {
        var sheet = Sheet.Read(Path, SheetName, DecimalMark == ',');
        return new NumberTable(sheet.Rows == 1 && sheet.Width(0) > 2 ? Upright(sheet) : sheet);
    }

    /// <summary>A list on one line is a column too.</summary>
    private static Sheet Upright(Sheet line)
    {
        var column = new Sheet(line.Path) { IsWorkbook = line.IsWorkbook };
        for (int i = 0; i < line.Width(0); i++)
        {
            column.AddCell(line[0, i]);
            column.EndRow(line.LineOf(0));
        }

        return column;
    }
}

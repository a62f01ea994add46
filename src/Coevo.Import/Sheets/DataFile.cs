using Coevo.Import.Text;

namespace Coevo.Import.Sheets;

/// <summary>Where in a user's file the numbers are. Null leaves it to the reader.</summary>
internal sealed record DataFile(string Path, string? Column, string? SheetName, char? DecimalMark)
{
    /// <summary>What the file writes for a missing value, such as -99.99.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>Numbers that a program has passed in place of a file. NaN is a missing one.</summary>
    public IReadOnlyList<double>? Values { get; init; }

    /// <summary>Reads delimited text, or one sheet of an Excel workbook. The content decides which, not the name.</summary>
    public NumberTable Open()
    {
        if (Values is not null)
        {
            return new NumberTable(SheetOf(Values));
        }

        byte[] bytes = TextFile.ReadBytes(Path, Sheet.MostMegabytes);
        Sheet sheet = Workbook.IsOne(bytes) ? Workbook.Read(Path, bytes, SheetName) : ReadText(TextFile.Decode(Path, bytes));
        return new NumberTable(sheet.Rows == 1 && sheet.Width(0) > 2 ? Upright(sheet) : sheet);
    }

    /// <summary>A list on one line is a column too.</summary>
    private static Sheet Upright(Sheet line)
    {
        var column = new Sheet(line.Path, line.Notes) { IsWorkbook = line.IsWorkbook };
        for (int i = 0; i < line.Width(0); i++)
        {
            column.AddCell(line[0, i]);
            column.EndRow(line.LineOf(0));
        }

        return column;
    }

    /// <summary>Like those of a workbook, its cells have a decimal point, and read back as the same numbers.</summary>
    private Sheet SheetOf(IReadOnlyList<double> values)
    {
        if (!values.Any(double.IsFinite) || values.Count > Sheet.MostCells)
        {
            throw new ImportException(Path, Invariant($"give from 1 to {Sheet.MostCells:N0} numbers"));
        }

        var column = new Sheet(Path, new Notes()) { IsWorkbook = true };
        column.AddCell("values");
        column.EndRow(0);
        for (int i = 0; i < values.Count; i++)
        {
            column.AddCell(double.IsNaN(values[i]) ? "NA" : Invariant($"{values[i]}"));
            column.EndRow(i + 1);
        }

        return column;
    }

    private Sheet ReadText(string text)
    {
        if (SheetName is not null)
        {
            throw new ImportException(Path, $"{Wording.Setting("sheet")} is for Excel workbooks, and this is a text file");
        }

        // Whoever asks for the second column of lines such as 12,5 takes their commas for separators.
        Sheet sheet = DelimitedText.Read(Path, text, DecimalMark);
        return sheet.Separator is null && Column == "2" && DecimalMark is null ? DelimitedText.Read(Path, text, '.') : sheet;
    }
}

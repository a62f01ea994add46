using Coevo.Runs;

namespace Coevo.Import;

/// <summary>Where in a user's file the numbers are. Null leaves it to the reader.</summary>
internal sealed record DataFile(string Path, string? Column, string? SheetName, char? DecimalMark)
{
    /// <summary>What the file writes for a missing value, such as -99.99.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>The columns that a program has passed in place of a file.</summary>
    public IReadOnlyList<GivenColumn>? Given { get; init; }

    public string? Encoding { get; init; }

    public static NumberTable TableOf(Sheet sheet) => new(sheet.Rows == 1 && sheet.Width(0) > 2 ? Upright(sheet) : sheet);

    public NumberTable Open() => TableOf(ReadSheet());

    /// <summary>Reads delimited text, or one sheet of an Excel workbook. The content decides which, not the name.</summary>
    public Sheet ReadSheet()
    {
        if (Given is not null)
        {
            return Sheet.From(Path, Given);
        }

        byte[] bytes = TextFile.ReadBytes(Path, Sheet.MostMegabytes);
        bool isWorkbook = Workbook.IsOne(bytes);
        if (isWorkbook && Encoding is not null)
        {
            throw new BadInputException(Path, $"{Wording.Setting("encoding")} is for text files, and this is an Excel workbook");
        }

        return isWorkbook ? Workbook.Read(Path, bytes, SheetName) : ReadText(TextFile.Decode(Path, bytes, Encoding));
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

    private Sheet ReadText(string text)
    {
        if (SheetName is not null)
        {
            throw new BadInputException(Path, $"{Wording.Setting("sheet")} is for Excel workbooks, and this is a text file");
        }

        // Whoever asks for the second column of lines such as 12,5 takes their commas for separators.
        Sheet sheet = DelimitedText.Read(Path, text, DecimalMark);
        return sheet.Separator is null && Column == "2" && DecimalMark is null ? DelimitedText.Read(Path, text, '.') : sheet;
    }
}

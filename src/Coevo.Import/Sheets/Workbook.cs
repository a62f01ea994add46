using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Coevo.Runs;
using ExcelDataReader;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads a sheet of an Excel workbook: xlsx, xlsb or xls.</summary>
internal static partial class Workbook
{
    private const long MostUnpackedBytes = 1L << 30;

    public static bool IsOne(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet of the given name or number, or else the only one that holds a table.</summary>
    public static Sheet Read(string path, byte[] bytes, string? wanted)
    {
        List<(string Name, Sheet Cells)> sheets = ReadSheets(path, bytes);
        string names = Wording.Join([.. sheets.Select(sheet => Wording.Quote(sheet.Name))], "and");
        if (wanted is not null)
        {
            return sheets.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)).Cells
                ?? (int.TryParse(wanted, out int number) ? sheets.ElementAtOrDefault(number - 1).Cells : null)
                ?? throw new BadInputException(path, $"there is no sheet {Wording.Quote(wanted)}; it has {names}");
        }

        Sheet[] tables = [.. sheets.Select(sheet => sheet.Cells).Where(HoldsTable)];
        Sheet chosen =
            tables.Length > 1
                ? throw new BadInputException(
                    path,
                    $"the workbook has the sheets {names}; choose one with {Wording.Setting("sheet")}"
                )
                : tables.FirstOrDefault(sheets.MaxBy(sheet => sheet.Cells.Rows).Cells);
        foreach ((string name, _) in sheets.Where(sheet => sheet.Cells != chosen && sheet.Cells.Rows > 0))
        {
            chosen.Notes.Add($"Sheets without a table were not used; {Wording.Setting("sheet")} chooses one", 0, name);
        }

        return chosen;
    }

    private static List<(string Name, Sheet Cells)> ReadSheets(string path, byte[] bytes, bool isTrimmed = false)
    {
        List<(string Name, Sheet Cells)> sheets = [];
        try
        {
            using ZipArchive? archive = bytes[0] == 'P' ? new ZipArchive(new MemoryStream(bytes)) : null;
            if (archive?.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
            {
                throw new BadInputException(path, "unpacked, the workbook is larger than the limit of 1 GB");
            }

            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            for (bool hasSheet = reader.ResultsCount > 0; hasSheet; hasSheet = reader.NextResult())
            {
                if ((long)reader.RowCount * reader.FieldCount > Sheet.MostCells)
                {
                    return archive is null || isTrimmed
                        ? throw TooLarge(path, reader)
                        : ReadSheets(path, WithoutEmptyCells(archive), isTrimmed: true);
                }

                sheets.Add((reader.Name, ReadCells(path, reader)));
            }
        }
        catch (Exception error) when (error is not (BadInputException or OutOfMemoryException))
        {
            // The library reports a damaged workbook by whatever exception the damage leads to.
            throw Unreadable(path, Wording.OneLine(error.Message, 80));
        }

        return sheets.Count > 0 ? sheets : throw Unreadable(path, "no sheet is found, as in the format Strict Open XML");
    }

    private static BadInputException Unreadable(string path, string why) =>
        new(path, $"this is no Excel workbook that can be read ({why}); save it as an ordinary xlsx workbook or as CSV");

    /// <summary>A sheet of notes has a few rows, or one column of words.</summary>
    private static bool HoldsTable(Sheet sheet) =>
        Enumerable.Range(0, sheet.Rows).Where(row => sheet.Width(row) > 1 || sheet.NumberAt(row, 0).IsNumber).Skip(2).Any();

    /// <summary>The library visits every place up to the farthest cell, even if that has only a format.</summary>
    private static byte[] WithoutEmptyCells(ZipArchive workbook)
    {
        var file = new MemoryStream();
        using (var copy = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in workbook.Entries)
            {
                // Latin-1 passes every byte on as it is.
                using var reader = new StreamReader(entry.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
                using var writer = new StreamWriter(
                    copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open(),
                    Encoding.Latin1
                );
                string withoutCells = EmptyElement().Replace(reader.ReadToEnd(), "");
                writer.Write(EmptyElement().Replace(withoutCells, ""));
            }
        }

        return file.ToArray();
    }

    private static BadInputException TooLarge(string path, IExcelDataReader sheet) =>
        new(
            path,
            Invariant($"the sheet {Wording.Quote(sheet.Name)} reaches row {sheet.RowCount:N0} and column {sheet.FieldCount:N0}, ")
                + Invariant($"which is past the limit of {Sheet.MostCells:N0} cells; delete any stray cells")
        );

    private static Sheet ReadCells(string path, IExcelDataReader reader)
    {
        var sheet = new Sheet(path, new Notes("row")) { IsWorkbook = true };
        var lastMergedRows = (reader.MergeCells ?? []).ToLookup(range => (range.FromRow, range.FromColumn), range => range.ToRow);
        var merged = new (string Text, int End)[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                if (row < merged[column].End)
                {
                    sheet.Notes.Add("A merged cell fills each of its rows", row + 1, merged[column].Text);
                }
                else
                {
                    merged[column] = (TextOf(reader.GetValue(column)), 1 + lastMergedRows[(row, column)].FirstOrDefault());
                }

                sheet.AddCell(merged[column].Text);
            }

            sheet.EndRow(row + 1);
        }

        return sheet;
    }

    private static string TextOf(object? value) =>
        value switch
        {
            null => "",
            DateTime date => Invariant($"{date:s}"),
            double number => NumberText.Write(number),
            _ => Invariant($"{value}"),
        };

    /// <summary>A cell without a value, or a row without cells, that states its own place.</summary>
    [GeneratedRegex("""<((?:\w+:)?(?:c|row)) r="[^>]*(?:/>|>\s*</\1>)""")]
    private static partial Regex EmptyElement();
}

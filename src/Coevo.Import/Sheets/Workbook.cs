using System.IO.Compression;
using System.Text;
using Coevo.Import.Text;
using ExcelDataReader;

namespace Coevo.Import.Sheets;

/// <summary>Reads a sheet of an Excel workbook: xlsx, xlsb or xls.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 1L << 30;

    public static bool IsOne(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet of the given name or number, or else the only one that holds a table.</summary>
    public static Sheet Read(string path, byte[] bytes, string? wanted)
    {
        List<(string Name, Sheet Cells)> sheets = [];
        try
        {
            RefuseIfHuge(path, bytes);
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            do
            {
                sheets.Add((reader.Name, ReadCells(path, reader)));
            } while (reader.NextResult());
        }
        catch (Exception error) when (error is not (ImportException or OutOfMemoryException))
        {
            // The library reports a damaged workbook by whatever exception the damage leads to.
            throw new ImportException(
                path,
                $"this is no Excel workbook that can be read ({Wording.OneLine(error.Message, 80)}); save it as xlsx or CSV"
            );
        }

        string names = Wording.Join([.. sheets.Select(sheet => Wording.Quote(sheet.Name))], "and");
        if (wanted is not null)
        {
            return sheets.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)).Cells
                ?? (int.TryParse(wanted, out int number) ? sheets.ElementAtOrDefault(number - 1).Cells : null)
                ?? throw new ImportException(path, $"there is no sheet {Wording.Quote(wanted)}; it has {names}");
        }

        Sheet[] tables = [.. sheets.Select(sheet => sheet.Cells).Where(HoldsTable)];
        return tables.Length > 1
            ? throw new ImportException(path, $"the workbook has the sheets {names}; choose one with {Wording.Setting("sheet")}")
            : tables.FirstOrDefault(sheets.MaxBy(sheet => sheet.Cells.Rows).Cells);
    }

    /// <summary>A sheet of notes has a few rows, or one column of words.</summary>
    private static bool HoldsTable(Sheet sheet) =>
        Enumerable
            .Range(0, sheet.Rows)
            .Where(row => sheet.Width(row) > 1 || NumberText.Read(sheet[row, 0]).IsNumber)
            .Skip(2)
            .Any();

    private static void RefuseIfHuge(string path, byte[] bytes)
    {
        using ZipArchive? archive = bytes[0] == 'P' ? new ZipArchive(new MemoryStream(bytes)) : null;
        if (archive?.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
        {
            throw new ImportException(path, "unpacked, the workbook is larger than the limit of 1 GB");
        }
    }

    private static Sheet ReadCells(string path, IExcelDataReader reader)
    {
        var sheet = new Sheet(path) { IsWorkbook = true };
        for (int row = 1; reader.Read(); row++)
        {
            for (int column = 0; column < reader.FieldCount; column++)
            {
                sheet.AddCell(
                    reader.GetValue(column) switch
                    {
                        DateTime date => Invariant($"{date:s}"),

                        // The zero keeps 1.234 from being taken for 1234.
                        double number when NumberText.Read(Invariant($"{number}")).IsAmbiguous => Invariant($"{number}0"),
                        var value => Invariant($"{value}"),
                    }
                );
            }

            sheet.EndRow(row);
        }

        return sheet;
    }
}

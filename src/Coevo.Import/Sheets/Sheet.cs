using System.Runtime.InteropServices;
using Coevo.Import.Text;

namespace Coevo.Import.Sheets;

/// <summary>
/// The cells of a user's table as trimmed text, whatever kind of file it came from. Empty rows are left out, and so are empty
/// cells at the end of a row.
/// </summary>
/// <param name="path">For messages.</param>
/// <param name="length">Of the text, if known. Reserved memory costs nothing until used, while growing doubles it.</param>
internal sealed class Sheet(string path, int length = 0)
{
    public const int MostMegabytes = 256;
    public const int MostCells = 40_000_000;

    // One buffer for all cells, as a string for each would take ten times the memory.
    private readonly List<char> text = new(length);
    private readonly List<int> cellEnds = new(Math.Min(length / 2, MostCells) + 2) { 0 };
    private readonly List<int> rowEnds = [0];
    private readonly List<int> lines = [];
    private int emptyCells;

    public string Path => path;

    /// <summary>A space stands for any white space. Null for one column of text, and for a workbook.</summary>
    public char? Separator { get; init; }

    public bool IsWorkbook { get; init; }

    /// <summary>The comment just above the first row, which may name the columns.</summary>
    public string[] Comment { get; set; } = [];

    public int Rows => lines.Count;

    /// <summary>Empty beyond the end of the row.</summary>
    public ReadOnlySpan<char> this[int row, int column] =>
        column < Width(row)
            ? CollectionsMarshal.AsSpan(text)[cellEnds[rowEnds[row] + column]..cellEnds[rowEnds[row] + column + 1]]
            : [];

    /// <summary>Reads delimited text, or one sheet of an Excel workbook. The content decides which, not the name.</summary>
    public static Sheet Read(string path, string? sheet, bool decimalComma)
    {
        byte[] bytes = TextFile.ReadBytes(path, MostMegabytes);
        if (Workbook.IsOne(bytes))
        {
            return Workbook.Read(path, bytes, sheet);
        }

        if (sheet is null)
        {
            return DelimitedText.Read(path, TextFile.Decode(path, bytes), decimalComma);
        }

        throw new ImportException(path, $"{Wording.Setting("sheet")} is for Excel workbooks, and this is a text file");
    }

    public int Width(int row) => rowEnds[row + 1] - rowEnds[row];

    /// <summary>The commonest width of some rows, and of equally common ones the largest; 0 if there are none.</summary>
    public int UsualWidth(IEnumerable<int> rows) =>
        rows.CountBy(Width).DefaultIfEmpty().MaxBy(count => (count.Value, count.Key)).Key;

    /// <summary>The number in a cell, or NaN. An ambiguous one has the decimal mark that is usual for the separator.</summary>
    public double NumberAt(int row, int column) => NumberText.Read(this[row, column]).With(Separator == ';' ? ',' : '.');

    /// <summary>The line of a text file or the row of a workbook, from 1.</summary>
    public int LineOf(int row) => lines[row];

    public string[] Cells(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => this[row, column].ToString())];

    /// <summary>Whether the first column numbers the rows from here on, as R and pandas do.</summary>
    public bool CountsRows(int from) =>
        from < Rows
        && this[from, 0] is "0" or "1"
        && Enumerable
            .Range(from, Math.Min(10, Rows - from))
            .All(row => NumberText.Read(this[row, 0]).WithPoint == row - from + (this[from, 0][0] - '0'));

    public string NameOf(int row) => Invariant($"{(IsWorkbook ? "row" : "line")} {lines[row]}");

    public ImportException Error(int row, string problem) => new ImportException($"{path}, {NameOf(row)}", problem);

    /// <summary>A copy with the given columns, in that order.</summary>
    public Sheet Rearranged(int[] columns)
    {
        var copy = new Sheet(path, text.Count) { Separator = Separator, IsWorkbook = IsWorkbook };
        for (int row = 0; row < Rows; row++)
        {
            foreach (int column in columns)
            {
                copy.AddCell(this[row, column]);
            }

            copy.EndRow(lines[row]);
        }

        return copy;
    }

    public void AddCell(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        if (cell.IsEmpty)
        {
            emptyCells++;
            return;
        }

        if (cellEnds.Count + emptyCells > MostCells)
        {
            throw new ImportException(path, Invariant($"the table has more than the limit of {MostCells:N0} cells"));
        }

        for (; emptyCells > 0; emptyCells--)
        {
            cellEnds.Add(text.Count);
        }

        text.AddRange(cell);
        cellEnds.Add(text.Count);
    }

    public void EndRow(int line)
    {
        emptyCells = 0;
        if (cellEnds.Count - 1 > rowEnds[^1])
        {
            rowEnds.Add(cellEnds.Count - 1);
            lines.Add(line);
        }
    }
}

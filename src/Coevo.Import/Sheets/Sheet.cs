using System.Collections;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>
/// The cells of a user's table as trimmed text, whatever kind of file it came from. Empty rows are left out, and so are empty
/// cells at the end of a row. A reader marks the cells that it uses, so that none can be dropped without a note.
/// </summary>
/// <param name="path">The name of the file, for messages.</param>
/// <param name="notes">The account of the file.</param>
/// <param name="length">
/// The length of the text, if known. Reserved memory costs nothing until used, while growing doubles it.
/// </param>
internal sealed partial class Sheet(string path, Notes notes, int length = 0)
{
    public const int MostMegabytes = 256;
    public const int MostCells = 40_000_000;
    public const int MostTitleRows = 50;
    public const string SummaryNote = "A total or other summary was left out";

    // One buffer for all cells, as a string for each would take ten times the memory.
    private readonly List<char> text = new(length);
    private readonly List<int> cellEnds = new(Math.Min(length / 2, MostCells) + 2) { 0 };
    private readonly List<int> rowEnds = [0];
    private readonly List<int> lines = [];
    private int emptyCells;

    /// <summary>The columns that a program has passed as numbers, which stay out of the text.</summary>
    private double[]?[] numbers = [];

    public string Path => path;

    public Notes Notes => notes;

    /// <summary>A space stands for any white space. Null for one column of text, and for a workbook.</summary>
    public char? Separator { get; init; }

    public bool IsWorkbook { get; init; }

    /// <summary>Whether a program has passed it. Its first row then names the columns, and all others are data.</summary>
    public bool IsGiven { get; private init; }

    /// <summary>The comment just above the first row, which may name the columns.</summary>
    public string[] Comment { get; init; } = [];

    public int Rows => lines.Count;

    /// <summary>Whether it has rows, but no column of numbers.</summary>
    public bool HoldsOnlyWords => Rows > 0 && new NumberTable(this, -1).Candidates is [];

    /// <summary>The cells that are used, or are counted in the notes already.</summary>
    private BitArray Accounted => field ??= new BitArray(cellEnds.Count);

    /// <summary>A cell is empty beyond the end of the row.</summary>
    public ReadOnlySpan<char> this[int row, int column] =>
        GivenNumber(row, column) is { } number ? (double.IsNaN(number) ? "NA" : NumberText.Write(number))
        : column < Width(row)
            ? CollectionsMarshal.AsSpan(text)[cellEnds[rowEnds[row] + column]..cellEnds[rowEnds[row] + column + 1]]
        : [];

    /// <summary>Its rows of data count from 1, unless they come from these lines of a text.</summary>
    public static Sheet From(string name, IReadOnlyList<GivenColumn> columns, int[]? lines = null)
    {
        if (columns is not [{ Cells.Length: > 0 and int rows }, ..] || columns.Any(column => column.Cells.Length != rows))
        {
            throw new BadInputException(name, "there are no numbers, or the columns differ in length");
        }

        var sheet = new Sheet(name, new Notes(lines is null ? "row" : "line")) { IsWorkbook = lines is null, IsGiven = true };
        sheet.numbers = [.. columns.Select(column => column.Cells as double[])];
        for (int row = 0; row <= rows; row++)
        {
            foreach (GivenColumn column in columns)
            {
                // The sign only keeps the place of a number.
                sheet.AddCell(row == 0 ? column.Name : (column.Cells is string?[] texts ? texts[row - 1] ?? "NA" : "#"));
            }

            // A row without any text still has its place.
            sheet.rowEnds.Add(sheet.cellEnds.Count - 1);
            sheet.lines.Add(lines?[Math.Max(0, row - 1)] ?? row);
            sheet.emptyCells = 0;
        }

        return sheet;
    }

    /// <summary>Whether a cell labels a total or a mean.</summary>
    public static bool IsSummary(ReadOnlySpan<char> cell) => Summary().IsMatch(cell);

    public NumberText NumberAt(int row, int column) =>
        GivenNumber(row, column) is not { } number ? NumberText.Read(this[row, column])
        : double.IsFinite(number) ? new(number, number)
        : NumberText.None;

    public int Width(int row) => rowEnds[row + 1] - rowEnds[row];

    /// <summary>The commonest width of some rows, and of equally common ones the largest; 0 if there are none.</summary>
    public int UsualWidth(IEnumerable<int> rows) =>
        rows.CountBy(Width).DefaultIfEmpty().MaxBy(count => (count.Value, count.Key)).Key;

    /// <summary>The line of a text file or the row of a workbook, from 1.</summary>
    public int LineOf(int row) => lines[row];

    public bool FollowsEmptyLine(int row) => row > 0 && lines[row] > lines[row - 1] + 1;

    public string[] Cells(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => this[row, column].ToString())];

    /// <summary>The first row that fits, if it comes after no more than a title and some notes.</summary>
    public int? FindHeader(Func<int, bool> fits) =>
        Enumerable.Range(0, Math.Min(MostTitleRows, Rows)).Where(fits).Cast<int?>().FirstOrDefault();

    /// <summary>Whether the first column numbers the rows from here on, as R and pandas do.</summary>
    public bool CountsRows(int from) =>
        from < Rows
        && this[from, 0] is "0" or "1"
        && Enumerable
            .Range(from, Math.Min(10, Rows - from))
            .All(row => NumberAt(row, 0).WithPoint == row - from + (this[from, 0][0] - '0'));

    /// <summary>Whether a row begins as a caption does, with "Exported:" or "Note: ...".</summary>
    public bool IsCaption(int row) => Caption().IsMatch(this[row, 0]);

    /// <summary>The row after a table. Footnotes begin with a caption, or with words that an empty line sets apart.</summary>
    public int EndOfTable()
    {
        int end = Rows;
        for (int row = Rows - 1; row > 0 && !IsGiven && (Width(row) == 1 || IsCaption(row)); row--)
        {
            if (IsCaption(row) || (FollowsEmptyLine(row) && !FollowsEmptyLine(row - 1) && this[row, 0].Contains(' ')))
            {
                end = row;
            }
        }

        return end;
    }

    public string NameOf(int row) => Invariant($"{(IsWorkbook ? "row" : "line")} {lines[row]}");

    public BadInputException Error(int row, string problem) => new($"{path}, {NameOf(row)}", problem);

    public BadInputException Error(int row, int column, string problem) =>
        Error(row, $"{Wording.Quote(this[row, column].ToString())} {problem}");

    /// <summary>A cell that enters the result.</summary>
    public ReadOnlySpan<char> Use(int row, int column)
    {
        Account(row, column);
        return this[row, column];
    }

    public NumberText UseNumber(int row, int column)
    {
        Account(row, column);
        return NumberAt(row, column);
    }

    public void UseRow(int row)
    {
        for (int column = 0; column < Width(row); column++)
        {
            Use(row, column);
        }
    }

    /// <summary>Counts a cell under a reason.</summary>
    public void Note(int row, int column, string reason) => notes.Add(reason, lines[row], Use(row, column));

    public void LeaveOutRow(int row, string reason)
    {
        notes.Add(reason, lines[row], Cells(row).First(cell => cell != ""));
        UseRow(row);
    }

    /// <summary>Counts every cell that is neither empty, used nor noted, by where it lies from the table.</summary>
    /// <param name="top">The first row of the table.</param>
    /// <param name="end">The row after its last.</param>
    /// <param name="beside">The reason for the cells in its rows.</param>
    public void NoteTheRest(int top, int end, string beside = "Cells in other columns were not used")
    {
        NoteTheRest(0, top, "Cells above the table were not used", rowsOfExamples: top);
        NoteTheRest(top, end, beside, rowsOfExamples: 1);
        NoteTheRest(end, Rows, "Cells below the table were not used", rowsOfExamples: Rows);
    }

    /// <summary>A copy with the given columns, in that order.</summary>
    public Sheet Rearranged(int[] columns)
    {
        var copy = new Sheet(path, notes, text.Count)
        {
            Separator = Separator,
            IsWorkbook = IsWorkbook,
            IsGiven = IsGiven,
        };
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
            throw new BadInputException(path, Invariant($"the table has more than the limit of {MostCells:N0} cells"));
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

    private double? GivenNumber(int row, int column) => row > 0 && column < numbers.Length ? numbers[column]?[row - 1] : null;

    private void Account(int row, int column)
    {
        if (column < Width(row))
        {
            Accounted[rowEnds[row] + column] = true;
        }
    }

    private void NoteTheRest(int from, int to, string reason, int rowsOfExamples)
    {
        for (int row = from; row < to; row++)
        {
            for (int column = 0; column < Width(row); column++)
            {
                if (!Accounted[rowEnds[row] + column] && (GivenNumber(row, column) is not null || !this[row, column].IsEmpty))
                {
                    notes.Add(reason, lines[row], row - from < rowsOfExamples ? this[row, column] : default);
                }
            }
        }
    }

    [GeneratedRegex(
        @"^\(?(1 ?- ?)?(grand |sub-?|row |column )?(totals?|sums?|mean|average|median|summe|gesamt|somme|suma|totale)\)?\s*:?\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Summary();

    [GeneratedRegex(@":\z|^(notes?|sources?|data|references?)\b.*:", RegexOptions.IgnoreCase)]
    private static partial Regex Caption();
}

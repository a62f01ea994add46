using System.Text.RegularExpressions;
using Coevo.Import.Text;

namespace Coevo.Import.Sheets;

/// <summary>Cells that were left out for one reason, and the first of them.</summary>
internal sealed record Skipped(string Reason, int Count, int FirstLine, string Example);

/// <summary>One column of numbers from a user's file, and an account of the cells that gave none.</summary>
internal sealed partial class NumberColumn
{
    private readonly Sheet sheet;
    private readonly int column;
    private readonly int firstRow;
    private readonly OrderedDictionary<string, Skipped> skipped = [];

    /// <param name="table">The table.</param>
    /// <param name="column">From 0.</param>
    /// <param name="mark">The decimal mark, if the user has stated it.</param>
    public NumberColumn(NumberTable table, int column, char? mark)
    {
        sheet = table.Sheet;
        this.column = column;
        firstRow = table.FirstRow;
        Name = table.NameOf(column);
        Description = $"column {table.Describe(column)}";
        NumberText[] cells =
        [
            .. Enumerable.Range(firstRow, sheet.Rows - firstRow).Select(row => NumberText.Read(sheet[row, column])),
        ];
        mark ??= MarkOf(table, cells);
        Values = [.. cells.Select(cell => cell.With(mark))];
        foreach (
            int row in Enumerable
                .Range(0, firstRow)
                .Where(row => NumberText.Read(sheet[row, column]).IsNumber && row < firstRow - 1)
        )
        {
            Note(row, "above the header");
        }

        foreach (int index in Enumerable.Range(0, Values.Length).Where(index => double.IsNaN(Values[index])))
        {
            Note(firstRow + index, NumberText.IsMissing(sheet[firstRow + index, column]) ? "missing" : "not a number");
        }

        SkipSummaries();
        if (Values.All(double.IsNaN))
        {
            throw new ImportException(sheet.Path, $"{Description} holds no numbers");
        }
    }

    public string? Name { get; }

    public string Description { get; }

    /// <summary>One for each row of data; NaN where it was skipped.</summary>
    public double[] Values { get; }

    public IReadOnlyList<Skipped> Skipped => [.. skipped.Values];

    /// <summary>Whether a cell labels a total or a mean.</summary>
    public static bool IsSummary(ReadOnlySpan<char> cell) => Summary().IsMatch(cell);

    public void Skip(int index, string reason)
    {
        Values[index] = double.NaN;
        Note(firstRow + index, reason);
    }

    public ImportException Error(int index, string problem) =>
        sheet.Error(firstRow + index, $"{Wording.Quote(sheet[firstRow + index, column].ToString())} {problem}");

    private void Note(int row, string reason) =>
        skipped[reason] = skipped.TryGetValue(reason, out Skipped? earlier)
            ? earlier with
            {
                Count = earlier.Count + 1,
            }
            : new Skipped(reason, 1, sheet.LineOf(row), sheet[row, column].ToString());

    /// <summary>The column's own numbers show the mark, or else those of the other columns, or else custom.</summary>
    private char? MarkOf(NumberTable table, NumberText[] cells)
    {
        int ambiguous = Array.FindIndex(cells, cell => cell.IsAmbiguous);
        IEnumerable<NumberText> neighbours = Enumerable
            .Range(firstRow, Math.Min(cells.Length, 1000))
            .SelectMany(_ => table.Candidates, (row, other) => NumberText.Read(sheet[row, other]));
        return ambiguous < 0
            ? null
            : DecimalMark.ShownBy(cells)
                ?? DecimalMark.ShownBy(neighbours)
                ?? DecimalMark.Usual(sheet, cells)
                ?? throw Error(
                    ambiguous,
                    "may have three decimals or be in the thousands; "
                        + $"say {Wording.Setting("decimal")} . or {Wording.Setting("decimal")} ,"
                );
    }

    /// <summary>The last rows of a spreadsheet often hold a total or a mean, with a label or without.</summary>
    private void SkipSummaries()
    {
        for (int index = Values.Length - 1; index >= Math.Max(1, Values.Length - 10); index--)
        {
            if (!double.IsNaN(Values[index]) && (sheet.Cells(firstRow + index).Any(Summary().IsMatch) || IsSum(index)))
            {
                Skip(index, "a total or other summary");
            }
        }

        bool IsSum(int index) =>
            index >= 10
            && Values[index] != 0
            && Values.Skip(index + 1).All(double.IsNaN)
            && Values.Take(index).Count(value => Math.Abs(value) > 0) >= 10
            && Values.Take(index).All(value => value is not < 0)
            && Math.Abs(Values.Take(index).Where(double.IsFinite).Sum() / Values[index] - 1) < 1e-9;
    }

    [GeneratedRegex(
        @"^(grand |sub)?(totals?|sum|mean|average|median|summe|gesamt|somme|suma|totale)\s*:?\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Summary();
}

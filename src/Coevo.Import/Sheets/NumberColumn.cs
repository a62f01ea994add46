using System.Text.RegularExpressions;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>One column of numbers from a user's file, and an account of the cells that gave none.</summary>
internal sealed partial class NumberColumn
{
    /// <summary>With fewer values above it, a value can be their sum by chance.</summary>
    private const int FewestSummed = 10;

    /// <summary>By this word for the missing values, a user says that all numbers are meant as they stand.</summary>
    public const string NoCode = "none";

    private readonly Sheet sheet;
    private readonly bool hasNoCode;
    private readonly int firstRow;
    private readonly Notes skipped = new();

    /// <param name="column">Its number, from 0.</param>
    /// <param name="file">What the user has said of the decimal mark and of missing values.</param>
    public NumberColumn(NumberTable table, int column, DataFile file)
    {
        sheet = table.Sheet;
        firstRow = table.FirstRow;
        Column = column;
        Name = table.NameOf(column);
        Description = $"column {table.Describe(column)}";
        Values = DecimalMark.ReadColumn(table, column, file.DecimalMark);
        foreach (int row in Enumerable.Range(0, Math.Max(0, firstRow - 1)).Where(row => sheet.NumberAt(row, column).IsNumber))
        {
            skipped.Add("above the header", sheet.LineOf(row), sheet.Use(row, column));
        }

        SkipMissing(file);
        if (!sheet.IsGiven)
        {
            SkipTotals();
        }

        if (Values.All(double.IsNaN))
        {
            throw new BadInputException(sheet.Path, $"{Description} holds no numbers");
        }

        hasNoCode = file.Missing.Contains(NoCode, StringComparer.OrdinalIgnoreCase);
    }

    public int Column { get; }

    public string? Name { get; }

    public string Description { get; }

    /// <summary>One for each row of data; NaN where it was skipped.</summary>
    public double[] Values { get; }

    public IReadOnlyList<Note> Skipped => skipped.All;

    public void Skip(int index, string reason)
    {
        Values[index] = double.NaN;
        skipped.Add(reason, sheet.LineOf(firstRow + index), sheet[firstRow + index, Column]);
    }

    public BadInputException Error(int index, string problem) => sheet.Error(firstRow + index, Column, problem);

    /// <summary>
    /// Refuses a likely code for missing values among those that are not skipped, as it would spoil any result.
    /// </summary>
    public void RefuseLikelyCodes()
    {
        double[] kept = [.. Values.Where(double.IsFinite)];
        foreach (double code in (kept is [] || hasNoCode ? [] : (double[])[kept.Min(), kept.Max()]).Where(IsLikelyCode))
        {
            string missing = Wording.Setting("missing");
            throw Error(
                Array.IndexOf(Values, code),
                Invariant($"looks like a code for a missing value; say {missing} {code} if it is one, or else {missing} {NoCode}")
            );
        }
    }

    /// <summary>Where there are no times, an empty line may be a missing value, or may begin something else.</summary>
    public void NoteEmptyLines()
    {
        for (int row = firstRow + 1; row < sheet.Rows; row++)
        {
            if (sheet.FollowsEmptyLine(row) && double.IsFinite(Values[row - firstRow]))
            {
                sheet.Notes.Add("Empty lines among the values were passed over; NA marks a missing value", sheet.LineOf(row) - 1);
            }
        }
    }

    private void SkipMissing(DataFile file)
    {
        double[] codes = [.. file.Missing.Select(code => NumberText.Read(code.Trim()).With(file.DecimalMark))];
        var words = file.Missing.ToHashSet().GetAlternateLookup<ReadOnlySpan<char>>();
        for (int index = 0; index < Values.Length; index++)
        {
            bool isNumber = !double.IsNaN(Values[index]);
            ReadOnlySpan<char> cell = isNumber && sheet.IsGiven ? [] : sheet[firstRow + index, Column];
            if (words.Contains(cell) || (isNumber ? codes.Contains(Values[index]) : NumberText.IsMissing(cell)))
            {
                Skip(index, "missing");
            }
            else if (!isNumber)
            {
                Skip(index, "not a number");
            }
        }
    }

    /// <summary>A label that half of the rows have describes the data, and marks no total.</summary>
    private void SkipTotals()
    {
        const string Reason = "a total or other summary";
        int[] labelled =
        [
            .. Enumerable.Range(0, Values.Length).Where(index => double.IsFinite(Values[index]) && HasLabel(index)),
        ];
        foreach (int index in labelled.Where(_ => 2 * labelled.Length < Values.Length))
        {
            Skip(index, Reason);
        }

        int last = Array.FindLastIndex(Values, double.IsFinite);
        IEnumerable<double> above = Values.Take(last).Where(value => Math.Abs(value) > 0);
        double miss = above.Count() < 3 ? 1 : Math.Abs(above.Sum() / Values[last] - 1);
        if (miss < 1e-9 && above.Count() >= FewestSummed && above.All(value => value > 0))
        {
            Skip(last, Reason);
        }
        else if (miss < 1e-3)
        {
            sheet.Note(firstRow + last, Column, "The last value was kept, although it may be the sum of those above it");
        }
    }

    private bool HasLabel(int index)
    {
        for (int column = 0; column < sheet.Width(firstRow + index); column++)
        {
            if (column != Column && Sheet.IsSummary(sheet[firstRow + index, column]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A code for a missing value lies at one end of the values. It is all nines, or recurs far from the rest.</summary>
    private bool IsLikelyCode(double extreme)
    {
        IEnumerable<double> distances = Values.Select(value => Math.Abs(value - extreme)).Where(distance => distance > 0);
        double nearest = distances.DefaultIfEmpty().Min();
        double spread = distances.DefaultIfEmpty().Max() - nearest;
        bool isApart = spread > 0 && nearest > spread;
        return Nines().IsMatch(Invariant($"{extreme}"))
            ? extreme <= -99 || nearest > spread / 10
            : isApart && Values.AsSpan().Count(extreme) > 1;
    }

    [GeneratedRegex(@"^-?9\.?9[9.]*\z")]
    public static partial Regex Nines();
}

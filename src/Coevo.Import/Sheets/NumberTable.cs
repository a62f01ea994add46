using System.Text.RegularExpressions;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Finds the header and the columns of numbers in a user's sheet, below any titles and notes.</summary>
internal sealed partial class NumberTable
{
    private const int SampledRows = 2000;

    private readonly Sheet sheet;
    private readonly int[] numeric;
    private readonly int width;

    /// <summary>The rows that may name the columns: a row of groups, the names, a row of units.</summary>
    private readonly List<string[]> headers;
    private readonly int[] headerRows;

    /// <summary>It is 1 if the last of those rows lacks the cell above the names of the rows.</summary>
    private readonly int shift;

    /// <param name="header">The row of the names, or -1 for none, if the caller knows it. There need then be no numbers.</param>
    public NumberTable(Sheet sheet, int? header = null)
    {
        this.sheet = sheet;
        int[] sample =
        [
            .. Enumerable
                .Range(0, sheet.Rows)
                .Where(row => row < Sheet.MostTitleRows || row % (sheet.Rows / SampledRows + 1) == 0)
                .Skip(sheet.IsGiven ? 1 : 0),
        ];
        numeric =
        [
            .. Enumerable
                .Range(0, sample.Select(sheet.Width).DefaultIfEmpty().Max())
                .Where(column => HoldsNumbers(sample, column)),
        ];
        header ??= sheet.IsGiven && numeric.Length > 0 ? 0 : null;
        if (numeric.Length == 0 && header is null)
        {
            throw new BadInputException(
                sheet.Path,
                sheet.Rows == 0
                    ? "the file is empty"
                    : $"there is no column of numbers in this {(sheet.IsGiven ? "table" : "file")}"
            );
        }

        FirstRow = header + 1 ?? FindFirstRow();
        width = sheet.UsualWidth(sample.Where(row => row >= FirstRow));
        headerRows =
        [
            .. Enumerable.Range(0, FirstRow).TakeLast(3).Where(row => header is null ? NamesColumns(row) : row == header),
        ];
        headers = [.. headerRows.Select(sheet.Cells)];
        if (headers.Count == 0 && sheet.Comment is [not "", ..] && sheet.Comment.Length == width)
        {
            headers.Add(sheet.Comment);
        }

        // R's write.table leaves the column of row names out of the header.
        if (
            headers is [.., string[] last]
            && last.Length == width - 1
            && (header is null || width > 2 || sheet.CountsRows(FirstRow))
            && (sheet.Separator is ' ' or '\t' || sheet.CountsRows(FirstRow))
        )
        {
            headers[^1] = ["", .. last];
            shift = 1;
        }

        Names = headers.LastOrDefault(row =>
            !row.All(cell => cell == "" || Unit().IsMatch(cell))
            && row.Count(cell => cell != "") == headers.Max(other => other.Count(cell => cell != ""))
        ) ?? headers.FirstOrDefault([]);
        RefuseSplitNumbers();
    }

    public Sheet Sheet => sheet;

    /// <summary>The first row of data.</summary>
    public int FirstRow { get; }

    /// <summary>They are empty without a header.</summary>
    public string[] Names { get; }

    /// <summary>The columns of numbers, without the nameless row numbers of R and pandas.</summary>
    public int[] Candidates => numeric.Length > 1 && HasRowNames ? [.. numeric.Where(column => column > 0)] : numeric;

    /// <summary>The column of a name or a number, or else the only candidate that is not taken.</summary>
    public int Choose(string? wanted, params int[] taken)
    {
        int[] candidates = [.. Candidates.Except(taken)];
        string list = List(candidates);
        if (wanted is null)
        {
            string hint =
                sheet.Separator == ',' && Names.Length == 0
                    ? $". If the commas are decimal marks, say {Wording.Setting("decimal")} ,"
                    : "";
            return candidates is [int only]
                ? only
                : throw new BadInputException(
                    sheet.Path,
                    candidates.Length == 0
                        ? "there is only one column of numbers"
                        : $"there are numbers in the columns {list}; choose one with {Wording.Setting("column")}{hint}"
                );
        }

        int[] named = Named(name => name == wanted) is [_, ..] exact ? exact : Named(name => Plain(name) == Plain(wanted));
        return named switch
        {
            [int only] => only,
            [_, _, ..] => throw new BadInputException(
                sheet.Path,
                $"the columns {Wording.Join([.. named.Select(column => Invariant($"{column + 1}"))], "and")} "
                    + $"are all named {Wording.Quote(wanted)}; choose one by its number"
            ),
            _ when Numbered(wanted) is int column => column,
            _ => throw new BadInputException(
                sheet.Path,
                $"there is no column {Wording.Quote(wanted)}{(list == "" ? "" : $"; the numbers are in {list}")}"
            ),
        };

        static string Plain(string name) => name.Trim('#', ' ', '"').ToUpperInvariant();
        int[] Named(Predicate<string> matches) =>
            [.. headers.SelectMany(row => row.Index()).Where(cell => matches(cell.Item)).Select(cell => cell.Index).Distinct()];
    }

    /// <summary>The one column of a name, or else several with commas between them.</summary>
    public int[] ChooseSeveral(string wanted) =>
        Names.Contains(wanted, StringComparer.OrdinalIgnoreCase)
            ? [Choose(wanted)]
            : [.. wanted.Split(',', StringSplitOptions.TrimEntries).Select(name => Choose(name))];

    /// <summary>Closes the account of the file, once the given columns have been read.</summary>
    public string[] Notes(params int[] columns)
    {
        int named = headers.IndexOf(Names);
        int top = named >= 0 && named < headerRows.Length ? headerRows[named] : FirstRow;
        int lacking = named == headers.Count - 1 ? shift : 0;
        foreach (int column in columns.Select(column => column - lacking).Where(column => top < FirstRow && column >= 0))
        {
            if (sheet.Use(top, column).TrimStart("+-−.") is [>= '0' and <= '9', ..] && !sheet.IsGiven)
            {
                sheet.Note(top, column, "What begins as a number was taken for the name of its column");
            }
        }

        sheet.NoteTheRest(top, sheet.Rows);
        return sheet.Notes.Sentences;
    }

    public string? NameOf(int column) => Names.ElementAtOrDefault(column) is [_, ..] name ? name : null;

    public string Describe(int column) => NameOf(column) is { } name ? Wording.Quote(name) : Invariant($"{column + 1}");

    /// <summary>The column of a number from 1. Where a program has labelled the columns by numbers, only those count.</summary>
    private int? Numbered(string wanted)
    {
        bool hasNumbersForLabels = sheet.IsGiven && Names.Any(name => int.TryParse(name, out _));
        return
            !hasNumbersForLabels
            && int.TryParse(wanted, out int number)
            && number >= 1
            && number <= Math.Max(width, numeric[^1] + 1)
            ? number - 1
            : null;
    }

    private bool IsNumber(int row, int column) => sheet.NumberAt(row, column).IsNumber;

    private bool IsWord(int row, int column) => !IsNumber(row, column) && !NumberText.IsMissing(sheet[row, column]);

    private bool HoldsNumbers(int[] sample, int column)
    {
        // Notes above a table can have a number in a column of words, and titles are words above a column of numbers.
        int[] below = [.. sample.SkipWhile(row => !IsNumber(row, column))];
        int numbers = below.Count(row => IsNumber(row, column));
        return numbers > 0
            && numbers >= below.Count(row => IsWord(row, column))
            && (
                numbers > 2
                || 4 * numbers >= sample.Length
                || below.Length == numbers && sample.Count(row => IsWord(row, column)) < 4
            );
    }

    private bool HasNumbers(int row) => numeric.Any(column => IsNumber(row, column));

    private bool NamesColumns(int row) =>
        (!HasNumbers(row) && numeric.Any(column => IsWord(row, column)) && sheet.Width(row) >= numeric[^1])
        || HasNumbersForNames(row);

    /// <summary>
    /// Whether the names are numbers, as pandas writes them, or as years are next to a name above a column of numbers.
    /// </summary>
    private bool HasNumbersForNames(int row) =>
        row + 1 < sheet.Rows
        && Enumerable.Range(0, row).All(above => !HasNumbers(above) && sheet.Width(above) < sheet.Width(row))
        && numeric is [0, _, ..]
        && (IsWord(row, 0) || sheet[row, 0].IsEmpty && sheet.CountsRows(row + 1));

    /// <summary>Below the last header that has only notes above it. Notes can hold numbers, as in "Year, 2024".</summary>
    private int FindFirstRow()
    {
        int first = 0;
        bool named = false;
        List<int> withNumbers = [];
        for (int row = 0; row < Math.Min(Sheet.MostTitleRows, sheet.Rows - 1); row++)
        {
            if (NamesColumns(row))
            {
                bool IsNote(int above) => sheet.Width(above) < sheet.Width(row) - 1 || sheet.IsCaption(above);
                bool apart = withNumbers is [.., int last] && sheet.LineOf(row) - sheet.LineOf(last) > row - last;
                bool few =
                    2 * withNumbers.Count < sheet.Rows - row
                    && sheet.Width(row) > 1
                    && !sheet[row, numeric[^1]].ContainsAnyInRange('0', '9');
                if (withNumbers.TrueForAll(IsNote) || (few && (apart || (!named && row < 10))))
                {
                    first = row + 1;
                    named = true;
                    withNumbers.Clear();
                }
            }
            else if (HasNumbers(row))
            {
                withNumbers.Add(row);
            }
        }

        return named ? first : Enumerable.Range(0, sheet.Rows).First(HasNumbers);
    }

    /// <summary>An unquoted 12,5 or 1,234 in a comma-separated file would be read as 12 or 1.</summary>
    private void RefuseSplitNumbers()
    {
        int named = headers.Select(row => row.Length).DefaultIfEmpty(width).Max();
        for (int row = FirstRow; sheet.Separator == ',' && headers.Count > 0 && row < sheet.Rows; row++)
        {
            if (
                sheet.Width(row) > named
                && Enumerable.Range(0, sheet.Width(row) - 1).Any(column => IsNumber(row, column) && IsNumber(row, column + 1))
            )
            {
                throw sheet.Error(
                    row,
                    "this line has more cells than the header; put quotes around numbers and names with commas"
                );
            }
        }
    }

    /// <summary>A unit, or the format of a column in the RDB files of the US Geological Survey, such as 12n.</summary>
    [GeneratedRegex(@"^(\(.*\)|\[.*\]|\p{Ll}{1,2}|%|[0-9]+[sdn])\z")]
    private static partial Regex Unit();
}

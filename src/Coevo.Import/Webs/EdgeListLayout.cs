using System.Text.RegularExpressions;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Finds the <see cref="EdgeList"/> in a sheet.</summary>
internal sealed partial class EdgeListLayout(Sheet sheet, WebReading reading)
{
    private const int MostRowsAbove = 30;
    private const int SampledRows = 2000;

    private readonly int width = sheet.UsualWidth(
        Enumerable.Range(0, sheet.Rows).Take(SampledRows).Where(row => sheet.Width(row) > 1)
    );

    /// <summary>The row after the last link.</summary>
    public int End { get; } = sheet.EndOfTable();

    /// <summary>The list whose header names its two columns; null if there is no such header.</summary>
    public EdgeList? ByHeader()
    {
        // A comment above the table is row -1.
        IEnumerable<int> rows = sheet.IsGiven ? [0] : Enumerable.Range(0, Math.Min(MostRowsAbove, End)).Append(-1);
        foreach (int row in rows.Where(_ => reading.HasHeader != false))
        {
            string[] cells = HeaderAt(row);
            bool isTold = reading.Columns is not null || reading.HasHeader == true;
            if (
                EndsNamedBy(cells, row + 1) is [(int first, int second), ..]
                && (isTold || !Recurs(row, cells[first], cells[second]))
            )
            {
                return new EdgeList(cells, row + 1, first, second, IsDeclared: true);
            }
        }

        return null;
    }

    /// <summary>Finds the columns of a list whose header says nothing, or that has none.</summary>
    public EdgeList ByContent()
    {
        if (width < 2 || (width == 2 && sheet[0, 0].IsEmpty && sheet.CountsRows(1)))
        {
            throw sheet.Error(0, "an edge list needs two columns, and a matrix more; this file has only one");
        }

        int top = sheet.IsGiven ? 0 : Enumerable.Range(0, sheet.Rows).Where(row => sheet.Width(row) > 1).OrderBy(IsTitle).First();
        string[] header = reading.HasHeader ?? (sheet.IsGiven || IsHeader(top)) ? HeaderAt(top) : [];
        int firstRow = header.Length > 0 ? top + 1 : top;
        if (reading.Columns is [string one, string other])
        {
            return new EdgeList(header, firstRow, Numbered(one, top), Numbered(other, top), IsDeclared: true);
        }

        bool isNumbered =
            header is ["" or "Unnamed: 0", _, _, ..]
            || (width > 2 && sheet.CountsRows(firstRow) && !HoldsNumbers(1, firstRow) && !HoldsNumbers(2, firstRow));
        int start = isNumbered ? 1 : 0;
        int[] words =
        [
            .. Enumerable
                .Range(start, width - start)
                .Where(column =>
                    !HoldsNumbers(column, firstRow) && !HoldsVerbs(column, firstRow) && !IsConstant(column, firstRow)
                ),
        ];
        if (words.Length > 2 && Sample(firstRow).Count(row => sheet.Width(row) > 1) == 1)
        {
            throw sheet.Error(
                firstRow,
                "this one row of names is either a header without a table or a single link; "
                    + $"for a link, name its two columns with {Wording.Setting("columns")}"
            );
        }

        if (words.Length > 2 && !AreLikelyEnds(start, header, firstRow))
        {
            IEnumerable<string> names = words
                .Take(12)
                .Select(column => header.Length > column ? Wording.Quote(header[column]) : Invariant($"{column + 1}"));
            throw new BadInputException(
                sheet.Path,
                $"the columns {Wording.Join([.. names], "and")} could all hold taxa; "
                    + $"name the two ends of a link with {Wording.Setting("columns")}"
            );
        }

        return words.Length == 2
            ? new(header, firstRow, words[0], words[1], false)
            : new(header, firstRow, start, start + 1, false);
    }

    public IEnumerable<int> Sample(int firstRow) => Enumerable.Range(firstRow, Math.Clamp(End - firstRow, 0, SampledRows));

    public bool HoldsNumbers(int column, int firstRow) =>
        Sample(firstRow).Count(row => sheet.NumberAt(row, column).IsNumber)
        > 4 * Sample(firstRow).Count(row => LinkEntry.IsWord(sheet, row, column) || sheet[row, column] is "x" or "X");

    /// <summary>Whether a column says what kind of link each row is, as with "eats".</summary>
    public bool HoldsVerbs(int column, int firstRow) =>
        4 * Sample(firstRow).Count(row => FeedingSide.SubjectEats(sheet[row, column]) is not null)
        > Sample(firstRow).Count(row => !sheet[row, column].IsEmpty);

    /// <summary>Files that were joined have their header several times.</summary>
    public bool IsRepeatOf(int header, int row) =>
        header >= 0
        && sheet.Width(row) == sheet.Width(header)
        && Enumerable.Range(0, sheet.Width(row)).All(column => sheet[row, column].SequenceEqual(sheet[header, column]));

    /// <summary>
    /// Among more columns of words, the first two are the ends of the links only if the header names taxa in no other, and some
    /// species stands in both or their headers are those of a pair.
    /// </summary>
    private bool AreLikelyEnds(int first, string[] header, int firstRow)
    {
        IEnumerable<string> NamesIn(int column) =>
            Sample(firstRow).Select(row => sheet[row, column].ToString()).Where(name => name != "");
        bool isPair = header.Length > first + 1 && Generic().IsMatch(header[first]) && Generic().IsMatch(header[first + 1]);
        return !header.Skip(first + 2).Any(FeedingSide.NamesTaxa)
            && (isPair || NamesIn(first).Intersect(NamesIn(first + 1), StringComparer.OrdinalIgnoreCase).Any());
    }

    private int Numbered(string column, int top) =>
        int.TryParse(column, out int number) && number >= 1 && number <= width
            ? number - 1
            : throw new BadInputException(
                sheet.Path,
                $"there is no column {Wording.Quote(column)}; {sheet.NameOf(top)} has "
                    + string.Join(", ", sheet.Cells(top).Take(12).Select(Wording.Quote))
            );

    /// <summary>A first row is no link if it has words above numbers, or names that never recur while most others do.</summary>
    private bool IsHeader(int top)
    {
        string[] cells = HeaderAt(top);
        if (cells[0] == "" || Recurs(top, cells[0], cells[1]))
        {
            return cells[0] == "";
        }

        string[] names = [.. Sample(top + 1).SelectMany(row => sheet.Cells(row).Take(2))];
        bool IsWord(string cell) => !NumberText.Read(cell).IsNumber && !NumberText.IsMissing(cell);
        bool isHeader =
            cells.Index().Any(cell => IsWord(cell.Item) && HoldsNumbers(cell.Index, top + 1))
            || (Generic().IsMatch(cells[0]) && Generic().IsMatch(cells[1]))
            || (End - top > 10 && !HoldsNumbers(0, top + 1) && names.Distinct().Count() < 0.6 * names.Length);
        if (isHeader)
        {
            string reason = $"The first row was taken for a header; {Wording.Setting("header")} no makes it a link";
            sheet.Notes.Add(reason, sheet.LineOf(top), string.Join(", ", cells.Take(3)));
        }

        return isHeader;
    }

    /// <summary>One word in every row of a long list is a site or a kind of link, not a taxon.</summary>
    private bool IsConstant(int column, int firstRow) =>
        End - firstRow > 10
        && Enumerable.Range(firstRow, End - firstRow).All(row => sheet[row, column].SequenceEqual(sheet[firstRow, column]));

    /// <summary>R's write.table leaves the column of row names out of the header.</summary>
    private string[] HeaderAt(int row)
    {
        string[] cells = row < 0 ? sheet.Comment : sheet.Cells(row);
        return cells.Length == width - 1 && width > 2 && sheet.CountsRows(row + 1) ? ["", .. cells] : cells;
    }

    /// <summary>A title with a comma in it, or a line such as "Exported:, 2024", set apart from a longer table.</summary>
    private bool IsTitle(int row)
    {
        if (row + 1 == sheet.Rows || row >= MostRowsAbove)
        {
            return false;
        }

        bool isApart = row < 5 && sheet.FollowsEmptyLine(row + 1) && sheet[row, 0].Contains(' ');
        return sheet.IsCaption(row) || sheet.Width(row) > width + 1 || (isApart && !Recurs(row, sheet.Cells(row)[..2]));
    }

    /// <summary>Names that come again further down are taxa, even if they are called prey and predator.</summary>
    private bool Recurs(int row, params string[] names)
    {
        bool Has(int below, int column) =>
            names.Any(name => name != "" && sheet[below, column].Equals(name, StringComparison.OrdinalIgnoreCase));
        return Enumerable
            .Range(row + 1, sheet.Rows - row - 1)
            .Any(below => (Has(below, 0) || Has(below, 1) || Has(below, 2)) && !IsRepeatOf(row, below));
    }

    /// <summary>The pairs of columns in a header, the best first. Ids are best only if no more rows have names.</summary>
    private (int First, int Second)[] EndsNamedBy(string[] cells, int firstRow)
    {
        if (reading.Columns is [string one, string other])
        {
            int first = Array.FindIndex(cells, cell => cell.Equals(one, StringComparison.OrdinalIgnoreCase));
            int second = Array.FindIndex(cells, cell => cell.Equals(other, StringComparison.OrdinalIgnoreCase));
            return first >= 0 && second >= 0 && (sheet.IsGiven || !int.TryParse(one, out _)) ? [(first, second)] : [];
        }

        // A wide table has several columns for each side, such as con.taxonomy and con.mass.
        (int Column, string Name)[] named = [.. cells.Take(200).Index().Where(cell => FeedingSide.NamesTaxa(cell.Item))];
        return
        [
            .. from left in named
            from right in named
            where left.Column < right.Column && FeedingSide.AreOpposite(left.Name, right.Name)
            let detail = FeedingSide.DetailOf(left.Name)
            let filled = Sample(firstRow)
                .Count(row => !TaxonNames.IsAbsent(sheet[row, left.Column]) && !TaxonNames.IsAbsent(sheet[row, right.Column]))
            orderby FeedingSide.RoleOf(left.Name) is null, detail != FeedingSide.DetailOf(right.Name), filled descending, detail
                is not ("" or "NODE" or "NODEID")
            select FeedingSide.IsSource(right.Name) ? (right.Column, left.Column) : (left.Column, right.Column),
        ];
    }

    [GeneratedRegex(
        @"^((v|x|var|col|column|node|vertex|taxon|species|sp|name|id)[\W_]*[12abij]|[ij]|row|col|column|first|second)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Generic();
}

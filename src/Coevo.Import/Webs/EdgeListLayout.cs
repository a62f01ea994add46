using System.Text.RegularExpressions;
using Coevo.Import.Sheets;
using Coevo.Import.Text;

namespace Coevo.Import.Webs;

/// <summary>Finds the header of an edge list and the two columns that name the ends of its links.</summary>
internal sealed partial class EdgeListLayout
{
    private const int MostRowsAbove = 30;
    private const int SampledRows = 2000;

    private readonly Sheet sheet;
    private readonly WebReading reading;
    private readonly int width;

    public EdgeListLayout(Sheet sheet, WebReading reading)
    {
        this.sheet = sheet;
        this.reading = reading;
        width = sheet.UsualWidth(Sample(0).Where(row => sheet.Width(row) > 1));

        // A comment above the table is row -1.
        foreach (
            int row in Enumerable.Range(0, Math.Min(MostRowsAbove, sheet.Rows)).Append(-1).Where(_ => reading.HasHeader != false)
        )
        {
            string[] cells = HeaderAt(row);
            if (
                EndsNamedBy(cells) is (int first, int second) ends
                && (reading is { Columns: not null } or { HasHeader: true } || !Recurs(row, cells[first], cells[second]))
            )
            {
                IsDeclared = true;
                Header = cells;
                FirstRow = row + 1;
                Ends = ends;
                return;
            }
        }

        IsDeclared = reading.Columns is not null;
    }

    /// <summary>Whether the header or the user names the two columns.</summary>
    public bool IsDeclared { get; }

    /// <summary>Empty if there is none.</summary>
    public string[] Header { get; private set; } = [];

    public int FirstRow { get; private set; }

    /// <summary>The two columns. Of a source and a target, the source is first.</summary>
    public (int First, int Second)? Ends { get; private set; }

    public static bool IsSource(string header) => Source().IsMatch(header);

    public bool HoldsNumbers(int column) =>
        Sample(FirstRow)
            .Select(row =>
                NumberText.Read(sheet[row, column]).IsNumber ? 1
                : NumberText.IsMissing(sheet[row, column]) ? 0
                : -4
            )
            .Sum() > 0;

    /// <summary>For a list whose header says nothing, or that has none. Returns the header if it was only a guess.</summary>
    public string? Infer()
    {
        if (width < 2 || (width == 2 && sheet[0, 0].IsEmpty && sheet.CountsRows(1)))
        {
            throw sheet.Error(0, "an edge list needs two columns, and a matrix more; this file has only one");
        }

        int top = Enumerable.Range(0, sheet.Rows).Where(row => sheet.Width(row) > 1).OrderBy(IsNote).First();
        string[] cells = HeaderAt(top);
        FirstRow = top + 1;
        bool unrelated = !Recurs(top, cells[0], cells[1]);
        bool certain =
            cells[0] == ""
            || (
                unrelated
                && cells
                    .Index()
                    .Any(cell =>
                        !NumberText.Read(cell.Item).IsNumber && !NumberText.IsMissing(cell.Item) && HoldsNumbers(cell.Index)
                    )
            );
        bool generic = unrelated && Generic().IsMatch(cells[0]) && Generic().IsMatch(cells[1]);
        bool guessed = unrelated && sheet.Rows - top > 10 && !HoldsNumbers(0) && MostNamesRecur(top);
        (Header, FirstRow) = reading.HasHeader ?? (certain || generic || guessed) ? (cells, top + 1) : ([], top);

        int start =
            Header is ["" or "Unnamed: 0", _, _, ..]
            || (width > 2 && sheet.CountsRows(FirstRow) && !HoldsNumbers(1) && !HoldsNumbers(2))
                ? 1
                : 0;
        int[] words =
        [
            .. Enumerable
                .Range(0, width)
                .Skip(start)
                .Where(column =>
                    !HoldsNumbers(column) && !FeedingSide.IsVerb(sheet[sheet.Rows - 1, column]) && !IsConstant(column)
                ),
        ];
        Ends =
            reading.Columns is [string one, string other] ? (Numbered(one), Numbered(other))
            : words is [int first, int second] ? (first, second)
            : (start, start + 1);
        return reading.HasHeader is null && guessed && !certain && !generic ? string.Join(", ", cells.Take(3)) : null;

        int Numbered(string column) =>
            int.TryParse(column, out int number) && number >= 1 && number <= width
                ? number - 1
                : throw new ImportException(
                    sheet.Path,
                    $"there is no column {Wording.Quote(column)}; {sheet.NameOf(top)} has "
                        + string.Join(", ", cells.Take(12).Select(Wording.Quote))
                );
    }

    private IEnumerable<int> Sample(int from) => Enumerable.Range(from, Math.Min(SampledRows, sheet.Rows - from));

    /// <summary>One word in every row of a long list is a site or a kind of link, not a taxon.</summary>
    private bool IsConstant(int column) =>
        sheet.Rows - FirstRow > 10
        && Enumerable
            .Range(FirstRow, sheet.Rows - FirstRow)
            .All(row => sheet[row, column].SequenceEqual(sheet[FirstRow, column]));

    /// <summary>R's write.table leaves the column of row names out of the header.</summary>
    private string[] HeaderAt(int row)
    {
        string[] cells = row < 0 ? sheet.Comment : sheet.Cells(row);
        return cells.Length == width - 1 && width > 2 && row + 1 < sheet.Rows && sheet.CountsRows(row + 1)
            ? ["", .. cells]
            : cells;
    }

    /// <summary>A title with a comma in it, or a line such as "Exported:, 2024", set apart from a longer table.</summary>
    private bool IsNote(int row) =>
        row + 1 < sheet.Rows
        && row < MostRowsAbove
        && (
            sheet[row, 0].EndsWith(':')
            || (
                row < 5
                && sheet.LineOf(row + 1) > sheet.LineOf(row) + 1
                && !Recurs(row, sheet.Cells(row)[..2])
                && sheet[row, 0].Contains(' ')
            )
            || sheet.Width(row) > width + 1
        );

    /// <summary>Names that come again further down are taxa, even if they are called prey and predator.</summary>
    private bool Recurs(int row, params string[] names) =>
        Enumerable
            .Range(row + 1, sheet.Rows - row - 1)
            .Any(below =>
                Enumerable
                    .Range(0, Math.Min(3, sheet.Width(below)))
                    .Any(column =>
                        names.Any(name => sheet[below, column].Equals(name, StringComparison.OrdinalIgnoreCase))
                        && !IsRepeatOf(row, below)
                    )
            );

    /// <summary>Files that were joined have their header several times.</summary>
    public bool IsRepeatOf(int header, int row) =>
        header >= 0
        && sheet.Width(row) == sheet.Width(header)
        && Enumerable.Range(0, sheet.Width(row)).All(column => sheet[row, column].SequenceEqual(sheet[header, column]));

    /// <summary>In a well-connected web, a first row of two names that never come again is hardly a link.</summary>
    private bool MostNamesRecur(int top)
    {
        string[] names = [.. Sample(top + 1).SelectMany(row => sheet.Cells(row).Take(2))];
        return names.Distinct().Count() < 0.6 * names.Length;
    }

    private (int First, int Second)? EndsNamedBy(string[] cells)
    {
        int Named(Predicate<string> matches) => Array.FindIndex(cells, matches);
        if (reading.Columns is [string one, string other])
        {
            int first = Named(cell => cell.Equals(one, StringComparison.OrdinalIgnoreCase));
            int second = Named(cell => cell.Equals(other, StringComparison.OrdinalIgnoreCase));
            return first >= 0 && second >= 0 && !int.TryParse(one, out _) ? (first, second) : null;
        }

        // A wide table has several columns for each side, such as con.taxonomy and con.mass.
        (int Column, bool Eats, string Detail)[] roles =
        [
            .. cells
                .Take(200)
                .Select((cell, i) => (i, Role: FeedingSide.RoleOf(cell)))
                .Where(cell => cell.Role is not null)
                .Select(cell => (cell.i, cell.Role!.Value.Eats, cell.Role.Value.Detail)),
        ];
        (int, int)? byRole = roles
            .SelectMany(
                left => roles.Where(right => right.Column > left.Column && right.Eats != left.Eats),
                (left, right) => (left, right)
            )
            .Where(pair => Identifying().IsMatch(pair.left.Detail) && Identifying().IsMatch(pair.right.Detail))
            .OrderBy(pair => pair.left.Detail != pair.right.Detail)
            .ThenBy(pair => pair.left.Detail.Length > 0 && !pair.left.Detail.Contains("NODE", StringComparison.Ordinal))
            .Select(pair => ((int, int)?)(pair.left.Column, pair.right.Column))
            .FirstOrDefault();
        return byRole ?? ((Named(IsSource), Named(Target().IsMatch)) is ( >= 0, >= 0) ends ? ends : null);
    }

    [GeneratedRegex(
        @"^(|NODE|TAX(ON|A|ONOMY)?|SP|SPP|SPECIES|GROUP|ITEM|SCIENTIFIC|LATIN|COMMON)(|ID|NAME|CODE|LABEL|NO|NUMBER)\z"
    )]
    private static partial Regex Identifying();

    [GeneratedRegex(@"^(source|from)[\W_]*(node|taxon|species)?[\W_]*(id|name)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Source();

    [GeneratedRegex(@"^(target|to)[\W_]*(node|taxon|species)?[\W_]*(id|name)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Target();

    [GeneratedRegex(
        @"^((v|x|var|col|column|node|vertex|taxon|species|sp|name|id)[\W_]*[12abij]|[ij]|row|col|column|first|second)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Generic();
}

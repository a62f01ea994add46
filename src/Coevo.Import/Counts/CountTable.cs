using System.Text.RegularExpressions;
using Coevo.Runs;

namespace Coevo.Import;

/// <summary>A user's table of counts: its header, the rows that were asked for, and which of its columns hold words.</summary>
internal sealed partial class CountTable
{
    private readonly CountQuery query;
    private readonly int end;

    public CountTable(CountQuery query)
    {
        this.query = query;
        Cells = Open(query);
        end = Sheet.EndOfTable();
        if (end <= Cells.FirstRow)
        {
            throw Error("there are no counts in this table");
        }

        Cells.RefuseLongRows(end - Cells.FirstRow);
        Rows = [.. Enumerable.Range(Cells.FirstRow, end - Cells.FirstRow)];
        Labels = [.. Enumerable.Range(0, Cells.Width).Where(HoldsWords)];
        int[] totals = [.. Rows.Where(IsTotal)];
        foreach (int row in totals)
        {
            Sheet.LeaveOutRow(row, Sheet.SummaryNote);
        }

        Rows = [.. Rows.Except(totals)];
        ILookup<int, string> wanted = query.Where.ToLookup(one => Cells.Find(one.Column), one => one.Value);
        foreach (IGrouping<int, string> values in wanted)
        {
            Rows = Pick(Rows, values);
        }

        Numbers = [.. Enumerable.Range(0, Cells.Width).Except(Labels).Where(column => !wanted.Contains(column))];
    }

    public NumberTable Cells { get; }

    public Sheet Sheet => Cells.Sheet;

    /// <summary>The rows of the sheet that count.</summary>
    public int[] Rows { get; }

    /// <summary>The columns of words, and that of the names of the rows.</summary>
    public int[] Labels { get; }

    /// <summary>The other columns, apart from those by which rows were picked.</summary>
    public int[] Numbers { get; }

    /// <summary>Whether a cell has a value, in any letter case, or as the same number.</summary>
    public bool Holds(int row, int column, string value) =>
        Sheet[row, column].Equals(value.Trim(), StringComparison.OrdinalIgnoreCase)
        || Sheet.NumberAt(row, column).With(query.File.DecimalMark) == NumberText.Read(value.Trim()).WithPoint;

    public bool IsMissing(int row, int column) =>
        NumberText.IsMissing(Sheet[row, column]) || query.File.Missing.Contains(Sheet[row, column].ToString());

    public bool AreDistinct(int column) => Rows.DistinctBy(row => Sheet[row, column].ToString()).Count() == Rows.Length;

    /// <summary>Whether a number of the column is no whole one, whichever the decimal mark is.</summary>
    public bool HasFractions(int column) =>
        Rows.Select(row => Sheet.NumberAt(row, column))
            .Any(cell => cell.IsNumber && !double.IsInteger(cell.WithPoint) && !double.IsInteger(cell.WithComma));

    /// <summary>The first few different cells of a column, for a message.</summary>
    public string ValuesIn(int column, int[] rows)
    {
        string[] values = [.. rows.Select(row => Wording.Quote(Sheet[row, column].ToString())).Distinct().Take(9)];
        return Wording.Join(values.Length > 8 ? [.. values[..8], "more"] : values, "and");
    }

    public BadInputException Error(string problem) => new(Sheet.Path, problem);

    public string[] Close() => Cells.NotesBeside(end - Cells.FirstRow);

    /// <summary>The header is the row with the columns that the user has named, or else the one above the numbers.</summary>
    private static NumberTable Open(CountQuery query)
    {
        Sheet sheet = query.File.ReadSheet();
        string[] named =
        [
            .. query.Columns.Concat(query.Where.Select(one => one.Column)).Where(name => !int.TryParse(name, out _)),
        ];
        bool NamesAll(int row) => named.All(name => sheet.Cells(row).Any(cell => NumberTable.IsCalled(cell, name)));
        int? namedHeader =
            sheet.IsGiven ? 0
            : named is [] ? null
            : sheet.FindHeader(NamesAll);
        if (namedHeader is { } header)
        {
            return new NumberTable(sheet, header);
        }

        if (sheet.HoldsOnlyWords)
        {
            if (query.Columns.Count == 0)
            {
                throw new BadInputException(
                    sheet.Path,
                    "there are no counts here. If each row is an individual, "
                        + $"name the column of its species with {Wording.Setting("columns")}."
                );
            }

            sheet.Note(0, 0, "The first row was taken for the header");
            return new NumberTable(sheet, 0);
        }

        NumberTable table = DataFile.TableOf(sheet);
        int first = table.FirstRow;
        RefuseCountsAboveHeader(table);

        // Sites and species can have numbers for names, above which a header would look like data.
        bool isHeader =
            table.Names is []
            && table.Sheet.Width(first) > 1
            && (
                Heading().IsMatch(table.Sheet[first, 0])
                || (query.Site is { } site && table.Sheet.Cells(first).Skip(1).Contains(site))
            );
        return isHeader ? new NumberTable(table.Sheet, first) : table;
    }

    /// <summary>
    /// A word among the first counts, such as "many", looks like a header below some notes, or below a row of groups.
    /// </summary>
    private static void RefuseCountsAboveHeader(NumberTable table)
    {
        Sheet sheet = table.Sheet;
        int above = table.FirstRow - 2;
        bool adjoins = above >= 0 && !sheet.FollowsEmptyLine(above + 1) && sheet.Width(above) == sheet.Width(table.FirstRow);
        bool HasCount() => !sheet.IsCaption(above) && table.Candidates.Any(column => sheet.NumberAt(above, column).IsNumber);
        bool IsTrueHeader() =>
            sheet.Cells(above) is [not "" and string first, ..] && Heading().IsMatch(first) && first != table.NameOf(0);
        if (adjoins && (HasCount() || IsTrueHeader()))
        {
            throw sheet.Error(
                above + 1,
                "this line has a word among the counts; if it is the header, put an empty line above it"
            );
        }
    }

    private bool HoldsWords(int column)
    {
        int numbers = Rows.Count(row => Sheet.NumberAt(row, column).IsNumber);
        return (column == 0 && Cells.HasRowNames && Cells.Width > 1)
            || Rows.Length - numbers - Rows.Count(row => IsMissing(row, column)) > numbers;
    }

    private bool IsTotal(int row) => Labels.Prepend(0).Any(column => Sheet.IsSummary(Sheet[row, column]));

    private int[] Pick(int[] rows, IGrouping<int, string> values) =>
        values.FirstOrDefault(value => !rows.Any(row => Holds(row, values.Key, value))) is { } absent
            ? throw Error(
                $"no row has {Wording.Quote(absent)} in the column {Cells.Describe(values.Key)}, "
                    + $"but there are {ValuesIn(values.Key, rows)}"
            )
            : [.. rows.Where(row => values.Any(value => Holds(row, values.Key, value)))];

    [GeneratedRegex(
        @"^#? ?(|species|taxon|taxa|otu|asv|site|plot|sample|station)[ _.]?(id|name|code)?\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Heading();
}

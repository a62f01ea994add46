using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>
/// Reads the counts of one community from a list, from a row or a column of a table of sites and species, or from a long table.
/// Whatever could be something other than a species is refused until the user has said what it is.
/// </summary>
internal sealed partial class CountReader
{
    private const string Shares = "Inference needs counts of individuals, and cannot take shares, cover or biomass.";

    private readonly CountQuery query;
    private readonly CountTable table;
    private readonly Sheet sheet;
    private readonly NumberTable cells;

    /// <summary>What the user has named as no species.</summary>
    private readonly HashSet<string> ignored;

    private CountReader(CountQuery query)
    {
        this.query = query;
        table = new CountTable(query);
        sheet = table.Sheet;
        cells = table.Cells;
        HashSet<string> names = new(
            [
                NumberColumn.NoCode,
                .. Enumerable.Range(0, cells.Width).Select(NameOf),
                .. query.Ignored.Count == 0
                    ? []
                    : table.Labels.Union([0]).SelectMany(_ => table.Rows, (column, row) => sheet[row, column].ToString()),
            ],
            StringComparer.OrdinalIgnoreCase
        );
        ignored = new(
            query.Ignored.SelectMany(one => names.Contains(one) ? [one] : one.Split(',', StringSplitOptions.TrimEntries)),
            StringComparer.OrdinalIgnoreCase
        );
        if (ignored.FirstOrDefault(one => !names.Contains(one)) is { } unknown)
        {
            throw table.Error($"there is no {Wording.Quote(unknown)} to ignore; {cells.ListOfColumns}");
        }
    }

    private static string Ignore => Wording.Setting("ignore");

    private int[] NumberColumns => [.. table.Numbers.Where(column => !ignored.Contains(NameOf(column)))];

    public static CommunityCounts Read(CountQuery query)
    {
        var reader = new CountReader(query);
        (string source, Entry[] entries) = query.Columns.Count > 0 ? reader.ReadLong() : reader.ReadWide();
        (string Name, long Count)[] species =
        [
            .. entries.Select(one => (one.Name, one.Count)).Where(one => one.Count > 0).OrderByDescending(one => one.Count),
        ];
        return species.Sum(one => (double)one.Count) >= 2
            ? new CommunityCounts(species, source, reader.table.Close())
            : throw reader.table.Error($"there are fewer than two individuals in {source}");
    }

    private (string, Entry[]) ReadLong()
    {
        int names = cells.Find(query.Columns[0]);
        int? counts = query.Columns.Count > 1 ? cells.Find(query.Columns[1]) : null;
        double[]? values = counts is { } column ? new NumberColumn(cells, column, query.File).Values : null;
        OrderedDictionary<string, Entry> sums = [];
        foreach (int row in table.Rows.Where(row => !ignored.Contains(sheet[row, names].ToString())))
        {
            if (table.IsMissing(row, names))
            {
                sheet.LeaveOutRow(row, "Rows without a species were left out");
                continue;
            }

            string name = TaxonNames.Clean(sheet[row, names].ToString());
            string key = TaxonNames.LikenessOf(name);
            Entry sum = sums.GetValueOrDefault(key, new(name, 0));
            if (sum.Name != name)
            {
                sheet.Note(row, names, "Names that differ only in letter case or a final mark were taken for one species");
            }

            sums[key] = sum with { Count = sum.Count + (values is null ? 1 : CountIn(row, counts!.Value, values)) };
        }

        return ($"{Wording.Count(table.Rows.Length, "row")} by {cells.Describe(names)}", [.. sums.Values]);
    }

    private (string, Entry[]) ReadWide()
    {
        int[] columns = [.. NumberColumns.Where(column => !Sheet.IsSummary(NameOf(column)))];
        if (query.Site is { } site)
        {
            return ReadSite(site, columns);
        }

        if ((columns is [] ? NumberColumns : columns) is [int only])
        {
            return Measurement().IsMatch(NameOf(only))
                ? throw table.Error(
                    $"{cells.Describe(only)} looks like no count. {Shares}\n"
                        + $"For a row per individual, say {Wording.Setting("columns")} SPECIES."
                )
                : ReadColumn(only);
        }

        return table.Rows is [int row] ? ReadRow(row, columns)
            : AreShares(columns) ? throw table.Error($"these are no whole numbers. {Shares}")
            : throw table.Error(
                $"{cells.ListOfColumns}.\nName the row or the column of one site with {Wording.Setting("site")}. "
                    + $"For a long table, say {Wording.Setting("columns")} SPECIES,COUNT, or SPECIES alone to count its rows."
            );
    }

    /// <summary>
    /// A column of numbers names the sites if its header says so, or if it is the first and no two are the same.
    /// </summary>
    private (string, Entry[]) ReadSite(string site, int[] columns)
    {
        int[] naming =
        [
            .. table.Labels.Union(
                table.Numbers.Where(column => SiteName().IsMatch(NameOf(column)) || (column == 0 && table.AreDistinct(0)))
            ),
        ];
        (int Row, int Column)[] rows =
        [
            .. table.Rows.SelectMany(
                row => naming.Where(column => table.Holds(row, column, site)).Take(1),
                (row, column) => (row, column)
            ),
        ];
        int[] named = [.. cells.Named(site).Intersect(table.Numbers)];
        string where = Wording.Setting("where");
        return (rows, named) switch
        {
            ([], [_, ..]) => ReadColumn(cells.Only(named, site)),
            ([var only], []) => ReadRow(only.Row, [.. columns.Where(column => column != only.Column)]),
            ([], []) => throw table.Error(
                $"there is no site {Wording.Quote(site)}; {cells.ListOfColumns}"
                    + (
                        naming is [int first, ..]
                            ? $", and the rows are {table.ValuesIn(first, table.Rows)}"
                            : ", and the rows have no names"
                    )
            ),
            (_, []) => throw table.Error(
                $"{rows.Length} rows have {Wording.Quote(site)}. Pick one with {where} COLUMN=VALUE, "
                    + $"or for a long table say {Wording.Setting("columns")} SPECIES,COUNT."
            ),
            _ => throw table.Error(
                $"{Wording.Quote(site)} names both a row and a column. For the row, say {where} 1={site}, "
                    + $"and for the column, {Wording.Setting("columns")} 1,{site}."
            ),
        };
    }

    private (string, Entry[]) ReadRow(int row, int[] columns)
    {
        if (AreShares(columns))
        {
            throw table.Error($"these are no whole numbers. {Shares}");
        }

        RefuseDescriptions([.. columns.Select(NameOf)], columns.Where(table.HasFractions).Select(NameOf));
        foreach (int label in table.Labels.Where(label => label > 0 && !ignored.Contains(NameOf(label))))
        {
            sheet.Notes.Add("Columns of words were not taken for species", 0, NameOf(label));
        }

        Entry EntryOf(int column) =>
            new(NameOf(column), CountIn(row, column, DecimalMark.ReadColumn(cells, column, query.File.DecimalMark)));
        return (sheet.NameOf(row), Array.ConvertAll(columns, EntryOf));
    }

    /// <summary>The species are named by the first column in which no name comes twice.</summary>
    private (string, Entry[]) ReadColumn(int column)
    {
        int[] naming = [.. table.Labels.Union([0]).Order().Where(other => other != column && table.AreDistinct(other))];
        if (naming is [] && table.Labels is [int repeating, ..])
        {
            throw table.Error(
                $"a name comes twice in the column {cells.Describe(repeating)}. To add up the rows of each species, "
                    + $"say {Wording.Setting("columns")} SPECIES,COUNT; {cells.ListOfColumns}."
            );
        }

        string NameIn(int row) =>
            naming is [int first, ..] ? sheet[row, first].ToString() : Invariant($"species {row - cells.FirstRow + 1}");
        int[] rows = [.. table.Rows.Where(row => !ignored.Contains(NameIn(row)))];
        RefuseDescriptions([.. rows.Select(NameIn)], []);
        double[] values = new NumberColumn(cells, column, query.File).Values;
        return (
            $"column {cells.Describe(column)}",
            Array.ConvertAll(rows, row => new Entry(NameIn(row), CountIn(row, column, values)))
        );
    }

    /// <summary>A depth or a year is a whole number too, and would pass for a common species.</summary>
    private void RefuseDescriptions(string[] names, IEnumerable<string> withFractions)
    {
        bool hasCoordinates = string.Concat(names.Where(name => name.Length == 1))
            .Equals("xy", StringComparison.OrdinalIgnoreCase);
        IEnumerable<string> byName = names.Where(name =>
            SiteName().IsMatch(name) || Description().IsMatch(name) || (hasCoordinates && name.Length == 1)
        );
        string[] suspects =
        [
            .. names.Intersect(withFractions.Concat(ignored.Contains(NumberColumn.NoCode) ? [] : byName)).Take(20),
        ];
        if (suspects is not [])
        {
            string quoted = Wording.Join([.. suspects.Select(Wording.Quote)], "and");
            string list = Wording.ShellWord(string.Join(',', suspects.Select(name => Wording.OneLine(name, 60))));
            throw table.Error(
                $"{quoted} may be no species, to judge by the name or by numbers that are not whole.\n"
                    + $"Leave out what is no species with {Ignore} {list}. If only the names mislead, say {Ignore} none."
            );
        }
    }

    private bool AreShares(int[] columns) => 2 * columns.Count(table.HasFractions) > columns.Length;

    private string NameOf(int column) => cells.NameOf(column) ?? Invariant($"{column + 1}");

    /// <param name="values">The numbers of its column, of which those that were skipped are NaN.</param>
    private long CountIn(int row, int column, double[] values)
    {
        double value = values[row - cells.FirstRow];
        bool isMissing = table.IsMissing(row, column);
        if (isMissing || (double.IsNaN(value) && sheet.NumberAt(row, column).IsNumber))
        {
            sheet.Note(row, column, isMissing ? "Empty and missing counts were taken for 0" : Sheet.SummaryNote);
            return 0;
        }

        return value switch
        {
            double.NaN => throw sheet.Error(row, column, "is no count"),
            < 0 => throw sheet.Error(
                row,
                column,
                $"is negative, which no count is. If it marks a missing value, name it with {Wording.Setting("missing")}."
            ),
            > Limits.Population => throw sheet.Error(row, column, "is more individuals than any simulation has"),
            _ => double.IsInteger(value) ? (long)value : throw sheet.Error(row, column, $"is no whole number. {Shares}"),
        };
    }

    [GeneratedRegex(@"^(id|no|nr|(site|station|plot|sample|quadrat|transect)(id|no|[\W_\d].*)?)\z", RegexOptions.IgnoreCase)]
    private static partial Regex SiteName();

    /// <summary>The usual headers of what describes a site.</summary>
    [GeneratedRegex(
        @"^(lat|lon|long|alt|rep|ph|(replicate|year|month|day|date|time|depth|elev|elevation|altitude|latitude|longitude|"
            + @"easting|northing|area|effort|temp|temperature|salinity|richness)([\W_\d].*)?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Description();

    [GeneratedRegex(
        @"^(dbh|diameter|height|length|mass|weight|biomass|cover|percent|share|proportion)([\W_].*)?\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Measurement();

    private sealed record Entry(string Name, long Count);
}

using Coevo.Import;
using static System.FormattableString;
using static Coevo.Runs.RouteTable;

namespace Coevo.Runs;

/// <summary>Reads routes from a list with a row for each, or from a square matrix.</summary>
internal sealed class RouteReader
{
    private const string Matrix = "matrix";
    private const string BothWays = "both_ways";

    /// <summary>Probabilities that were rounded can add up to this much more than 1.</summary>
    private const double Rounding = 1e-6;

    private readonly TableSource source;
    private readonly UserTable table;
    private readonly PatchNames patches;
    private readonly bool namesPatches;
    private readonly bool goesBothWays;
    private readonly List<Route> routes = [];

    /// <summary>The row and the number of each route so far.</summary>
    private readonly Dictionary<(int From, int To), (int Row, double Number)> known = [];
    private readonly double[] sums = new double[Limits.Patches];
    private string measure = Weight;

    private RouteReader(TableSource source, UserTable table, PatchNames? patches)
    {
        this.source = source;
        this.table = table;
        this.patches = patches ?? new PatchNames();
        namesPatches = patches is null;
        goesBothWays = source.IsOn(BothWays);
    }

    /// <param name="patches">Without a table of patches, they are those that the routes name.</param>
    public static RouteTable Read(TableSource source, PatchNames? patches)
    {
        RouteReader reader = source[Matrix] is { } measure
            ? ReadMatrix(source, patches, measure.OneOf(Measures))
            : ReadList(source, patches);
        if (patches is null)
        {
            reader.table.Note($"The patches are the {reader.patches.All.Count:N0} that the routes name", reader.patches.All);
        }

        return reader.routes is []
            ? throw reader.table.Error("there are no routes in this table")
            : new RouteTable(reader.patches, [.. reader.routes], reader.measure) { Notes = reader.table.Close() };
    }

    private static RouteReader ReadList(TableSource source, PatchNames? patches)
    {
        var table = UserTable.Open(source, From, To);
        table.Assign([From, To, .. Measures], BothWays, Matrix);
        if ((table[From], table[To]) is not (int from, int to))
        {
            BadInputException lack = table.Lacks(
                "an end of the routes",
                [.. ((string[])[From, To]).Where(end => table[end] is null)]
            );
            throw new BadInputException(
                $"{lack.Marked}. For a square matrix, say matrix = \"{Weight}\", \"{Distance}\" or \"{Probability}\""
            );
        }

        var reader = new RouteReader(source, table, patches);
        reader.ReadRows(table.Use(from), table.Use(to));
        return reader;
    }

    /// <summary>The names can stand above the columns, before the rows, in both places or in none.</summary>
    private static RouteReader ReadMatrix(TableSource source, PatchNames? patches, string measure)
    {
        Sheet sheet = source.Read();
        int end = sheet.EndOfTable();
        int width = Enumerable.Range(0, end).Select(sheet.Width).DefaultIfEmpty().Max();
        int top = Enumerable.Range(0, end).FirstOrDefault(row => sheet.Width(row) >= Math.Max(width - 1, Math.Min(2, width)));
        bool isLabelled = end - top == width && width > 0 && (!sheet.NumberAt(top, 0).IsNumber || sheet.Width(top) < width);
        bool hasHeader = isLabelled || end - top == width + 1;
        int first = isLabelled || end - top == width - 1 ? 1 : 0;
        var table = new UserTable(source, sheet, hasHeader ? top : top - 1);
        table.Assign([], BothWays, Matrix);
        if (table.Rows != width - first)
        {
            throw table.Error(Invariant($"a matrix must be square, and this has {end - top:N0} rows and {width:N0} columns"));
        }

        var reader = new RouteReader(source, table, patches) { measure = measure };
        reader.ReadCells(hasHeader ? sheet.Cells(top).TakeLast(table.Rows).ToArray() : null, first);
        return reader;
    }

    private void ReadRows(int from, int to)
    {
        if (table.Rows > Limits.Routes)
        {
            throw TooMany(Limits.Routes);
        }

        string[] named = [.. Measures.Where(one => source[one] is not null)];
        string[] found = named is [] ? [.. Measures.Where(one => table[one] is not null)] : named;
        if (found.Length > 1)
        {
            throw table.Error(
                $"routes can have only one of {Wording.Join(found, "and")}; name it, as in {found[0]} = \"{found[0]}\""
            );
        }

        measure = found.FirstOrDefault(Weight);
        double[]? numbers = found is [] ? null : table.NumbersIn(table[measure]!.Value);

        // The sources come first, so that a table with a row for each patch keeps its order.
        int[] sources = [.. Enumerable.Range(0, table.Rows).Select(row => PatchCalled(table.NameIn(row, from), row))];
        for (int row = 0; row < table.Rows; row++)
        {
            ReadOnlySpan<char> name = table.Cell(row, to);
            int target = (namesPatches ? null : patches.Find(name))
                ?? (IsLoss(row, to) ? Route.Lost : PatchCalled(table.NameIn(row, to), row));
            double number = numbers?[row] ?? 1;
            Add(
                row,
                new Route(
                    sources[row],
                    target,
                    double.IsNaN(number) ? throw table.Error(row, $"this route has no {measure}") : number
                )
            );
        }
    }

    private bool IsLoss(int row, int to) =>
        (NumberText.IsMissing(table.Cell(row, to)) || table.IsCode(row, to)) && patches.Find(table.Cell(row, to)) is null;

    /// <param name="header">The names above the columns, if there are any.</param>
    /// <param name="first">The first column of numbers.</param>
    private void ReadCells(string[]? header, int first)
    {
        int size = table.Rows;
        if (header is null && first == 0 && !namesPatches && size != patches.All.Count)
        {
            throw table.Error(Invariant($"a matrix without names needs a row for each of the {patches.All.Count:N0} patches"));
        }

        string NameOf(int row) =>
            first > 0
                ? table.NameIn(row, table.Use(0))
                : header?.ElementAtOrDefault(row) ?? (namesPatches ? $"{row + 1}" : patches.All[row]);
        int[] sources = [.. Enumerable.Range(0, size).Select(row => PatchCalled(NameOf(row), row))];
        int[] targets = header is null
            ? sources
            : [.. header.Select(name => patches.Find(name) ?? throw table.Error(-1, patches.Lack(name)))];
        if (sources.Distinct().Count() < size || targets.Distinct().Count() < size)
        {
            throw table.Error("each row and each column of a matrix needs a name of its own");
        }

        Sheet sheet = table.Cells.Sheet;
        IEnumerable<int> rows = Enumerable.Range(table.Cells.FirstRow, Math.Min(size, 100));
        char? mark = DecimalMark.ShownBy(rows.SelectMany(_ => Enumerable.Range(first, size), sheet.NumberAt));
        double[][] columns = [.. Enumerable.Range(first, size).Select(column => table.NumbersIn(column, mark))];
        for (int row = 0; row < size; row++)
        {
            int before = routes.Count;
            for (int column = 0; column < size; column++)
            {
                double number = columns[column][row];
                if (measure == Distance && number == 0 && sources[row] != targets[column])
                {
                    throw table.Error(row, "a distance between two patches is 0; leave the cell empty where there is no route");
                }

                if (number is < 0 or > 0)
                {
                    Add(row, new Route(sources[row], targets[column], number));
                }
            }

            // None of those who leave arrives anywhere.
            if (measure == Probability && routes.Count == before && !goesBothWays && columns.Any(column => column[row] == 0))
            {
                Add(row, new Route(sources[row], Route.Lost, 1));
            }
        }
    }

    private int PatchCalled(string name, int row)
    {
        int? similar = patches.Find(name);
        int patch = namesPatches ? patches.Add(name, table, row) : similar ?? throw table.Error(row, patches.Lack(name));
        return (similar ?? patch) == patch
            ? patch
            : throw table.Error(
                row,
                $"{Wording.Quote(name)} may be {Wording.Quote(patches.All[similar!.Value])}; "
                    + "spell one patch alike, or list two in a table of patches"
            );
    }

    private void Add(int row, Route route)
    {
        if (route.Weight is < 0 or > 1e300 || (measure == Probability && route.Weight > 1))
        {
            string range =
                measure == Probability ? "from 0 to 1"
                : route.Weight < 0 ? "0 or more"
                : "finite";
            throw table.Error(row, $"a {measure} must be {range}, not {Numbers.Show(route.Weight)}");
        }

        if (measure == Distance && route.From == route.To && route.Weight == 0)
        {
            table.Note(row, "The distance of a patch from itself is no route");
            return;
        }

        AddOneWay(row, route);
        if (goesBothWays && route.To != Route.Lost && route.To != route.From)
        {
            AddOneWay(row, new Route(route.To, route.From, route.Weight));
        }
    }

    private void AddOneWay(int row, Route route)
    {
        string Ends() =>
            $"from {Wording.Quote(patches.All[route.From])}"
            + (route.To == Route.Lost ? "" : $" to {Wording.Quote(patches.All[route.To])}");
        if (!known.TryAdd((route.From, route.To), (row, route.Weight)))
        {
            // A table that already lists both ways says the same twice.
            (int first, double number) = known[(route.From, route.To)];
            if (goesBothWays && number == route.Weight)
            {
                return;
            }

            throw table.Error(
                row,
                $"the {(route.To == Route.Lost ? "loss" : "route")} {Ends()} is on {table.LineOf(first)} too; keep one"
            );
        }

        routes.Add(routes.Count < Limits.Routes ? route : throw TooMany(row));
        if (measure == Probability && (sums[route.From] += route.Weight) > 1 + Rounding)
        {
            throw table.Error(
                row,
                Invariant($"with the route {Ends()}, the probabilities of that patch add up to {sums[route.From]:G7}; ")
                    + "if only their ratios count, give them as weights"
            );
        }
    }

    private BadInputException TooMany(int row) =>
        table.Error(row, $"there are more than {Wording.Count(Limits.Routes, "route")}, which is the limit");
}

using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Reads drivers, and averages the rows that fall into one generation of one patch.</summary>
internal static class DriverReader
{
    public const int MostRows = 2_000_000;

    /// <param name="geography">It finds the patch of a row, if the spec has patches.</param>
    public static DriverTable Read(TableSource source, Quantity[] quantities, Geography? geography)
    {
        var table = new UserTable(source, source.Read(), null);
        if (table.Rows > MostRows)
        {
            throw table.Error(MostRows, $"there are more than {Wording.Count(MostRows, "row")} of drivers, which is the limit");
        }

        int[] time = DriverTimes.ColumnsIn(table, source);
        table.Assign(
            [DriverTable.Generation, SpecKeys.Patch, .. quantities.Select(one => one.Name)],
            DriverTimes.Time,
            DriverTimes.Step
        );
        long[] generations = DriverTimes.Read(table, source, time);
        OrderedDictionary<string, double[]> values = [];
        foreach (Quantity quantity in quantities.Where(one => table[one.Name] is not null))
        {
            values[quantity.Name] = table.ValuesOf(quantity, table[quantity.Name]!.Value);
            if (Array.FindIndex(values[quantity.Name], value => Math.Abs(value) > 1e300) is >= 0 and int row)
            {
                throw table.Error(row, $"a driver must be finite, and {quantity.Name} is not");
            }
        }

        if (values.Count == 0)
        {
            throw table.Lacks("a parameter that an event can set", quantities[0].Name);
        }

        int[]? patches = table[SpecKeys.Patch] is { } column ? PatchesIn(table, table.Use(column), geography) : null;
        int[][] groups = Group(generations, patches);
        OrderedDictionary<string, double[]> means = new(
            values.Select(one => KeyValuePair.Create(one.Key, Array.ConvertAll(groups, rows => MeanOf(one.Value, rows))))
        );
        NoteChanges(table, groups, generations, patches, values);
        return new(
            Array.ConvertAll(groups, rows => generations[rows[0]]),
            patches is null ? null : Array.ConvertAll(groups, rows => patches[rows[0]]),
            means,
            geography?.Names
        )
        {
            Notes = table.Close(),
        };
    }

    private static int[] PatchesIn(UserTable table, int column, Geography? geography)
    {
        Dictionary<string, int> found = [];
        int PatchOf(int row)
        {
            string name = table.NameIn(row, column);
            return found.TryGetValue(name, out int patch)
                ? patch
                : found[name] = Geography.ReadPatch(geography, new(SpecKeys.Patch, name, table.PlaceOf(row)));
        }

        return [.. Enumerable.Range(0, table.Rows).Select(PatchOf)];
    }

    /// <summary>The rows of each generation of each patch, in that order.</summary>
    private static int[][] Group(long[] generations, int[]? patches)
    {
        (int Patch, long Generation, int Row)[] order =
        [
            .. generations.Select((generation, row) => (patches?[row] ?? 0, generation, row)),
        ];
        Array.Sort(order);
        List<int[]> groups = [];
        for (int first = 0, end = 1; end <= order.Length; end++)
        {
            if (end == order.Length || (order[end].Patch, order[end].Generation) != (order[first].Patch, order[first].Generation))
            {
                groups.Add(Array.ConvertAll(order[first..end], one => one.Row));
                first = end;
            }
        }

        return [.. groups];
    }

    /// <summary>Rounding never takes it beyond the values, whose range has been checked.</summary>
    private static double MeanOf(double[] values, int[] rows)
    {
        double[] given = rows.Length == 1 ? [] : [.. rows.Select(row => values[row]).Where(double.IsFinite)];
        return given is [] ? values[rows[0]] : Math.Clamp(given.Average(), given.Min(), given.Max());
    }

    private static void NoteChanges(
        UserTable table,
        int[][] groups,
        long[] generations,
        int[]? patches,
        OrderedDictionary<string, double[]> values
    )
    {
        foreach ((string name, double[] column) in values)
        {
            string reason = $"Empty cells of {name} were bridged from the values around them";
            foreach (int row in Enumerable.Range(0, table.Rows).Where(row => double.IsNaN(column[row])))
            {
                table.Note(row, reason);
            }
        }

        foreach ((int number, int[] rows) in groups.Index())
        {
            int row = rows[0];
            bool isFirst = number == 0 || patches?[groups[number - 1][0]] != patches?[row];
            if (rows.Length > 1)
            {
                table.Note(rows[1], "Generations with several rows have their mean");
            }

            if (isFirst && generations[row] > 0)
            {
                table.Note(row, "The first value also holds for the generations before it", Invariant($"{generations[row]}"));
            }
            else if (
                !isFirst
                && table[DriverTable.Generation] is null
                && generations[row] > generations[groups[number - 1][0]] + 1
            )
            {
                table.Note(row, "Generations without a row were bridged by a straight line");
            }
        }
    }
}

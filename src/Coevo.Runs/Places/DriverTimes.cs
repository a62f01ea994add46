using System.Text.RegularExpressions;
using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Finds the generation of each row of drivers, from a column of generations or from times and the length of one.
/// </summary>
internal static partial class DriverTimes
{
    public const string Time = "time";
    public const string Step = "step";

    /// <summary>The length of each unit in seconds, or, if it is negative, in months.</summary>
    private static readonly Dictionary<string, double> Units = new(StringComparer.OrdinalIgnoreCase)
    {
        ["second"] = 1,
        ["minute"] = 60,
        ["hour"] = 3600,
        ["day"] = 86_400,
        ["week"] = 604_800,
        ["month"] = -1,
        ["year"] = -12,
    };

    /// <summary>The columns of the time. There are none if the table counts generations, or does not say.</summary>
    public static int[] ColumnsIn(UserTable table, TableSource source)
    {
        bool Has(string name) => table.Cells.Names.Contains(name, StringComparer.OrdinalIgnoreCase);
        bool countsGenerations = source[DriverTable.Generation] is not null || Has(DriverTable.Generation);
        string[] names = source[Time] is null && Has(Time) && !countsGenerations ? [Time] : TableSource.ListOf(source[Time]);
        return
        [
            .. names
                .SelectMany(name => Has(name) ? [name] : name.Split(',', StringSplitOptions.TrimEntries))
                .Select(name => table.Use(table.Cells.Find(name))),
        ];
    }

    public static long[] Read(UserTable table, TableSource source, int[] time)
    {
        if (time is not [])
        {
            return FromTimes(table, source, time);
        }

        if (table[DriverTable.Generation] is not { } column || source[Step] is not null)
        {
            throw table.Lacks("the generation or the time", Time);
        }

        double[] generations = table.ValuesOf(
            new(DriverTable.Generation, one => Numbers.Count(one, 0, SpecKeys.MostGenerations)),
            column
        );
        return Array.FindIndex(generations, double.IsNaN) is >= 0 and int row
            ? throw table.Error(row, "this row has no generation")
            : Array.ConvertAll(generations, generation => (long)generation);
    }

    private static long[] FromTimes(UserTable table, TableSource source, int[] columns)
    {
        // A time comes again for each patch, and is read once.
        int firstRow = table.Cells.FirstRow;
        string[] texts = DateText.In(table.Cells, columns, [.. Enumerable.Range(firstRow, table.Rows)]);
        OrderedDictionary<string, int> distinct = [];
        int[] places = new int[texts.Length];
        for (int row = 0; row < texts.Length; row++)
        {
            distinct.TryAdd(texts[row], firstRow + row, out places[row]);
        }

        if (distinct.Count == 1)
        {
            return new long[table.Rows];
        }

        Setting? step = source[Step];
        (double length, double? unit) = step is null ? default : LengthOf(step);
        var time = TimeColumn.Choose(
            table.Cells,
            columns,
            [.. distinct.Values],
            [.. distinct.Keys],
            source.DecimalMark,
            unit is not null
        );
        if (step is not null && (unit is null) != (time.Unit is null))
        {
            throw step.MustBe(
                unit is null ? "a length with its unit, such as \"7 days\", as the times are dates" : "a number, as the times are"
            );
        }

        if (time.Spelling != "")
        {
            table.Note(0, $"The times were read as dates{time.Spelling}", texts[0]);
        }

        long[] generations = step is null
            ? FromEvenSteps(table, time)
            : [.. Elapsed(time, unit).Select(way => GenerationAt(way / length, step))];
        return Array.ConvertAll(places, place => generations[place]);
    }

    /// <summary>Without a step, a generation is as long as the usual step of the table.</summary>
    private static long[] FromEvenSteps(UserTable table, TimeColumn time)
    {
        if (!time.IsEven)
        {
            string example = time.Unit is null ? "1" : "\"1 day\"";
            throw table.Error($"the times are unevenly spaced, so say how long a generation is, as in {Step} = {example}");
        }

        // Dates run forwards even if the newest comes first. Numbers can be ages, which run backwards.
        bool isNewestFirst = time.Unit is not null && time.Times[time.Order[0]] > time.Times[time.Order[^1]];
        long[] generations = new long[time.Places.Length];
        foreach ((int index, long place) in time.Order.Zip(time.Places))
        {
            generations[index] = isNewestFirst ? time.Places[^1] - place : place;
        }

        table.Note(
            0,
            $"A generation is one step of the times, unless {Step} says otherwise",
            $"{time.Interval:G4} {time.Unit}".Trim()
        );
        return generations;
    }

    /// <summary>The time since the start for each row, in the unit of the step.</summary>
    private static IEnumerable<double> Elapsed(TimeColumn time, double? unit)
    {
        if (unit is null)
        {
            return time.Times.Select(one => Math.Abs(one - time.Times[time.Order[0]]));
        }

        DateTimeOffset start = time.Dates.Min()!.Value;
        double MonthsTo(DateTimeOffset date)
        {
            // Monthly values are dated to any day of their month.
            int months = 12 * (date.Year - start.Year) + date.Month - start.Month;
            return time.Unit != "month" && date < start.AddMonths(months) ? months - 1 : months;
        }

        return time.Dates.Select(date =>
            unit < 0 ? MonthsTo(date!.Value) / -unit.Value : (date!.Value - start).TotalSeconds / unit.Value
        );
    }

    /// <summary>A time that rounding has left just short of a generation belongs to it.</summary>
    private static long GenerationAt(double steps, Setting step) =>
        steps <= SpecKeys.MostGenerations ? (long)(steps + 1e-6) : throw step.MustBe("longer, for these times");

    private static (double Length, double? Unit) LengthOf(Setting step)
    {
        Match parts = NumberAndUnit().Match(step.Text.Trim());
        double length = parts.Groups["number"].Value is [_, ..] number ? Numbers.Real(number) : 1;
        double? unit = Units.TryGetValue(parts.Groups["unit"].Value, out double size) ? size : null;
        return
            length is > 0 and < 1e300
            && (unit is not null || !parts.Groups["unit"].Success)
            && (unit is not < 0 || length * unit % 1 == 0)
            ? (length, unit)
            : throw step.MustBe($"a number, or a length in {Wording.Join([.. Units.Keys.Select(name => $"{name}s")], "or")}");
    }

    [GeneratedRegex(@"^(?<number>.*?)\s*((?<unit>[a-z]{2,}?)s?)?\z", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex NumberAndUnit();
}

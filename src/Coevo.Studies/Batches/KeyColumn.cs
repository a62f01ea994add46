using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// The values of a key that varies in a batch, as numbers. Words, and numbers among which one is infinite, are numbered.
/// </summary>
/// <param name="Name">The name of its column in the results.</param>
/// <param name="Words">What the numbers 0, 1, 2 and so on stand for, unless they are the values themselves.</param>
internal sealed record KeyColumn(string Name, double[] Values, string[]? Words)
{
    /// <summary>Whether its values are spread more evenly on a logarithmic axis than on a linear one.</summary>
    public bool IsLog { get; } = Words is null && IsEvenerInLogarithms(Values);

    /// <summary>Reads one key after another. That of the landscape's seed is chance, and no parameter.</summary>
    /// <param name="read">Gives a table with the column of a name.</param>
    public static IEnumerable<KeyColumn> In(BatchPlan plan, Func<string, Table> read) =>
        new BatchLayout(plan)
            .Keys.Where(one => one.Key != SpecKeys.LandscapeSeed)
            .Select(one => Of(one.Column, read(one.Column)))
            .Where(column => column.Values.Any(value => value != column.Values[0]));

    public object ValueOf(double number) => Words is null ? number : Words[(int)number];

    /// <summary>The better axis is the one on which the median lies nearer to the middle.</summary>
    private static bool IsEvenerInLogarithms(double[] values)
    {
        double[] sorted = [.. values.Order()];
        (double low, double median, double high) = (sorted[0], sorted[sorted.Length / 2], sorted[^1]);
        return low > 0
            && high >= 5 * low
            && Math.Abs(Math.Log(median / low) / Math.Log(high / low) - 0.5) < Math.Abs((median - low) / (high - low) - 0.5);
    }

    private static KeyColumn Of(string name, Table table)
    {
        if (table[name] is long[] || (table[name] is double[] reals && reals.All(double.IsFinite)))
        {
            return new(name, table.Numbers(name), null);
        }

        IEnumerable<object> cells = table[name].Cast<object>();
        Dictionary<object, int> numbers = cells.Distinct().Order().Index().ToDictionary(one => one.Item, one => one.Index);
        return new(name, [.. cells.Select(cell => (double)numbers[cell])], [.. numbers.Keys.Select(TomlText.Unquoted)]);
    }
}

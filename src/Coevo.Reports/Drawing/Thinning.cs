namespace Coevo.Reports;

/// <summary>Chooses what to show when there is not room for everything.</summary>
internal static class Thinning
{
    /// <summary>Gives at most <paramref name="most"/> of the items, evenly spaced from the first to the last.</summary>
    public static T[] EvenlySpaced<T>(IReadOnlyList<T> items, int most)
    {
        int count = Math.Min(items.Count, most);
        return [.. Enumerable.Range(0, count).Select(i => items[i * (items.Count - 1) / Math.Max(1, count - 1)])];
    }
}

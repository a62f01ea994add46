namespace Coevo.Analysis;

/// <summary>
/// The standard error of any estimate from independent units, found by leaving out one group of them at a time.
/// </summary>
internal static class Jackknife
{
    private const int MostGroups = 32;

    public static int GroupsAmong(int units) => Math.Min(units, MostGroups);

    /// <summary>Gives null if the units give no estimate. It has no error if it rests on one group.</summary>
    public static Estimate? Over<T>(IReadOnlyList<T> units, Func<IEnumerable<T>, double?> estimate) =>
        estimate(units) is { } value ? new Estimate(value, SourcesOf(Without(units).Select(estimate)).Error) : null;

    /// <summary>For each group of neighbouring units, all the others.</summary>
    public static IEnumerable<T[]> Without<T>(IReadOnlyList<T> units)
    {
        int groups = GroupsAmong(units.Count);
        return Enumerable
            .Range(0, groups > 1 ? groups : 0)
            .Select(group => units.Where((_, i) => (long)i * groups / units.Count != group).ToArray());
    }

    /// <summary>Takes the estimates that <see cref="Without"/> has led to.</summary>
    public static ErrorSources SourcesOf(IEnumerable<double?> estimates)
    {
        double?[] all = [.. estimates];
        return all.Contains(null) ? ErrorSources.None : ErrorSources.OfJackknife([.. all.OfType<double>()], areBlocks: false);
    }
}

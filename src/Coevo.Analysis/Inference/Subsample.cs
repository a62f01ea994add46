namespace Coevo.Analysis;

/// <summary>
/// Draws individuals from a community without replacement, at a cost that follows its species rather than their size.
/// </summary>
internal static class Subsample
{
    /// <summary>A count that is less likely than this, beside the likeliest, cannot change a sum of doubles.</summary>
    private const double Negligible = 1e-18;

    /// <summary>Gives the count of each species in the sample, or null if the community is smaller than that.</summary>
    public static long[]? Draw(ReadOnlySpan<long> populations, long size, long seed)
    {
        long left = 0;
        foreach (long population in populations)
        {
            left += population;
        }

        if (left < size)
        {
            return null;
        }

        var random = new RandomStream((ulong)seed, SeedUse.Samples);
        List<double> weights = [];
        long[] counts = new long[populations.Length];
        for (int i = 0; i < counts.Length && size > 0; i++)
        {
            left -= populations[i];
            counts[i] = Hypergeometric(populations[i], left, size, random.Next(), weights);
            size -= counts[i];
        }

        return counts;
    }

    /// <summary>
    /// The number of one kind among some that are drawn, by inversion. The weights are found outwards from the mode.
    /// </summary>
    private static long Hypergeometric(long own, long others, long drawn, double uniform, List<double> weights)
    {
        double RatioToNext(long count) =>
            (double)(own - count) * (drawn - count) / ((count + 1.0) * (others - drawn + count + 1));

        long least = Math.Max(0, drawn - others);
        long most = Math.Min(own, drawn);
        long lowest = Math.Clamp((long)((drawn + 1.0) * (own + 1) / (own + others + 2)), least, most);
        weights.Clear();
        weights.Add(1);
        while (lowest > least && weights[^1] > Negligible)
        {
            weights.Add(weights[^1] / RatioToNext(--lowest));
        }

        weights.Reverse();
        while (lowest + weights.Count <= most && weights[^1] > Negligible)
        {
            weights.Add(weights[^1] * RatioToNext(lowest + weights.Count - 1));
        }

        double rest = uniform * weights.Sum();
        int chosen = 0;
        while (chosen < weights.Count - 1 && (rest -= weights[chosen]) > 0)
        {
            chosen++;
        }

        return lowest + chosen;
    }
}

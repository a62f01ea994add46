namespace Coevo.Analysis;

/// <summary>Consecutive samples, from the generation <paramref name="First"/> to Last, which stand for a span of time.</summary>
internal readonly record struct TimeBin(long First, long Last, long Samples, long Span)
{
    public double Middle => (First + Last) / 2.0;
}

/// <summary>Bins are narrow after each turn of events, where things move fast, and widen by eight to the octave.</summary>
internal static class TimeBins
{
    private const int PerOctave = 8;
    private const int Fewest = 64;

    /// <param name="origin">The generation before the record.</param>
    /// <param name="interval">The generations between samples.</param>
    /// <param name="turns">The generations from which the bins are narrow again.</param>
    public static TimeBin[] Divide(long origin, long interval, long samples, IEnumerable<long> turns)
    {
        var starts = new Queue<long>(
            turns.Select(turn => Math.Max(1, (turn - origin + interval - 1) / interval)).Distinct().Order()
        );
        long widest = Math.Max(1, samples / Fewest);
        long? latest = null;
        List<TimeBin> bins = [];
        for (long first = 1; first <= samples; first += bins[^1].Samples)
        {
            latest = starts.TryPeek(out long next) && next == first ? starts.Dequeue() : latest;
            long width = Math.Clamp((first - latest) / PerOctave ?? widest, 1, widest);
            width = Math.Min(first + width, Math.Min(starts.TryPeek(out next) ? next : long.MaxValue, samples + 1)) - first;
            bins.Add(new(origin + first * interval, origin + (first + width - 1) * interval, width, width * interval));
        }

        return [.. bins];
    }
}

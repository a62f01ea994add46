namespace Coevo.Analysis;

/// <summary>A long series cut down for drawing. Each slice of time keeps its mean and extremes, so no spike is lost.</summary>
/// <param name="sliceOf">The slice of a time. Times are added in rising order.</param>
internal sealed class ThinnedSeries(Func<double, long> sliceOf)
{
    private readonly List<Bucket> slices = [];

    /// <summary>Equal slices of an interval.</summary>
    public ThinnedSeries(Interval span, int slices)
        : this(time => span.SliceOf(time, slices)) { }

    /// <summary>The lowest and the highest point of each slice, in the order of time.</summary>
    public IEnumerable<(double Time, double Value)> Extremes
    {
        get
        {
            foreach (Bucket slice in slices)
            {
                bool rises = slice.Lowest.Time <= slice.Highest.Time;
                yield return rises ? slice.Lowest : slice.Highest;
                if (slice.Lowest != slice.Highest)
                {
                    yield return rises ? slice.Highest : slice.Lowest;
                }
            }
        }
    }

    public IEnumerable<(double Time, double Value)> Means =>
        slices.Select(slice => (Math.Round((slice.First + slice.Last) / 2), slice.Sum / slice.Count));

    /// <summary>Whether some slice holds more than its extremes.</summary>
    public bool IsThinned => slices.Any(slice => slice.Count > 2);

    public void Add(double time, double value)
    {
        long index = sliceOf(time);
        if (slices is not [.., Bucket slice] || slice.Index != index)
        {
            slices.Add(slice = new Bucket(index, time) { Lowest = (time, value), Highest = (time, value) });
        }

        slice.Last = time;
        slice.Sum += value;
        slice.Count++;
        if (value < slice.Lowest.Value)
        {
            slice.Lowest = (time, value);
        }
        else if (value >= slice.Highest.Value)
        {
            slice.Highest = (time, value);
        }
    }

    /// <summary>The same with slices that are <paramref name="factor"/> times as long.</summary>
    public ThinnedSeries Coarser(int factor)
    {
        var coarse = new ThinnedSeries(time => sliceOf(time) / factor);
        foreach (Bucket part in slices)
        {
            if (coarse.slices is not [.., Bucket whole] || whole.Index != part.Index / factor)
            {
                coarse.slices.Add(part with { Index = part.Index / factor });
                continue;
            }

            whole.Last = part.Last;
            whole.Sum += part.Sum;
            whole.Count += part.Count;
            whole.Lowest = part.Lowest.Value < whole.Lowest.Value ? part.Lowest : whole.Lowest;
            whole.Highest = part.Highest.Value > whole.Highest.Value ? part.Highest : whole.Highest;
        }

        return coarse;
    }

    private sealed record Bucket(long Index, double First)
    {
        public double Last { get; set; }

        public double Sum { get; set; }

        public long Count { get; set; }

        public (double Time, double Value) Lowest { get; set; }

        public (double Time, double Value) Highest { get; set; }
    }
}

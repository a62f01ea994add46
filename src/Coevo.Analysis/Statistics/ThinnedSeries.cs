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
    public IEnumerable<(double Time, double Value)> Extremes =>
        slices.SelectMany(slice => new[] { slice.Lowest, slice.Highest }.Distinct().Order());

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
        coarse.slices.AddRange(
            slices
                .GroupBy(slice => slice.Index / factor)
                .Select(parts => new Bucket(parts.Key, parts.First().First)
                {
                    Last = parts.Last().Last,
                    Sum = parts.Sum(part => part.Sum),
                    Count = parts.Sum(part => part.Count),
                    Lowest = parts.Select(part => part.Lowest).MinBy(point => point.Value),
                    Highest = parts.Select(part => part.Highest).MaxBy(point => point.Value),
                })
        );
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

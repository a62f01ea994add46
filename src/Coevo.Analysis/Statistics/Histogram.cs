namespace Coevo.Analysis;

/// <summary>Counts by bin, kept apart for each unit: the long blocks of one run, or several whole runs.</summary>
internal sealed class Histogram
{
    public const int Blocks = 16;

    private readonly double[][] counts;
    private readonly double[] totals;

    public Histogram(int units = Blocks)
    {
        counts = [.. Enumerable.Repeat<double[]>([], units)];
        totals = new double[units];
    }

    public int Units => totals.Length;

    public bool InBlocks { get; private init; } = true;

    /// <summary>One more than the highest bin that was filled.</summary>
    public int Length => counts.Max(unit => unit.Length);

    /// <summary>What the counts are shares of: events, samples or snapshots.</summary>
    public double Total => totals.Sum();

    /// <summary>The block of a time from 1 to <paramref name="length"/>.</summary>
    public static int BlockOf(long time, long length, int blocks = Blocks) => (int)((time - 1) * blocks / length);

    /// <summary>One run keeps its blocks. Of several, each becomes one unit.</summary>
    public static Histogram OverRuns(IReadOnlyList<Histogram> runs)
    {
        if (runs is [Histogram only])
        {
            return only;
        }

        var pooled = new Histogram(runs.Count) { InBlocks = false };
        foreach ((int unit, Histogram run) in runs.Index())
        {
            pooled.counts[unit] = run.Counts();
            pooled.totals[unit] = run.Total;
        }

        return pooled;
    }

    /// <summary>
    /// With all units joined into one, which is all that <see cref="OverRuns"/> needs of one run among several.
    /// </summary>
    public Histogram Joined()
    {
        var joined = new Histogram(1);
        (joined.counts[0], joined.totals[0]) = (Counts(), Total);
        return joined;
    }

    public void Add(int unit, int bin, double count = 1)
    {
        if (bin >= counts[unit].Length)
        {
            Array.Resize(ref counts[unit], bin + 1);
        }

        counts[unit][bin] += count;
    }

    public void AddToTotal(int unit, double count = 1) => totals[unit] += count;

    /// <summary>Summed over the units, except those that are left out.</summary>
    public double[] Counts(Predicate<int>? leftOut = null)
    {
        double[] sums = new double[Length];
        foreach (double[] unit in counts.Where((_, unit) => leftOut?.Invoke(unit) != true))
        {
            for (int bin = 0; bin < unit.Length; bin++)
            {
                sums[bin] += unit[bin];
            }
        }

        return sums;
    }

    /// <summary>Each predicate leaves out one unit for a jackknife, or one of 32 groups if there are more.</summary>
    public Predicate<int>[] Omissions()
    {
        int groups = Units < 2 ? 0 : Math.Min(Units, 32);
        return [.. Enumerable.Range(0, groups).Select(group => (Predicate<int>)(unit => unit % groups == group))];
    }

    /// <summary>Each bin from the first that was filled, as a share of the total, divided by its width.</summary>
    public IEnumerable<Bin> Densities(Func<int, double> position, double width = 1) =>
        Enumerable
            .Range(0, Length)
            .Select(bin => Merge(bin, bin + 1, position(bin), position(bin), width, 1))
            .SkipWhile(bin => bin.Count == 0);

    /// <summary>
    /// For a histogram of <see cref="DurationBins"/>: the share of the total in each octave, divided by the number of values
    /// that it can hold. A value k stands for k times <paramref name="step"/>.
    /// </summary>
    public Bin[] Octaves(double step = 1) =>
        [
            .. Enumerable
                .Range(0, 60)
                .Select(octave => 1L << octave)
                .TakeWhile(first => DurationBins.BinOf(first) < Length)
                .Select(first =>
                    Merge(
                        DurationBins.BinOf(first),
                        DurationBins.BinOf(2 * first),
                        first * step,
                        (2 * first - 1) * step,
                        first,
                        step
                    )
                ),
        ];

    /// <summary>The share of the total in the bins from the first to before the end. One unit gives no error.</summary>
    public Estimate Share(int firstBin, int endBin)
    {
        CountedBin merged = Merge(firstBin, endBin, 0, 0, 1, 1);
        return new Estimate(merged.Mean, merged.ErrorSources.Error);
    }

    private CountedBin Merge(int firstBin, int endBin, double from, double to, double width, double step)
    {
        double[] inUnit = [.. counts.Select(unit => unit.Take(firstBin..endBin).Sum())];
        double count = inUnit.Sum();
        double total = Total;
        double[] influences = [.. inUnit.Zip(totals, (part, whole) => (part - whole * count / total) / total / width)];
        return new CountedBin(from, to, count, count / total / width, new ErrorSources(influences, InBlocks), step);
    }

    private sealed record CountedBin(double From, double To, double Count, double Mean, ErrorSources Sources, double Step)
        : Bin(From, To, Count, Mean, Sources)
    {
        protected override double CountingError => Count == 0 ? 0 : Mean / Math.Sqrt(Count);

        public override double MeanPower(double exponent) =>
            Math.Pow(Step, -exponent) * PowerSums.Mean(exponent, From / Step, To / Step);

        /// <summary>A count that is high by chance also gets more weight, which raises ln(count) by 1 / (2 count).</summary>
        public override (double Bias, double Variance) LogNoise(double exponent) => (0.5 / Count, 1 / Count);
    }
}

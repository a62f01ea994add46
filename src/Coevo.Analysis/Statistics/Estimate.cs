namespace Coevo.Analysis;

/// <summary>A value and its standard error, which is null if there is too little data for one.</summary>
internal sealed record Estimate(double Value, double? Error)
{
    /// <summary>The mean of independent values, such as runs; null if there are none.</summary>
    public static Estimate? MeanOf(IReadOnlyList<double> values) =>
        values.Count == 0 ? null : new Estimate(values.Average(), Spread.OfMean(values, areBlocks: false).Error);

    /// <summary>One run keeps the error from its own blocks. Several get theirs from the spread between them.</summary>
    public static Estimate? OverRuns(IEnumerable<Estimate?> runs) =>
        runs.OfType<Estimate>().ToArray() switch
        {
            [Estimate only] => only,
            var several => MeanOf([.. several.Select(run => run.Value)]),
        };
}

/// <summary>A stretch of an axis, with both ends.</summary>
internal readonly record struct Interval(double From, double To)
{
    public static Interval Everything => new(0, double.PositiveInfinity);

    public bool Contains(double value) => value >= From && value <= To;

    /// <summary>Which of some equal slices holds a whole number, from 0.</summary>
    public long SliceOf(double value, int slices) => (long)((value - From) * slices / (To - From + 1));
}

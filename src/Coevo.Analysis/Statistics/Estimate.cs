using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>A value and its standard error, which is null if there is too little data for one.</summary>
internal sealed record Estimate(double Value, double? Error)
{
    public static Estimate Exact(double value) => new(value, 0);

    /// <summary>With the error that a bootstrap would give (Maritz and Jarrett 1978); null if there are no values.</summary>
    public static Estimate? MedianOf(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double Below(int rank) =>
            SpecialFunctions.BetaRegularized((sorted.Length + 1) / 2.0, (sorted.Length + 1) / 2.0, (double)rank / sorted.Length);
        double Expected(Func<double, double> of) => sorted.Select((value, i) => (Below(i + 1) - Below(i)) * of(value)).Sum();
        double centre = Expected(value => value);
        return sorted.Length == 0
            ? null
            : new Estimate(
                (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2,
                sorted.Length > 1 ? Math.Sqrt(Expected(value => (value - centre) * (value - centre))) : null
            );
    }

    /// <summary>Of two independent estimates.</summary>
    public static Estimate? Difference(Estimate? one, Estimate? other) =>
        one is null || other is null ? null : new(one.Value - other.Value, Combined(one.Error, other.Error));

    /// <summary>Of two independent estimates.</summary>
    public static Estimate? Ratio(Estimate? one, Estimate? other) =>
        one is null || other is null or { Value: 0 }
            ? null
            : new(
                one.Value / other.Value,
                Combined(one.Error / other.Value, one.Value * other.Error / other.Value / other.Value)
            );

    /// <summary>The mean of independent values, such as runs; null if there are none.</summary>
    public static Estimate? MeanOf(IReadOnlyList<double> values) =>
        values.Count == 0 ? null : new Estimate(values.Average(), ErrorSources.OfMean(values, areBlocks: false).Error);

    /// <summary>The mean over those independent items that have the measure.</summary>
    public static Estimate? MeanOf<T>(IEnumerable<T> items, Func<T, double?> measure) =>
        MeanOf([.. items.Select(measure).OfType<double>()]);

    /// <summary>One run keeps the error from its own blocks. Several get theirs from the spread between them.</summary>
    public static Estimate? OverRuns(IEnumerable<Estimate?> runs) =>
        runs.OfType<Estimate>().ToArray() switch
        {
            [Estimate only] => only,
            var several => MeanOf([.. several.Select(run => run.Value)]),
        };

    private static double? Combined(double? one, double? other) =>
        one is null || other is null ? null : double.Hypot(one.Value, other.Value);
}

/// <summary>A stretch of an axis, with both ends.</summary>
internal readonly record struct Interval(double From, double To)
{
    public static Interval Everything => new(0, double.PositiveInfinity);

    public bool Contains(double value) => value >= From && value <= To;

    /// <summary>Which of some equal slices holds a whole number, from 0.</summary>
    public long SliceOf(double value, int slices) => (long)((value - From) * slices / (To - From + 1));
}

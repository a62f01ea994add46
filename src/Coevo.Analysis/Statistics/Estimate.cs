using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>A measured value with its standard error.</summary>
/// <param name="Value">The value.</param>
/// <param name="Error">Its standard error, which is null if there is too little data for one.</param>
public sealed record Estimate(double Value, double? Error)
{
    internal static Estimate Exact(double value) => new(value, 0);

    /// <summary>
    /// Gives the median with the error that a bootstrap would give (Maritz and Jarrett 1978), or null without values.
    /// </summary>
    internal static Estimate? MedianOf(IEnumerable<double> values)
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

    /// <summary>The two estimates must be independent.</summary>
    internal static Estimate? Difference(Estimate? one, Estimate? other) =>
        one is null || other is null ? null : new(one.Value - other.Value, Combined(one.Error, other.Error));

    /// <summary>The two estimates must be independent.</summary>
    internal static Estimate? Ratio(Estimate? one, Estimate? other) =>
        one is null || other is null or { Value: 0 }
            ? null
            : new(
                one.Value / other.Value,
                Combined(one.Error / other.Value, one.Value * other.Error / other.Value / other.Value)
            );

    /// <summary>The mean of independent values, such as runs; null if there are none.</summary>
    internal static Estimate? MeanOf(IReadOnlyList<double> values) =>
        values.Count == 0 ? null : new Estimate(values.Average(), ErrorSources.OfMean(values, areBlocks: false).Error);

    /// <summary>The mean over those independent items that have the measure.</summary>
    internal static Estimate? MeanOf<T>(IEnumerable<T> items, Func<T, double?> measure) =>
        MeanOf([.. items.Select(measure).OfType<double>()]);

    /// <summary>
    /// The weighted mean of independent values, with the standard error of that ratio of two sums (Cochran 1977, Ch. 6).
    /// </summary>
    internal static Estimate? WeightedMeanOf(IEnumerable<(double Value, double Weight)> values)
    {
        (double Value, double Weight)[] all = [.. values.Where(one => one.Weight > 0)];
        if (all.All(one => one.Weight == all[0].Weight))
        {
            return MeanOf([.. all.Select(one => one.Value)]);
        }

        double total = all.Sum(one => one.Weight);
        double mean = all.Sum(one => one.Weight * one.Value) / total;
        return new(
            mean,
            new ErrorSources([.. all.Select(one => one.Weight / total * (one.Value - mean))], AreBlocks: false).Error
        );
    }

    /// <summary>
    /// A run that is alone keeps the error from its own blocks. Several get theirs from the spread between them, and so have none
    /// if only one has a value.
    /// </summary>
    /// <param name="runs">All of them, also those without a value.</param>
    /// <param name="estimate">What a run has measured.</param>
    /// <param name="weight">How much it has seen, which is usually the time that it recorded.</param>
    internal static Estimate? OverRuns<T>(IEnumerable<T> runs, Func<T, Estimate?> estimate, Func<T, double> weight) =>
        runs.ToArray() switch
        {
            [T only] => estimate(only),
            var several => WeightedMeanOf(
                several.Select(run => estimate(run) is { } known ? (known.Value, weight(run)) : (0, 0))
            ),
        };

    private static double? Combined(double? one, double? other) =>
        one is null || other is null ? null : double.Hypot(one.Value, other.Value);
}

using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The mean of a quantity over time.</summary>
public sealed record MeanEstimate
{
    private MeanEstimate(Estimate? mean, Estimate? change, Estimate?[] windows)
    {
        Mean = mean;
        Change = change;
        Windows = windows;
    }

    /// <summary>The mean, in which each run weighs by the time that it has recorded; null without a sample.</summary>
    public double? Value => Mean?.Value;

    /// <summary>Its standard error; null with too few samples.</summary>
    public double? Error => Mean?.Error;

    /// <summary>
    /// The rise of a straight line that is fitted to the means of 32 blocks, from the start of the run to its end.
    /// </summary>
    public Estimate? Change { get; }

    /// <summary>The number of runs that have a value, and so stand behind the mean.</summary>
    public int Runs { get; private init; }

    internal Estimate? Mean { get; }

    /// <summary>The mean in each window of time.</summary>
    internal Estimate?[] Windows { get; }

    /// <summary>The means over the first and the last block of the runs. Null if no run has samples in all its blocks.</summary>
    internal (double First, double Last)? Ends { get; private init; }

    /// <summary>The values that exist but could not be worked out. The others would mislead, so there is then no mean.</summary>
    internal long Unknown { get; private init; }

    /// <summary>Whether the change is more than three standard errors; null if that cannot be told.</summary>
    internal bool? Drifts => Change is { Error: { } error } ? Math.Abs(Change.Value) > 3 * error : null;

    /// <summary>Each run weighs by the time that it has recorded.</summary>
    internal static MeanEstimate OverRuns(MeanOfRun[] runs)
    {
        int windows = runs.Max(run => run.Windows.Length);
        if (runs.Sum(run => run.Unknown) is > 0 and long unknown)
        {
            return new MeanEstimate(null, null, new Estimate?[windows]) { Unknown = unknown };
        }

        Estimate? MeanIn(int window) =>
            Estimate.MeanOf([
                .. runs.Where(run => window < run.Windows.Length).Select(run => run.Windows[window]).Where(double.IsFinite),
            ]);
        MeanOfRun[] whole = [.. runs.Where(run => run.Ends is not null)];
        double AtEnd(Func<(double First, double Last), double> end) =>
            Estimate.WeightedMeanOf(whole.Select(run => (end(run.Ends!.Value), run.Time)))!.Value;
        return new MeanEstimate(
            Estimate.OverRuns(runs, run => run.Mean, run => run.Time),
            Estimate.OverRuns(runs, run => run.Trend, run => run.Time),
            [.. Enumerable.Range(0, windows).Select(MeanIn)]
        )
        {
            Ends = whole.Length == 0 ? null : (AtEnd(ends => ends.First), AtEnd(ends => ends.Last)),
            Runs = runs.Count(run => run.Mean is not null),
        };
    }
}

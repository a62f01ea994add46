using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The mean of a quantity over the stretch of one run, in windows, and in each phase if that is wanted.</summary>
internal sealed class RunAverage(Stretch stretch, long window, bool byPhase)
{
    private readonly TimeAverage average = new(stretch.Length, window);
    private readonly long origin = stretch.Origin;

    /// <summary>It is null for a run without phases.</summary>
    public PhaseAverages? ByPhase { get; } = byPhase && stretch.Spells.Length > 0 ? new(stretch.Spells) : null;

    /// <summary>The values that exist but could not be worked out.</summary>
    public long Unknown { get; set; }

    /// <summary>
    /// Generations must rise, and lie in the stretch. A value that does not exist is null or NaN, and is left out.
    /// </summary>
    public void Add(long generation, double? value)
    {
        average.Add(generation - origin, value ?? double.NaN);
        ByPhase?.Add(generation, value ?? double.NaN);
    }

    public MeanOfRun Summarize() =>
        new(
            average.Mean,
            average.Trend,
            [.. Enumerable.Range(0, average.WindowCount).Select(i => average.MeanIn(i) ?? double.NaN)],
            average.Time
        )
        {
            Ends = average.Ends,
            Unknown = Unknown,
        };
}

/// <summary>The mean of a quantity in one run.</summary>
/// <param name="Mean">It is null without a sample.</param>
/// <param name="Trend">Its change over the run.</param>
/// <param name="Windows">Its mean in each window, which is NaN without a sample.</param>
/// <param name="Time">The generations that it stands for.</param>
internal sealed record MeanOfRun(Estimate? Mean, Estimate? Trend, double[] Windows, double Time)
{
    public (double First, double Last)? Ends { get; init; }

    public long Unknown { get; init; }
}

/// <summary>The mean of a quantity over the runs of a set, its change over time, and its mean in each window.</summary>
internal sealed record MeanOverTime(Estimate? Mean, Estimate? Trend, Estimate?[] Windows)
{
    /// <summary>The means over the first and the last block of the runs. Null if no run has samples in all its blocks.</summary>
    public (double First, double Last)? Ends { get; private init; }

    /// <summary>The number of runs behind the mean.</summary>
    public int Runs { get; private init; }

    /// <summary>The values that exist but could not be worked out. The others would mislead, so there is then no mean.</summary>
    public long Unknown { get; private init; }

    /// <summary>Whether the change is more than three standard errors; null if that cannot be told.</summary>
    public bool? Drifts => Trend is { Error: { } error } ? Math.Abs(Trend.Value) > 3 * error : null;

    /// <summary>Each run weighs by the time that it has recorded.</summary>
    public static MeanOverTime OverRuns(MeanOfRun[] runs)
    {
        int windows = runs.Max(run => run.Windows.Length);
        if (runs.Sum(run => run.Unknown) is > 0 and long unknown)
        {
            return new MeanOverTime(null, null, new Estimate?[windows]) { Unknown = unknown };
        }

        Estimate? MeanIn(int window) =>
            Estimate.MeanOf([
                .. runs.Where(run => window < run.Windows.Length).Select(run => run.Windows[window]).Where(double.IsFinite),
            ]);
        MeanOfRun[] whole = [.. runs.Where(run => run.Ends is not null)];
        double AtEnd(Func<(double First, double Last), double> end) =>
            Estimate.WeightedMeanOf(whole.Select(run => (end(run.Ends!.Value), run.Time)))!.Value;
        return new MeanOverTime(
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

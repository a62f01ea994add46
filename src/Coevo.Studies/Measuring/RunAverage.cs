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

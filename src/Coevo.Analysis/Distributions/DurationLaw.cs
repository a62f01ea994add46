namespace Coevo.Analysis;

/// <summary>The distribution of durations, and its exponent by both methods over the same octaves.</summary>
internal sealed record DurationLaw(Bin[] Octaves, OctaveSlope? Slope, Estimate? Likeliest)
{
    public static DurationLaw Fit(Durations durations, Interval range)
    {
        Bin[] octaves = durations.Octaves();
        var slope = OctaveSlope.Fit(octaves, range);
        return new DurationLaw(octaves, slope, slope is null ? null : CensoredFit.Exponent(durations, slope.Range));
    }
}

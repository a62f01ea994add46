using MathNet.Numerics.Distributions;

namespace Coevo.Analysis;

/// <summary>How well an indicator announces quakes.</summary>
/// <param name="Curve">The ROC curve of all windows.</param>
/// <param name="Area">Under that curve; 0.5 is chance.</param>
/// <param name="HitRate">The share of quakes that are announced at the stated rate of false alarms.</param>
/// <param name="PValue">The p-value of an area so far from 0.5, on either side. It is null with too few quakes.</param>
internal sealed record Skill(RocCurve Curve, Estimate? Area, Estimate? HitRate, double? PValue)
{
    public const int LeastQuakes = 10;

    /// <param name="units">The windows of each run, or of each stretch of the only run. They give the errors.</param>
    /// <param name="falseAlarms">The share of controls in which an alarm is accepted.</param>
    public static Skill Measure(IReadOnlyList<ScoredWindow[]> units, double falseAlarms)
    {
        units = [.. units.Where(unit => unit.Length > 0)];
        var curve = new RocCurve(units.SelectMany(unit => unit));
        RocCurve[] partial = [.. Jackknife.Without(units).Select(rest => new RocCurve(rest.SelectMany(unit => unit)))];
        Estimate? WithError(Func<RocCurve, double?> measure) =>
            measure(curve) is { } value ? new Estimate(value, Jackknife.SourcesOf(partial.Select(measure)).Error) : null;

        Estimate? area = WithError(one => one.Area);
        double? pValue = null;
        if (area is { Error: { } error } && curve.Quakes >= LeastQuakes)
        {
            // A few units can agree by chance, so the error counts as no less than that of independent quakes.
            double deviation = Math.Abs(area.Value - 0.5) / Math.Max(error, 1 / Math.Sqrt(12 * curve.Quakes));
            pValue = 2 * StudentT.CDF(0, 1, partial.Length - 1, -deviation);
        }

        return new Skill(curve, area, WithError(one => one.HitRateAt(falseAlarms)), pValue);
    }
}

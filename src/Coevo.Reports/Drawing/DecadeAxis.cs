using OxyPlot.Axes;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>A logarithmic axis that labels whole powers of ten only, and at most eight of them.</summary>
internal sealed class DecadeAxis : LogarithmicAxis
{
    public DecadeAxis() =>
        LabelFormatter = value => Invariant($"10{TextWidths.Raised}{(int)Math.Round(Math.Log10(value))}").Replace('-', '−');

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues
    )
    {
        double low = Math.Log10(ClipMinimum) - 1e-9;
        double high = Math.Log10(ClipMaximum) + 1e-9;
        int step = (int)Math.Ceiling((high - low) / 8);
        int[] powers = [.. Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)];
        double[] Shown(IEnumerable<double> ticks) =>
            [.. ticks.Where(tick => Math.Log10(tick) >= low && Math.Log10(tick) <= high)];
        majorLabelValues = majorTickValues = Shown(powers.Where(power => power % step == 0).Select(power => Math.Pow(10, power)));
        minorTickValues = Shown(
            powers.SelectMany(_ => Enumerable.Range(1, step == 1 ? 9 : 1), (power, digit) => digit * Math.Pow(10, power))
        );
    }
}

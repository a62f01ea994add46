using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// A rising function that makes a sample standard normal. It is linear between knots half a standard deviation apart, at each of
/// which it has the normal quantile of the share of the sample below.
/// </summary>
internal sealed class Calibration
{
    private const int KnotsEachSide = 5;

    private readonly double[] quantiles;
    private readonly double mean;
    private readonly double spacing;
    private readonly bool isOdd;

    /// <param name="sample">Values that are not all the same.</param>
    /// <param name="isOdd">Whether each stands for its negative too.</param>
    public Calibration(List<double> sample, bool isOdd)
    {
        sample = isOdd ? [.. sample, .. sample.Select(value => -value)] : sample;
        this.isOdd = isOdd;
        mean = isOdd ? 0 : SumOf(sample) / sample.Count;
        spacing = Math.Sqrt(SumOf(sample.Select(value => (value - mean) * (value - mean))) / sample.Count) / 2;
        int[] counts = new int[2 * KnotsEachSide + 2];
        sample.ForEach(value => counts[(int)Math.Clamp(PlaceOf(value) + 1, 0, counts.Length - 1)]++);
        quantiles =
        [
            .. Enumerable
                .Range(1, counts.Length - 1)
                .Select(knot => NormalTable.Quantile((counts[..knot].Sum() + 0.5) / (sample.Count + 1))),
        ];
    }

    [MethodImpl(AggressiveInlining)]
    public double Apply(double value) => isOdd ? Math.CopySign(Interpolate(Math.Abs(value)), value) : Interpolate(value);

    /// <summary>In order, which the base library does not promise.</summary>
    private static double SumOf(IEnumerable<double> values) => values.Aggregate((sum, value) => sum + value);

    [MethodImpl(AggressiveInlining)]
    private double PlaceOf(double value) => (value - mean) / spacing + KnotsEachSide;

    [MethodImpl(AggressiveInlining)]
    private double Interpolate(double value)
    {
        double place = PlaceOf(value);
        long knot = Simd.Truncate(double.MinNative(double.MaxNative(place, 0.5), 2 * KnotsEachSide - 0.5));
        return quantiles[knot] + (place - knot) * (quantiles[knot + 1] - quantiles[knot]);
    }
}

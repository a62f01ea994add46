using System.Globalization;
using Coevo.Runs.Keys;

namespace Coevo.Live.Serving;

/// <summary>The values at which the slider of a parameter stops. They are round, and lie around the one that it starts with.</summary>
internal static class Slider
{
    private const int EvenSteps = 100;
    private const int DecadesEachWay = 2;

    /// <summary>The middle of a slider whose parameter starts at infinity, as a capacity without a limit does.</summary>
    private const double InsteadOfInfinity = 10_000;

    private static readonly double[] Rungs = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

    public static double[] StopsOf(SpecKey key, object start)
    {
        (double least, double most) = key.Range!.Value;
        double value = Convert.ToDouble(start, CultureInfo.InvariantCulture);
        double size = double.IsFinite(value) ? Math.Abs(value) : InsteadOfInfinity;
        size = size > 0 ? size : Math.Min(1, (most - least) / Math.Pow(10, DecadesEachWay));

        // A value that is small beside its range, such as a mutation rate, needs steps by a factor.
        IEnumerable<double> stops =
            value != 0 && most - least <= 30 * size
                ? Enumerable.Range(0, EvenSteps + 1).Select(step => Round(least + (most - least) * step / EvenSteps, 3))
                : Ladder(size).SelectMany(rung => (double[])[rung, -rung]).Append(0);
        return
        [
            .. stops
                .Where(stop => least <= stop && stop <= most && (start is double || double.IsInteger(stop)))
                .Append(value)
                .Distinct()
                .Order(),
        ];
    }

    private static IEnumerable<double> Ladder(double size) =>
        Enumerable
            .Range((int)Math.Floor(Math.Log10(size)) - DecadesEachWay, 2 * DecadesEachWay + 1)
            .SelectMany(_ => Rungs, (power, rung) => Round(rung * Math.Pow(10, power), 2))
            .Where(rung => rung / size is > 0.0099 and < 101);

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

using System.Globalization;
using Coevo.Runs;

namespace Coevo.Live;

/// <summary>
/// The values at which the slider of a parameter stops. They are round, and lie around the one that it starts with.
/// </summary>
internal static class Slider
{
    private const int EvenSteps = 100;
    private const int DecadesEachWay = 2;

    /// <summary>The middle of a slider whose parameter starts at infinity, as a capacity without a limit does.</summary>
    private const double InsteadOfInfinity = 10_000;

    private static readonly double[] Rungs = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

    /// <summary>Gives the stops as text. Those that the model would refuse are left out.</summary>
    public static string[] StopsOf(SpecKey key, RunSpec spec) =>
        [.. Candidates(key, spec.Values[key]).Where(stop => IsTaken(key, stop, spec)).Select(Numbers.Show)];

    private static bool IsTaken(SpecKey key, double value, RunSpec spec)
    {
        try
        {
            var change = SettingGroup.Of((EventChecker.SetPrefix + key.Name, value));
            _ = EventChecker.CheckIntervention(change, 0, spec, takesNames: false);
            return true;
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    private static double[] Candidates(SpecKey key, object start)
    {
        (double least, double most) = key.SensibleRange ?? key.Range!.Value;
        double value = Convert.ToDouble(start, CultureInfo.InvariantCulture);
        double size = double.IsFinite(value) ? Math.Abs(value) : InsteadOfInfinity;
        size = size > 0 ? size : Math.Min(1, (most - least) / Math.Pow(10, DecadesEachWay));

        // A value that is small beside its range, such as a mutation rate, needs steps by a factor.
        IEnumerable<double> stops =
            key.SensibleRange is not null ? Even(least, most, digits: 10)
            : value != 0 && most - least <= 30 * size ? Even(least, most, digits: 3)
            : Ladder(size).SelectMany(rung => Signed(rung, value)).Concat(Nearby(value)).Append(0);
        return
        [
            .. stops
                .Where(stop => least <= stop && stop <= most && (start is double || double.IsInteger(stop)))
                .Append(value)
                .Distinct()
                .Order(),
        ];
    }

    private static IEnumerable<double> Even(double least, double most, int digits) =>
        Enumerable.Range(0, EvenSteps + 1).Select(step => Round((least * (EvenSteps - step) + most * step) / EvenSteps, digits));

    /// <summary>A parameter that starts above zero is seldom meant to be negative, and the box takes any value.</summary>
    private static double[] Signed(double rung, double value) => value > 0 ? [rung] : [rung, -rung];

    /// <summary>Some parameters, such as a temperature, matter within a few per cent.</summary>
    private static IEnumerable<double> Nearby(double value) =>
        ((double[])[0.9, 0.95, 0.98, 1.02, 1.05, 1.1]).Select(factor => Round(factor * value, 3)).Where(double.IsFinite);

    private static IEnumerable<double> Ladder(double size) =>
        Enumerable
            .Range((int)Math.Floor(Math.Log10(size)) - DecadesEachWay, 2 * DecadesEachWay + 1)
            .SelectMany(_ => Rungs, (power, rung) => Round(rung * Math.Pow(10, power), 2))
            .Where(rung => rung / size is > 0.0099 and < 101);

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

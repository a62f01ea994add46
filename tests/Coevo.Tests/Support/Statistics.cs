using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests;

/// <summary>P-values. Seeds are fixed, so a test that passes once passes until the engine changes.</summary>
internal static class Statistics
{
    /// <summary>A correct engine fails one check with this probability; the suite makes a few hundred.</summary>
    public const double FalseAlarm = 1e-5;

    public static void Accept(double pValue) => Assert.True(pValue > FalseAlarm, $"p = {pValue:G3}");

    public static void Reject(double pValue) =>
        Assert.True(pValue < FalseAlarm, $"the wrong engine passed, with p = {pValue:G3}");

    /// <summary>Pearson's test. Neighbouring cells are joined into about a hundred at most, each expecting 20 or more.</summary>
    public static double ChiSquare(IEnumerable<(double Observed, double Expected)> cells, double total)
    {
        List<(double Observed, double Expected)> joined = [(0, 0)];
        double least = Math.Max(20, total / 100),
            left = total;
        foreach ((double observed, double expected) in cells)
        {
            if (expected == 0 && observed > 0)
            {
                return 0;
            }

            if (joined[^1].Expected >= 20 && joined[^1].Expected + expected > least && left >= 20)
            {
                joined.Add((0, 0));
            }

            joined[^1] = (joined[^1].Observed + observed, joined[^1].Expected + expected);
            left -= expected;
        }

        Assert.True(joined.Count > 1, "too few draws for a test");
        return 1
            - ChiSquared.CDF(joined.Count - 1, joined.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected));
    }

    public static double AgainstBinomial(IReadOnlyList<long> draws, long trials, double p)
    {
        var exact = new ExactBinomial(trials, p);
        var counts = draws.CountBy(draw => draw).ToDictionary();
        return draws.Any(draw => exact.Mass(draw) == 0)
            ? 0
            : ChiSquare(
                Enumerable
                    .Range(0, (int)(exact.Most - exact.Least + 1))
                    .Select(i => ((double)counts.GetValueOrDefault(exact.Least + i), draws.Count * exact.Mass(exact.Least + i))),
                draws.Count
            );
    }

    /// <summary>Values that should be uniform on [0, 1).</summary>
    public static double AgainstUniform(IEnumerable<double> values)
    {
        double[] counts = new double[100];
        foreach (double value in values)
        {
            counts[(int)(value * 100)]++;
        }

        double total = counts.Sum();
        return ChiSquare(counts.Select(count => (count, total / 100)), total);
    }

    /// <summary>Pairs that should be uniform on the unit square, and so independent.</summary>
    public static double AgainstIndependence(IEnumerable<(double X, double Y)> pairs) =>
        AgainstUniform(pairs.Select(pair => (Math.Floor(10 * pair.X) + pair.Y) / 10));

    /// <summary>Welch's test of equal means, for large samples.</summary>
    public static double SameMean(double[] one, double[] other) =>
        TwoSided((one.Mean() - other.Mean()) / Math.Sqrt(one.Variance() / one.Length + other.Variance() / other.Length));

    /// <summary>The test of Kolmogorov and Smirnov for two samples, with the correction of Stephens (1970).</summary>
    public static double SameDistribution(double[] one, double[] other)
    {
        static double Share(double[] values, double most) => values.Count(value => value <= most) / (double)values.Length;

        double size = Math.Sqrt((double)one.Length * other.Length / (one.Length + other.Length));
        double distance =
            (size + 0.12 + 0.11 / size) * one.Concat(other).Max(value => Math.Abs(Share(one, value) - Share(other, value)));
        return Math.Min(
            1,
            2 * Enumerable.Range(1, 100).Sum(k => Math.Pow(-1, k - 1) * Math.Exp(-2 * k * k * distance * distance))
        );
    }

    public static double TwoSided(double z) => 2 * Normal.CDF(0, 1, -Math.Abs(z));
}

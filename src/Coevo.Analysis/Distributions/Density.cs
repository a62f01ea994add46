using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>Probability densities in equal bins.</summary>
internal static class Density
{
    /// <summary>
    /// Of the finite values of independent samples, whose spread gives the errors. The first bin is centred on the start of the
    /// range, and values beyond the last only count in the total.
    /// </summary>
    public static Bin[] Measure(IEnumerable<IEnumerable<double>> samples, Interval range, double width)
    {
        Histogram Count(IEnumerable<double> values)
        {
            var histogram = new Histogram(1);
            foreach (double value in values.Where(double.IsFinite))
            {
                histogram.AddToTotal(0);
                if (value >= range.From - width / 2 && value <= range.To)
                {
                    histogram.Add(0, (int)Math.Round((value - range.From) / width));
                }
            }

            return histogram;
        }

        return samples.Select(Count).ToArray() is [_, ..] counted
            ? [.. Histogram.OverRuns(counted).Densities(bin => Math.Round(range.From + bin * width, 9), width)]
            : [];
    }

    /// <summary>The Gaussian through the bins above a tenth of the highest, down to the lowest density that was seen.</summary>
    public static (double X, double Y)[] CentralGaussian(Bin[] bins)
    {
        Bin[] filled = [.. bins.Where(bin => bin.Mean > 0)];
        (double lowest, double highest) =
            filled.Length == 0 ? default : (filled.Min(bin => bin.Mean), filled.Max(bin => bin.Mean));
        Bin[] peak = [.. filled.Where(bin => bin.Mean > highest / 10)];
        if (peak.Length < 4)
        {
            return [];
        }

        Func<double, double> log = Fit.PolynomialFunc(
            [.. peak.Select(bin => bin.From)],
            [.. peak.Select(bin => Math.Log(bin.Mean))],
            2
        );
        return
        [
            .. bins.Select(bin => (X: bin.From, Y: Math.Exp(log(bin.From)))).Where(at => at.Y >= lowest && at.Y < 2 * highest),
        ];
    }
}

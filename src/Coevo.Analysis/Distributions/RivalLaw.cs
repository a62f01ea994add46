using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>Vuong's test of a power law against another on the same tail (Clauset, Shalizi and Newman 2009, App. C).</summary>
/// <param name="LogRatio">The logarithm of the likelihood ratio. It is positive if the power law is likelier.</param>
/// <param name="Score">The same in units of its standard deviation.</param>
internal sealed record RivalLaw(double LogRatio, double Score)
{
    private const int SummedCounts = 1000;

    /// <summary>The chance of so large a ratio, of either sign, if both laws are equally near the truth.</summary>
    public double PValue => SpecialFunctions.Erfc(Math.Abs(Score) / Math.Sqrt(2));

    public static RivalLaw Exponential(PowerLawFit fit)
    {
        double excess = fit.Sample.MeanFrom(fit.Start, x => x - fit.Xmin);
        (double rate, double atXmin) = fit.Law.Discrete ? (Math.Log(1 + 1 / excess), 1 / (1 + excess)) : (1 / excess, 1 / excess);
        return Compare(fit, x => Math.Log(atXmin) - rate * (x - fit.Xmin));
    }

    /// <summary>
    /// With y = ln(x / xmin) in units of its mean, the density is exp(-a y - b y²) / x. The likelihood is concave in a and b,
    /// and b = 0 is the power law itself.
    /// </summary>
    public static RivalLaw Lognormal(PowerLawFit fit)
    {
        double unit = fit.Sample.MeanFrom(fit.Start, x => Math.Log(x) - Math.Log(fit.Xmin));
        double Y(double x) => (Math.Log(x) - Math.Log(fit.Xmin)) / unit;
        double meanSquare = fit.Sample.MeanFrom(fit.Start, x => Y(x) * Y(x));
        (double X, double Y)[] summed =
        [
            .. Enumerable.Range(0, fit.Law.Discrete ? SummedCounts : 0).Select(i => (fit.Xmin + i, Y(fit.Xmin + i))),
        ];
        double integratedFrom = fit.Law.Discrete ? Y(fit.Xmin + SummedCounts - 0.5) : 0;

        double curvature = Math.Exp(Maximum.Find(log => BestSlope(Math.Exp(log)).Value, -16, 12).At);
        double slope = BestSlope(curvature).At;
        double logNorm = LogNorm(slope, curvature);
        return curvature < 1e-5
            ? new RivalLaw(0, 0)
            : Compare(fit, x => -Y(x) * (slope + curvature * Y(x)) - Math.Log(x) - logNorm);

        (double At, double Value) BestSlope(double b) => Maximum.Find(a => -a - b * meanSquare - LogNorm(a, b), -4 * b - 10, 3);

        double LogNorm(double a, double b)
        {
            // Relative to the highest density, so that nothing overflows.
            double peak = a < 0 ? a * a / (4 * b) : 0;
            double z = Math.Sqrt(b) * integratedFrom + a / (2 * Math.Sqrt(b));
            double tail = LogScaledErfc(z) - integratedFrom * (a + b * integratedFrom);
            double sum = summed.Sum(count => Math.Exp(-count.Y * (a + b * count.Y) - peak) / count.X);
            return peak + Math.Log(sum + unit * Math.Sqrt(Math.PI / (4 * b)) * Math.Exp(tail - peak));
        }
    }

    /// <summary>ln(exp(z²) erfc z).</summary>
    private static double LogScaledErfc(double z) =>
        z < 25
            ? z * z + Math.Log(SpecialFunctions.Erfc(z))
            : Math.Log((1 - (1 - (1.5 - 3.75 / (z * z)) / (z * z)) / (2 * z * z)) / (z * Math.Sqrt(Math.PI)));

    private static RivalLaw Compare(PowerLawFit fit, Func<double, double> logDensity)
    {
        double Gain(double x) => fit.Law.LogDensity(x) - logDensity(x);
        double mean = fit.Sample.MeanFrom(fit.Start, Gain);
        double variance = fit.Sample.MeanFrom(fit.Start, x => Math.Pow(Gain(x) - mean, 2));
        return new RivalLaw(fit.TailCount * mean, variance > 0 ? mean * Math.Sqrt(fit.TailCount / variance) : 0);
    }
}

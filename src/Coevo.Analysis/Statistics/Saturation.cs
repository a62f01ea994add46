namespace Coevo.Analysis;

/// <summary>The curve a (1 - exp(-t / τ)) by least squares, as in Appendix C of Rikvold (2007).</summary>
/// <param name="Level">a.</param>
/// <param name="Time">τ.</param>
internal sealed record Saturation(double Level, double Time)
{
    private const int Steps = 64;

    /// <summary>τ is sought between the first time and the last, which must be positive. Null for too few points.</summary>
    public static Saturation? Fit(IReadOnlyList<(double Time, double Value)> points)
    {
        if (points.Count < 16)
        {
            return null;
        }

        // The residuals of a wandering series have several minima, so a grid finds the deepest first.
        double shortest = Math.Log(points[0].Time),
            step = (Math.Log(points[^1].Time) - shortest) / Steps;
        double near = Enumerable.Range(1, Steps - 1).Select(i => shortest + i * step).MaxBy(log => Best(log).Explained);
        double logTime = Maximum.Find(log => Best(log).Explained, near - step, near + step).At;
        return new Saturation(Best(logTime).Level, Math.Exp(logTime));

        (double Level, double Explained) Best(double log)
        {
            double rate = Math.Exp(-log);
            double products = 0;
            double squares = 0;
            foreach ((double time, double value) in points)
            {
                double rise = 1 - Math.Exp(-time * rate);
                products = products + rise * value;
                squares = squares + rise * rise;
            }

            return (products / squares, products * products / squares);
        }
    }
}

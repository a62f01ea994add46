using MathNet.Numerics.RootFinding;

namespace Coevo.Analysis;

/// <summary>The papers' exponent: a weighted straight line through octaves on logarithmic axes.</summary>
/// <param name="Exponent">Positive for a falling law.</param>
/// <param name="Range">It runs from the first value of the first octave that was fitted to the last of the last.</param>
/// <param name="Scatter">The standard deviation of ln(density) about the line, beyond the noise of counting.</param>
/// <param name="Amplitude">The law is Amplitude x^-Exponent.</param>
internal sealed record OctaveSlope(Estimate Exponent, Interval Range, double Scatter, double Amplitude)
{
    private const int LeastOctaves = 4;

    /// <summary>Fits the first unbroken row of well-filled octaves whose centres are in range; null if it is short.</summary>
    public static OctaveSlope? Fit(IEnumerable<Bin> octaves, Interval range)
    {
        Bin[] bins =
        [
            .. octaves
                .Where(bin => range.Contains(bin.Centre))
                .SkipWhile(bin => !bin.CanBeFitted)
                .TakeWhile(bin => bin.CanBeFitted),
        ];
        if (bins.Length < LeastOctaves)
        {
            return null;
        }

        // The mean of a power law over a bin is not its value at the centre. The gap depends weakly on the exponent.
        double[] x = [.. bins.Select(bin => Math.Log(bin.Centre))];
        double exponent = 0;
        Line line = null!;
        double[] noise = [];
        for (int round = 0; round < 12; round++)
        {
            double guess = Math.Clamp(exponent, -10, 10);
            noise = [.. bins.Select(bin => bin.LogNoise(guess).Variance)];
            line = Line.WithScatter(
                x,
                [.. bins.Select((bin, i) => Math.Log(bin.Mean / bin.MeanPower(guess)) - guess * x[i] - bin.LogNoise(guess).Bias)],
                noise
            );
            exponent = -line.Slope;
        }

        return new OctaveSlope(
            new Estimate(exponent, ErrorOf(bins, line.Leverages, noise)),
            new Interval(bins[0].From, bins[^1].To),
            Math.Sqrt(line.ExtraVariance),
            Math.Exp(line.Intercept)
        );
    }

    /// <summary>What the law predicts for a bin; null outside the range of the fit.</summary>
    public double? Predict(Bin bin) => Range.Contains(bin.Centre) ? Amplitude * bin.MeanPower(Exponent.Value) : null;

    /// <summary>A unit moves all its octaves together, so their influences are added before they are squared.</summary>
    private static double ErrorOf(Bin[] bins, double[] leverages, double[] noise)
    {
        double[] influences = new double[bins.Max(bin => bin.ErrorSources.Influences.Length)];
        double withUnits = 0;
        double withoutUnits = 0;
        foreach ((int i, Bin bin) in bins.Index())
        {
            (bin.ErrorSources.Influences.Length > 0 ? ref withUnits : ref withoutUnits) += leverages[i] * leverages[i] * noise[i];
            foreach ((int unit, double influence) in bin.ErrorSources.Influences.Index())
            {
                influences[unit] += leverages[i] * influence / bin.Mean;
            }
        }

        var spread = new ErrorSources(influences, bins.Any(bin => bin.ErrorSources.AreBlocks));
        return double.Hypot(spread.ErrorOr(Math.Sqrt(withUnits)), Math.Sqrt(withoutUnits));
    }

    /// <summary>Weighted least squares. The slope is the sum of the leverages times y.</summary>
    private sealed record Line(double Slope, double Intercept, double[] Leverages, double ChiSquare, double ExtraVariance)
    {
        /// <summary>
        /// Adds to every variance what it takes to explain the residuals (Paule and Mandel 1982). Without that, the fullest
        /// octave or two would set the slope of a curve that undulates over six decades.
        /// </summary>
        public static Line WithScatter(double[] x, double[] y, double[] noise)
        {
            double Excess(double scatter) => Through(x, y, noise, scatter * scatter).ChiSquare - (x.Length - 2);
            double scatter = Excess(0) > 0 ? Bisection.FindRoot(Excess, 0, 2 * (y.Max() - y.Min()), 1e-9, 200) : 0;
            return Through(x, y, noise, scatter * scatter);
        }

        private static Line Through(double[] x, double[] y, double[] noise, double extra)
        {
            double[] weights = [.. noise.Select(variance => 1 / (variance + extra))];
            double Sum(Func<int, double> term) => weights.Select((weight, i) => weight * term(i)).Sum();
            double meanX = Sum(i => x[i]) / weights.Sum();
            double meanY = Sum(i => y[i]) / weights.Sum();
            double spread = Sum(i => (x[i] - meanX) * (x[i] - meanX));
            double slope = Sum(i => (x[i] - meanX) * (y[i] - meanY)) / spread;
            return new Line(
                slope,
                meanY - slope * meanX,
                [.. weights.Select((weight, i) => weight * (x[i] - meanX) / spread)],
                Sum(i => Math.Pow(y[i] - meanY - slope * (x[i] - meanX), 2)),
                extra
            );
        }
    }
}

using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>
/// The classical early warnings (Scheffer and others 2009), of evenly spaced samples around their straight line.
/// </summary>
internal sealed class Fluctuations
{
    public const int LeastSamples = 4;

    public Fluctuations(double[] samples)
    {
        if (samples.Length < LeastSamples)
        {
            return;
        }

        (double start, double slope) = Fit.Line([.. Enumerable.Range(0, samples.Length).Select(i => (double)i)], samples);
        double[] residuals = [.. samples.Select((sample, i) => sample - start - slope * i)];
        double squares = residuals.Sum(one => one * one);
        double mean = samples.Average();
        Variance = mean > 0 ? squares / (samples.Length - 2) / mean : null;
        Autocorrelation = squares > 0 ? residuals.Zip(residuals.Skip(1), (one, next) => one * next).Sum() / squares : null;
    }

    /// <summary>Divided by the mean, as the noise of births and deaths alone grows in proportion to it.</summary>
    public double? Variance { get; }

    /// <summary>The correlation between one sample and the next.</summary>
    public double? Autocorrelation { get; }
}

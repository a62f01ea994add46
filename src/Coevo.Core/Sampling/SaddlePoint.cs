namespace Coevo;

/// <summary>The parts of the saddle-point form of a probability (Loader 2000), which loses no digits at large counts.</summary>
internal static class SaddlePoint
{
    /// <summary>It is ln n! less Stirling's formula, for n above 15; no quantile of a mean of 100 is that small.</summary>
    public static double StirlingError(double n)
    {
        double x = 1 / (n * n);
        return (1.0 / 12 - x * (1.0 / 360 - x * (1.0 / 1260 - x * (1.0 / 1680 - x / 1188)))) / n;
    }

    /// <summary>It is k ln(k / mean) + mean - k, as a series in which nothing cancels.</summary>
    public static double Deviance(double k, double mean)
    {
        double v = (k - mean) / (k + mean);
        double sum = (k - mean) * v;
        double term = 2 * k * v;
        for (double previous = double.NaN, power = 3; sum != previous; power += 2)
        {
            previous = sum;
            term *= v * v;
            sum += term / power;
        }

        return sum;
    }
}

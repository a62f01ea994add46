namespace Coevo.Analysis;

/// <summary>Sums of k^-s over whole numbers, by the formula of Euler and Maclaurin.</summary>
internal static class PowerSums
{
    /// <summary>The sum of (k / first)^-s from k = first to last. With an infinite end it is first^s ζ(s, first).</summary>
    public static double Relative(double s, double first, double last = double.PositiveInfinity)
    {
        double sum = 0;
        double k = first;
        for (double term = 1; k <= last && k < 12 + 3 * Math.Abs(s); k++)
        {
            if (term < 1e-18 * sum)
            {
                return sum;
            }

            sum += term = Math.Pow(k / first, -s);
        }

        if (k > last)
        {
            return sum;
        }

        double atStart = Math.Pow(k / first, -s);
        if (double.IsInfinity(last))
        {
            return sum + atStart * (k / (s - 1) + 0.5 + Correction(s, k));
        }

        double span = Math.Log(last / k);
        double growth = (1 - s) * span;
        double integral = k * span * (Math.Abs(growth) < 1e-5 ? 1 + growth / 2 : (Math.Exp(growth) - 1) / growth);
        return sum + atStart * (integral + 0.5 + Correction(s, k)) + Math.Pow(last / first, -s) * (0.5 - Correction(s, last));
    }

    /// <summary>The mean of k^-s from k = first to last.</summary>
    public static double Mean(double s, double first, double last) =>
        Math.Pow(first, -s) * Relative(s, first, last) / (last - first + 1);

    /// <summary>The terms with the Bernoulli numbers B2 to B8.</summary>
    private static double Correction(double s, double k)
    {
        double Next(int order) => (s + order) * (s + order + 1) / (k * k);
        return s / k * (1.0 / 12 - Next(1) * (1.0 / 720 - Next(3) * (1.0 / 30240 - Next(5) / 1209600)));
    }
}

using MathNet.Numerics.Distributions;

namespace Coevo.Analysis;

/// <summary>
/// The mean of g(X) g(Y) for two standard normal variates of correlation ρ. By Mehler's formula it is Σ c_n² ρ^n, where the c_n
/// are the coefficients of g in the Hermite polynomials. An instance serves one thread.
/// </summary>
internal sealed class NormalPair
{
    private const int Terms = 1024;
    private const int Cells = 1 << 13;
    private const double Width = 16.0 / Cells;

    private readonly double[] coefficients = new double[Terms];
    private readonly Dictionary<double, double> known = [];

    /// <param name="function">g.</param>
    /// <param name="edge">Where g jumps or has a kink.</param>
    public NormalPair(Func<double, double> function, double edge = 0)
    {
        double[] roots = [.. Enumerable.Range(0, Terms + 1).Select(n => Math.Sqrt(n))];
        for (int cell = -Cells / 2; cell < Cells / 2; cell++)
        {
            double x = edge % Width + (cell + 0.5) * Width,
                value = function(x),
                weight = value * Normal.PDF(0, 1, x) * Width;
            MeanSquare += weight * value;
            double before = 0;
            double polynomial = 1;
            for (int n = 0; n < Terms && weight != 0; n++)
            {
                coefficients[n] += weight * polynomial;
                (before, polynomial) = (polynomial, (x * polynomial - roots[n] * before) / roots[n + 1]);
            }
        }
    }

    public double Mean => coefficients[0];

    public double MeanSquare { get; }

    /// <summary>The function that is 1 for the lowest <paramref name="share"/> of all values, and else 0.</summary>
    public static NormalPair Lowest(double share)
    {
        double edge = Math.Clamp(Normal.InvCDF(0, 1, share), -9, 9);
        return new(x => x < edge ? 1 : 0, edge);
    }

    public double MeanProduct(double correlation)
    {
        if (!known.TryGetValue(correlation, out double product))
        {
            // The terms that are left out count as one more, which makes the result exact at ρ = 1.
            product = MeanSquare - coefficients.Sum(c => c * c);
            known[correlation] = product = coefficients.Reverse().Aggregate(product, (sum, c) => sum * correlation + c * c);
        }

        return product;
    }
}

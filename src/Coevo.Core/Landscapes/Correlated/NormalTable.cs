using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The normal distribution function, good to 2e-7, with the same bits on every processor and in every release.</summary>
internal static class NormalTable
{
    private const int CellsPerUnit = 512;
    private const double LargestShare = 1 - 1.0 / (1L << 40);

    private static readonly double[] Shares = Tabulate();

    /// <summary>The chance that a normal variate is smaller in size. It stays below 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Within(double z)
    {
        double place = double.MinNative(Math.Abs(z) * CellsPerUnit, Shares.Length - 2);
        long cell = Simd.Truncate(place);
        return Shares[cell] + (place - cell) * (Shares[cell + 1] - Shares[cell]);
    }

    /// <summary>The chance that a normal variate is smaller, above 0 and below 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static double Below(double z) => (1 + Math.CopySign(Within(z), z)) / 2;

    /// <summary>The inverse of <see cref="Below"/>, by bisection.</summary>
    public static double Quantile(double share)
    {
        double z = 0;
        for (double step = 4; step > 1e-9; step /= 2)
        {
            z += Below(z) < share ? step : -step;
        }

        return z;
    }

    /// <summary>
    /// The table comes from Simpson's rule, and is rounded so far that the last bits of the exponential do not matter.
    /// </summary>
    private static double[] Tabulate()
    {
        static double Density(double cell) => PortableMath.Exp(-cell * cell / (2.0 * CellsPerUnit * CellsPerUnit));
        double[] shares = new double[8 * CellsPerUnit];
        double sum = 0;
        for (int cell = 1; cell < shares.Length; cell++)
        {
            sum += (Density(cell - 1) + 4 * Density(cell - 0.5) + Density(cell)) / (6 * CellsPerUnit);
            shares[cell] = Math.Min(Math.Round(sum * Math.Sqrt(2 / Math.PI) * (1 << 30)) / (1 << 30), LargestShare);
        }

        return shares;
    }
}

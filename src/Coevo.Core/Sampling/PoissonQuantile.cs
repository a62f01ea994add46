using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Coevo.SaddlePoint;

namespace Coevo;

/// <summary>The smallest k at which the Poisson distribution function reaches u. A uniform u gives an exact draw.</summary>
internal static class PoissonQuantile
{
    /// <summary>Up to this mean it is cheapest to add the probabilities from zero.</summary>
    private const double SmallMean = 24;

    /// <summary>From this mean on, every quantile is large enough for the saddle-point form.</summary>
    private const double LargeMean = 100;

    private const double Negligible = 1.0 / (1L << 60);

    [MethodImpl(AggressiveOptimization)]
    public static double At(double mean, double u)
    {
        if (mean < SmallMean)
        {
            return SumFromZero(mean, u);
        }

        // The quantile is the floor of this expansion in the normal quantile z. Giles (2016, ACM TOMS 42, 7) bounds its error
        // for |z| < 3, and from a mean of 1024 the first term that is left out stays below that bound for every u.
        double z = NormalQuantile.Precise(u);
        double root = Math.Sqrt(mean);
        double whole = Math.Floor(mean);
        double beyond = mean - whole + root * z + (2 + z * z) / 6 - z * (2 + z * z) / (72 * root);
        double doubt = (4 + z * z * (2 + z * z)) / (160 * mean) + 2 * root * NormalQuantile.PreciseError;
        double guess = Math.Floor(beyond);
        if ((Math.Abs(z) < 3 || mean >= 1024) && beyond - doubt >= guess && beyond + doubt < guess + 1)
        {
            return whole + guess;
        }

        if (mean < LargeMean)
        {
            return SumFromZero(mean, u);
        }

        // Summing the nearer tail keeps its relative precision.
        return u <= 0.5 ? SearchLowerTail(mean, u, whole + guess) : SearchUpperTail(mean, 1 - u, whole + guess);
    }

    [MethodImpl(AggressiveInlining)]
    private static double SumFromZero(double mean, double u)
    {
        double mass = PortableMath.Exp(-mean);
        double k = 0;

        // Rounding can leave the total short of a u within 1e-13 of 1; the search then ends where the tail does.
        for (double total = mass; total < u && (mass > Negligible || k < mean); total += mass)
        {
            mass *= mean / ++k;
        }

        return k;
    }

    private static double SearchLowerTail(double mean, double u, double k)
    {
        double mass = Mass(mean, k);
        double below = 0;
        for (double j = k, term = mass; j > 0 && term > below * Negligible; j--)
        {
            term *= j / mean;
            below += term;
        }

        for (; k > 0 && below >= u; k--)
        {
            mass *= k / mean;
            below -= mass;
        }

        for (; below + mass < u; k++)
        {
            below += mass;
            mass *= mean / (k + 1);
        }

        return k;
    }

    /// <summary>Finds the smallest k that is exceeded with a chance of at most <paramref name="tail"/>.</summary>
    private static double SearchUpperTail(double mean, double tail, double k)
    {
        double mass = Mass(mean, k);
        double above = 0;
        for (double j = k + 1, term = mass; term > above * Negligible; j++)
        {
            term *= mean / j;
            above += term;
        }

        for (; above > tail; k++)
        {
            mass *= mean / (k + 1);
            above -= mass;
        }

        for (; above + mass <= tail; k--)
        {
            above += mass;
            mass *= k / mean;
        }

        return k;
    }

    private static double Mass(double mean, double k) =>
        PortableMath.Exp(-StirlingError(k) - Deviance(k, mean)) / Math.Sqrt(2 * Math.PI * k);
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Coevo.SaddlePoint;

namespace Coevo;

/// <summary>The smallest k at which the binomial distribution function F reaches u. A uniform u gives an exact draw.</summary>
internal static class BinomialQuantile
{
    /// <summary>Up to this mean it is cheapest to add the probabilities from zero.</summary>
    private const double SmallMean = 100;

    /// <summary>From this variance the bracket holds however far u lies in a tail.</summary>
    public const double LargeVariance = 1024;

    private const double Negligible = 1.0 / (1L << 60);

    [MethodImpl(AggressiveOptimization)]
    public static double At(double trials, double p, double u) =>
        p > 0.5 ? trials - OfRarerOutcome(trials, 1 - p, 1 - u) : OfRarerOutcome(trials, p, u);

    private static double OfRarerOutcome(double trials, double p, double u) =>
        trials * p < SmallMean ? SumFromZero(trials, p, u) : SearchNearMean(trials, p, u);

    [MethodImpl(AggressiveOptimization)]
    private static double SumFromZero(double trials, double p, double u)
    {
        double mass = ChanceOfNone(trials, p),
            odds = p / (1 - p),
            mean = trials * p,
            k = 0;

        // Rounding can leave the total short of a u within 1e-13 of 1; the search then ends where the tail does.
        for (double total = mass; total < u && k < trials && (mass > Negligible || k < mean); total += mass)
        {
            mass *= odds * (trials - k) / (k + 1);
            k++;
        }

        return k;
    }

    [MethodImpl(AggressiveOptimization)]
    private static double ChanceOfNone(double trials, double p)
    {
        if (trials > 64)
        {
            return PortableMath.Exp(trials * PortableMath.LogOnePlus(-p));
        }

        double power = 1,
            square = 1 - p;
        for (long rest = Simd.Truncate(trials); rest > 0; rest >>= 1, square *= square)
        {
            power *= (rest & 1) == 1 ? square : 1;
        }

        return power;
    }

    [MethodImpl(AggressiveOptimization)]
    private static double SearchNearMean(double trials, double p, double u)
    {
        double q = 1 - p,
            z = NormalQuantile.Precise(u);
        double centre = BinomialBracket.Centre<Lanes>(trials, p, z, NormalQuantile.PreciseError, out var margin).First;
        double guess = Math.Floor(centre);
        if (trials * p * q >= LargeVariance && centre - margin.First >= guess && centre + margin.First < guess + 1)
        {
            return guess;
        }

        // Summing the nearer tail keeps its relative precision.
        return u <= 0.5 ? SearchLowerTail(trials, p, q, u, guess) : trials - SearchLowerTail(trials, q, p, 1 - u, trials - guess);
    }

    [MethodImpl(AggressiveOptimization)]
    private static double SearchLowerTail(double trials, double p, double q, double u, double k)
    {
        double mass = Mass(trials, p, q, k),
            odds = p / q,
            below = 0;
        for (double j = k, term = mass; j > 0 && term > below * Negligible; j--)
        {
            term *= j / ((trials - j + 1) * odds);
            below += term;
        }

        for (; k > 0 && below >= u; k--)
        {
            mass *= k / ((trials - k + 1) * odds);
            below -= mass;
        }

        for (; k < trials && below + mass < u; k++)
        {
            below += mass;
            mass *= odds * (trials - k) / (k + 1);
        }

        return k;
    }

    /// <summary>The probability of k.</summary>
    private static double Mass(double trials, double p, double q, double k)
    {
        double rest = trials - k;
        double exponent =
            StirlingError(trials) - StirlingError(k) - StirlingError(rest) - Deviance(k, trials * p) - Deviance(rest, trials * q);
        return PortableMath.Exp(exponent) * Math.Sqrt(trials / (2 * Math.PI * k * rest));
    }
}

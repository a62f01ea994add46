using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Brackets the exact binomial quantile without summing probabilities. The quantile is the floor of a smooth function of the
/// normal quantile z, whose expansion in 1/σ (Cornish and Fisher 1938) is known to within a margin. Unless a whole number
/// lies inside that margin, the floor is certain. The idea is that of Giles (2016, ACM TOMS 42, 7) for Poisson variates.
/// </summary>
internal static class BinomialBracket
{
    /// <summary>Below this variance the margin is not relied on.</summary>
    public const double LeastVariance = 0.75;

    /// <summary>The result holds in the lanes of <paramref name="certain"/>, for all log odds within the doubt.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Quantile<TChances, T>(T trials, T p, T doubt, T u, out T certain)
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        T z = NormalQuantile.Rough(u),
            centre = Centre(trials, p, z, NormalQuantile.RoughError<T>(), out T margin),
            variance = trials * (p * (1.0 - p));
        if (TChances.HasDoubts)
        {
            // Against the log odds, the mean has the slope σ², and σz at most σ|z| / 2. The other terms, and a margin below 1/2,
            // have slopes of at most σ|z| / 2 + z² / 4 + 1 together, as |z| < 3.3 and σ² > 3/4. And within a doubt d, which the
            // test of the variance keeps below 1, σ² changes by a factor between 1 - d and e^d < 1 + 2d.
            T root = T.MultiplyAdd(T.Abs(z), 0.5, T.Sqrt(variance));
            margin = T.MultiplyAdd(T.MultiplyAdd(root, root, 1.0), doubt * Polynomial.Evaluate(doubt, 1.0, 2.0), margin);
            variance *= 1.0 - doubt;
        }

        T floor = T.Floor(centre);
        certain = (T.Abs(centre - floor - 0.5) < 0.5 - margin) & (variance > LeastVariance);
        return floor;
    }

    /// <summary>The quantile is at least floor(centre - margin) and at most floor(centre + margin).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Centre<T>(T trials, T p, T z, double zError, out T margin)
        where T : struct, IRoughLanes<T>
    {
        T q = 1.0 - p,
            skew = q - p,
            pq = p * q,
            mean = trials * p,
            z2 = z * z;
        T deviation = T.Sqrt(trials * pq),
            inverse = 1.0 / deviation;

        // The first omitted term is (q - p)(2 + pq)(3z⁴ + 7z² - 16) / 1620σ². The margin covers it, the later terms, the
        // error of z and rounding. BinomialTests holds it against the exact distribution at every step of the quantile.
        // In units of ε times the mean, an error of 2ε in p moves the mean by 2 and σz by |z| / σ < 4, and rounding adds 4.
        T truncation = Polynomial.Evaluate(z2 * z2, 4.0 / 64, 1.0 / 64) * T.MultiplyAdd(inverse, 0.5, T.Abs(skew)),
            rounding = T.MultiplyAdd(deviation, zError, Polynomial.Evaluate(mean, 2 * zError, 12 * T.Rounding));
        margin = T.MultiplyAdd(truncation, inverse * inverse, rounding);

        T constant = T.MultiplyAdd(skew, Polynomial.Evaluate(z2, -1.0 / 6, 1.0 / 6), 0.5),
            correction =
                z
                * T.MultiplyAdd(pq, Polynomial.Evaluate(z2, 14.0 / 72, -2.0 / 72), Polynomial.Evaluate(z2, -2.0 / 72, -1.0 / 72));
        return mean + T.MultiplyAdd(correction, inverse, T.MultiplyAdd(deviation, z, constant));
    }
}

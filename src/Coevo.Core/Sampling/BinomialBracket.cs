using Coevo.Kernels;

namespace Coevo.Sampling;

/// <summary>
/// Brackets the exact binomial quantile without summing probabilities. The quantile is the floor of a smooth function of the
/// normal quantile z, whose expansion in 1/σ (Cornish and Fisher 1938) is known to within a margin. Unless a whole number
/// lies inside that margin, the floor is certain. The idea is that of Giles (2016, ACM TOMS 42, 7) for Poisson variates.
/// </summary>
internal static class BinomialBracket
{
    /// <summary>Below this variance the margin is not relied on.</summary>
    public const double LeastVariance = 0.75;

    /// <summary>The quantile is at least floor(centre - margin) and at most floor(centre + margin).</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Centre<T>(T trials, T p, T z, double zError, out T margin)
        where T : struct, ILanes<T>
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
        T truncation = Polynomial.Evaluate(z2 * z2, 4.0 / 64, 1.0 / 64) * T.MultiplyAdd(inverse, 0.5, T.Abs(skew)),
            rounding = T.MultiplyAdd(deviation, zError, Polynomial.Evaluate(mean, 2 * zError, 1.0 / (1L << 50)));
        margin = T.MultiplyAdd(truncation, inverse * inverse, rounding);

        T constant = T.MultiplyAdd(skew, Polynomial.Evaluate(z2, -1.0 / 6, 1.0 / 6), 0.5),
            correction =
                z
                * T.MultiplyAdd(pq, Polynomial.Evaluate(z2, 14.0 / 72, -2.0 / 72), Polynomial.Evaluate(z2, -2.0 / 72, -1.0 / 72));
        return mean + T.MultiplyAdd(correction, inverse, T.MultiplyAdd(deviation, z, constant));
    }
}

using Coevo.Kernels;

namespace Coevo.Sampling;

/// <summary>The binomial quantile where it is at most 3, of at most 15 trials: the first four probabilities, added up.</summary>
internal static class FewBirths
{
    private const double TwoTo52 = 1L << 52;

    /// <summary>The result holds in the lanes of <paramref name="found"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Quantile<T>(T trials, T p, T u, out T found)
        where T : struct, ILanes<T>
    {
        T q = 1.0 - p,
            q2 = q * q,
            q4 = q2 * q2,
            odds = p / q,
            bits = trials + TwoTo52;

        // q^n, from the bits of n.
        T none =
            T.Select(bits << 63, q, 1.0)
            * T.Select(bits << 62, q2, 1.0)
            * (T.Select(bits << 61, q4, 1.0) * T.Select(bits << 60, q4 * q4, 1.0));
        T one = none * (odds * trials),
            two = one * (odds * Polynomial.Evaluate(trials, -0.5, 0.5)),
            upToOne = none + one,
            upToTwo = upToOne + two,
            upToThree = T.MultiplyAdd(two, odds * Polynomial.Evaluate(trials, -2.0 / 3, 1.0 / 3), upToTwo);

        // P = 1 makes the sums NaN, which fails this test.
        found = (u < upToThree) & (trials < 16.0);
        return ((u > none) & 1.0) + ((u > upToOne) & 1.0) + ((u > upToTwo) & 1.0);
    }
}

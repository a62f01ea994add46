using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The binomial quantile where it is at most 3, of at most 15 trials: the first four probabilities, added up.</summary>
internal static class FewBirths
{
    public const double TooManyTrials = 16;

    /// <summary>With one more trial than this, the only other outcome is known too.</summary>
    public const double MostBirths = 3;

    /// <summary>The result holds in the lanes of <paramref name="certain"/>, for all log odds within the doubt.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Quantile<TChances, T>(T trials, T p, T doubt, T u, out T certain)
        where TChances : struct, IChances
        where T : struct, IRoughLanes<T>
    {
        T q = 1.0 - p,
            q2 = q * q,
            q4 = q2 * q2,
            odds = p / q;

        // This is q^n, from the bits of n.
        T none =
            T.Select(T.SignFromBit(trials, 0), q, 1.0)
            * T.Select(T.SignFromBit(trials, 1), q2, 1.0)
            * (T.Select(T.SignFromBit(trials, 2), q4, 1.0) * T.Select(T.SignFromBit(trials, 3), q4 * q4, 1.0));
        T one = none * (odds * trials);
        T two = one * (odds * Polynomial.Evaluate(trials, -0.5, 0.5));
        T three = two * (odds * Polynomial.Evaluate(trials, -2.0 / 3, 1.0 / 3));

        // These say how far u lies beyond the chance of at most so many. P = 1 makes them NaN, which fails every test.
        T pastNone = u - none,
            pastOne = pastNone - one,
            pastTwo = pastOne - two,
            pastThree = pastTwo - three;

        // An error of 2ε in p moves a sum by at most 30ε, the rounding of q and its powers by 30ε, and the other operations by
        // 20ε. The sums of BinomialQuantile are good to 1e-13.
        T rounding = 128 * T.Rounding + 1e-12,
            isClear;
        if (TChances.HasDoubts)
        {
            // Against the log odds, the chance of at most k falls with the slope (n - k) p times the chance of k. The logarithm
            // of that slope has a slope of at most n in size. So within a doubt d the chance moves by at most the slope times
            // (e^nd - 1) / n, which is below d (1 + nd) while nd < 1.5.
            T spread = trials * doubt,
                step = T.MultiplyAdd(doubt, spread, doubt) * p,
                reach = step * trials;
            isClear =
                (spread < 1.5)
                & (T.Abs(pastNone) > T.MultiplyAdd(none, reach, rounding))
                & (T.Abs(pastOne) > T.MultiplyAdd(one, reach - step, rounding))
                & (T.Abs(pastTwo) > T.MultiplyAdd(two, T.MultiplyAdd(step, -2.0, reach), rounding))
                & (T.Abs(pastThree) > T.MultiplyAdd(three, T.MultiplyAdd(step, -3.0, reach), rounding));
        }
        else
        {
            isClear =
                (T.Abs(pastNone) > rounding)
                & (T.Abs(pastOne) > rounding)
                & (T.Abs(pastTwo) > rounding)
                & (T.Abs(pastThree) > rounding);
        }

        T isMore = pastThree > 0.0;
        certain = isClear & (trials < T.Select(isMore, MostBirths + 2, TooManyTrials));
        return ((pastNone > 0.0) & 1.0) + ((pastOne > 0.0) & 1.0) + (((pastTwo > 0.0) & 1.0) + (isMore & 1.0));
    }
}

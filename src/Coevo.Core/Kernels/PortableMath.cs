using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Exponentials and logarithms, good to a few units in the last place, whose bits are the same on every processor.
/// Those of the base library are not, so nothing that reaches a trajectory or a table may use them.
/// </summary>
internal static class PortableMath
{
    private const double InverseLn2 = 1.4426950408889634;

    // ln 2 in two parts. The first has few bits, so its product with an exponent is exact.
    private const double Ln2High = 0.693145751953125;
    private const double Ln2Low = 1.4286068203094173e-6;

    // Adding 1.5 * 2^52 rounds to an integer, and leaves it in the low bits with the exponent's bias.
    private const double RoundAndBias = 6755399441055744.0 + 1023;
    private const double TwoTo52 = 4503599627370496.0;
    private const ulong BitsOfOne = 0x3FF0000000000000;
    private const ulong BitsOfRootHalf = 0x3FE6A09E667F3BCD;

    /// <summary>e^x for x from -700 to 700; arguments beyond count as those ends.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static double Exp(double x) => Exp<Lanes>(x).First;

    [MethodImpl(AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>
    {
        ExpAsFraction(x, out T numerator, out T denominator);
        return numerator / denominator;
    }

    [MethodImpl(AggressiveOptimization)]
    public static double Log(double x) => Log<Lanes>(x).First;

    /// <summary>ln(1 + x), also for tiny x (Goldberg 1991, Theorem 4).</summary>
    public static double LogOnePlus(double x)
    {
        double rounded = 1 + x;
        return rounded == 1 ? x : x * Log(rounded) / (rounded - 1);
    }

    /// <summary>The sine of an angle of up to a few turns, by its series.</summary>
    public static double Sin(double angle)
    {
        angle -= 2 * Math.PI * Math.Round(angle / (2 * Math.PI));
        double sum = 1;
        for (int power = 31; power > 1; power -= 2)
        {
            sum = 1 - sum * angle * angle / (power * (power - 1));
        }

        return angle * sum;
    }

    /// <summary>The angle of a point in the first quadrant, which is halved three times so that its series is short.</summary>
    public static double Angle(double x, double y)
    {
        for (int halving = 0; halving < 3; halving++)
        {
            x += Math.Sqrt(x * x + y * y);
        }

        double tangent = y / x;
        double sum = 0;
        for (int power = 23; power > 0; power -= 2)
        {
            sum = 1.0 / power - sum * tangent * tangent;
        }

        return 8 * tangent * sum;
    }

    /// <summary>1 / (1 + e^x), in one division.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T InverseOnePlusExp<T>(T x)
        where T : struct, ILanes<T>
    {
        ExpAsFraction(x, out T numerator, out T denominator);
        return denominator / (denominator + numerator);
    }

    /// <summary>ln x for positive, normal x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>
    {
        // x = 2^k m, with m from √½ to √2.
        T shifted = T.AddBits(x, T.FromBits(BitsOfOne - BitsOfRootHalf));
        T k = ((shifted >>> 52) | TwoTo52) - (TwoTo52 + 1023);
        T m = T.AddBits(shifted & T.FromBits((1UL << 52) - 1), T.FromBits(BitsOfRootHalf));

        // ln m = 2 artanh s, as a Taylor series.
        T s = (m - 1.0) / (m + 1.0),
            s2 = s * s,
            s4 = s2 * s2;
        T odd = Polynomial.Evaluate(s4, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19),
            even = Polynomial.Evaluate(s4, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17, 2.0 / 21);
        T series = T.MultiplyAdd(s * s2, T.MultiplyAdd(s2, even, odd), k * Ln2Low);
        return T.MultiplyAdd(k, Ln2High, T.MultiplyAdd(s, 2.0, series));
    }

    /// <summary>e^x = 2^k e^r, with the [6/6] Padé approximant of e^r, which is off by 2e-19 at most.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void ExpAsFraction<T>(T x, out T numerator, out T denominator)
        where T : struct, ILanes<T>
    {
        x = T.Min(T.Max(x, -700.0), 700.0);
        T biased = T.MultiplyAdd(x, InverseLn2, RoundAndBias),
            k = biased - RoundAndBias;
        T r = T.MultiplyAdd(k, -Ln2Low, T.MultiplyAdd(k, -Ln2High, x)),
            r2 = r * r;
        T even = Polynomial.Evaluate(r2, 1.0, 5.0 / 44, 1.0 / 792, 1.0 / 665280),
            odd = r * Polynomial.Evaluate(r2, 0.5, 1.0 / 66, 1.0 / 15840);
        numerator = (even + odd) * (biased << 52);
        denominator = even - odd;
    }
}

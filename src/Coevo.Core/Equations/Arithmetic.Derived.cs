using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

// The functions that are built from the basic ones. They follow R and numpy wherever those two agree.
internal static partial class Arithmetic<T>
{
    /// <summary>Every double from here on is a whole number.</summary>
    private const double TwoTo52 = 4503599627370496.0;

    [MethodImpl(AggressiveInlining)]
    public static T Sign(T x) => Less(0.0, x) - Less(x, 0.0);

    [MethodImpl(AggressiveInlining)]
    public static T Floor(T x) => T.Floor(x);

    [MethodImpl(AggressiveInlining)]
    public static T Ceil(T x) => 0.0 - T.Floor(Negate(x));

    /// <summary>A half goes to the even neighbour, as the processor rounds the sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Round(T x) => T.Select(T.Abs(x) < TwoTo52, WithSignOf(x, T.Abs(x) + TwoTo52 - TwoTo52), x);

    [MethodImpl(AggressiveInlining)]
    public static T Trunc(T x) => WithSignOf(x, T.Floor(T.Abs(x)));

    /// <summary>The remainder has the sign of the divisor.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Mod(T a, T b)
    {
        // A quotient that was rounded up to a whole number leaves a rest of the wrong sign.
        T rest = T.MultiplyAdd(Negate(T.Floor(a / b)), b, a);
        return rest + (b & (rest * Sign(b) < 0.0));
    }

    /// <summary>The rounding error of exp x cancels in the quotient (Higham 2002, Sec. 1.14.1).</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Expm1(T x)
    {
        T power = Exp(x);
        T nearZero = T.Select(T.AreEqual(power, 1.0), x, (power - 1.0) * (x / Log(power)));
        return T.Select(T.Abs(x) < 1.0, nearZero, power - 1.0);
    }

    /// <summary>The rounding error of 1 + x cancels in the same way.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Log1p(T x)
    {
        T sum = x + 1.0;
        T logarithm = Log(sum);
        return T.Select(T.Abs(x) < 0.5, T.Select(T.AreEqual(sum, 1.0), x, logarithm * (x / (sum - 1.0))), logarithm);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Log2(T x) => WholeIfNear(Log(x) / 0.6931471805599453);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Log10(T x) => WholeIfNear(Log(x) / 2.302585092994046);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Tan(T x) => Sin(x) / Cos(x);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Asin(T x) => Atan(x / T.Sqrt((1.0 - x) * (1.0 + x)));

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Acos(T x) => 2.0 * Atan(T.Sqrt((1.0 - x) / (1.0 + x)));

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Atan(T x)
    {
        // Halving the angle three times brings its tangent below 0.2, where the Taylor series is summed from its last term.
        T tangent = Min(Max(x, -1e100), 1e100);
        for (int halving = 0; halving < 3; halving++)
        {
            tangent /= 1.0 + T.Sqrt(T.MultiplyAdd(tangent, tangent, 1.0));
        }

        T series = 0.0;
        for (int odd = 25; odd > 0; odd -= 2)
        {
            series = T.MultiplyAdd(Negate(tangent * tangent), series, 1.0 / odd);
        }

        return 8.0 * tangent * series;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Sinh(T x) => 0.5 * (Expm1(x) - Expm1(Negate(x)));

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Cosh(T x) => 0.5 * (Exp(x) + Exp(Negate(x)));

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Tanh(T x)
    {
        T fall = Expm1(T.Abs(x) * -2.0);
        return WithSignOf(x, T.Abs(fall / (fall + 2.0)));
    }

    [MethodImpl(AggressiveInlining)]
    private static T WithSignOf(T x, T size) => size | (x & -0.0);

    /// <summary>The logarithm of a whole power must be whole, or floor(log10(1000)) would be 2.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T WholeIfNear(T logarithm)
    {
        T whole = Round(logarithm);
        return T.Select(T.Abs(logarithm - whole) < 4e-16 * T.Abs(whole), whole, logarithm);
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The operations of equations, for every argument and with the same bits on every processor. What is not a number stays so.
/// The long ones are called and not inlined, which keeps compiled kernels small and quick to compile.
/// </summary>
internal static partial class Arithmetic<T>
    where T : struct, ILanes<T>
{
    private const double LeastNormal = 2.2250738585072014e-308;
    private const double TwoTo64 = 18446744073709551616.0;

    /// <summary>π is <see cref="Math.PI"/> plus this.</summary>
    private const double RestOfPi = 1.2246467991473532e-16;

    /// <summary>Beyond this, neighbouring doubles are too far apart for a sine to mean anything.</summary>
    private const double LargestAngle = 1e15;

    [MethodImpl(AggressiveInlining)]
    public static T Negate(T x) => x ^ -0.0;

    [MethodImpl(AggressiveInlining)]
    public static T Add(T a, T b) => a + b;

    [MethodImpl(AggressiveInlining)]
    public static T Subtract(T a, T b) => a - b;

    [MethodImpl(AggressiveInlining)]
    public static T Multiply(T a, T b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static T Divide(T a, T b) => a / b;

    [MethodImpl(AggressiveInlining)]
    public static T Share(T a, T b) => T.Select(T.AreEqual(b, 0.0), 0.0, a / b);

    [MethodImpl(AggressiveInlining)]
    public static T Less(T a, T b) => Truth(a < b, a, b);

    [MethodImpl(AggressiveInlining)]
    public static T LessOrEqual(T a, T b) => Truth((a < b) | T.AreEqual(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    public static T Equal(T a, T b) => Truth(T.AreEqual(a, b), a, b);

    [MethodImpl(AggressiveInlining)]
    public static T NotEqual(T a, T b) => Truth((a < b) | (a > b), a, b);

    /// <summary>The comparison for the engine's own checks, which gives 0 for what is not a number.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T IsBelow(T a, T b) => (a < b) & 1.0;

    [MethodImpl(AggressiveInlining)]
    public static T If(T condition, T a, T b) => UnlessUndefined(condition, T.Select(T.AreEqual(condition, 0.0), b, a));

    [MethodImpl(AggressiveInlining)]
    public static T Abs(T x) => T.Abs(x);

    [MethodImpl(AggressiveInlining)]
    public static T Min(T a, T b) => UnlessUndefined(a, T.Select(a < b, a, b));

    [MethodImpl(AggressiveInlining)]
    public static T Max(T a, T b) => UnlessUndefined(a, T.Select(a > b, a, b));

    [MethodImpl(AggressiveInlining)]
    public static T MultiplyAdd(T a, T b, T addend) => T.MultiplyAdd(a, b, addend);

    [MethodImpl(AggressiveInlining)]
    public static T Sqrt(T x) => T.Sqrt(x);

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Exp(T x)
    {
        // The square of the root reaches overflow and underflow, which the kernel stops short of.
        T isFar = T.Abs(x) > 700.0;
        T power = PortableMath.Exp(T.Select(isFar, x * 0.5, x));
        return UnlessUndefined(x, power * T.Select(isFar, power, 1.0));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Log(T x)
    {
        T isTiny = x < LeastNormal;
        T logarithm = PortableMath.Log(T.Select(isTiny, x * TwoTo64, x)) - (isTiny & (64 * 0.6931471805599453));
        T ofOthers = T.Select(T.AreEqual(x, 0.0), double.NegativeInfinity, double.NaN);
        return T.Select(x > 0.0, T.Select(x < double.PositiveInfinity, logarithm, x), ofOthers);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Logistic(T x) => UnlessUndefined(x, PortableMath.InverseOnePlusExp(Negate(x)));

    /// <summary>A negative base needs a whole exponent.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Power(T x, T exponent)
    {
        T size = T.Select(T.AreEqual(exponent, 0.0) | T.AreEqual(T.Abs(x), 1.0), 1.0, Exp(exponent * Log(T.Abs(x))));
        T ofNegative = T.Select(T.AreEqual(T.Floor(exponent), exponent), size ^ SignOfParity(exponent), double.NaN);
        return T.Select(x < 0.0, ofNegative, size);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Sin(T x)
    {
        // sin(r + k π) = ±sin r, and the Taylor series of sin r is summed from its last term.
        T k = T.Floor(T.MultiplyAdd(x, 1 / Math.PI, 0.5));
        T r = T.MultiplyAdd(k, -RestOfPi, T.MultiplyAdd(k, -Math.PI, x));
        T series = 1.0;
        for (int power = 23; power > 1; power -= 2)
        {
            series = T.MultiplyAdd(r * r * (-1.0 / (power * (power - 1))), series, 1.0);
        }

        return T.Select(T.Abs(x) < LargestAngle, T.Min(T.Max(r * series, -1.0), 1.0) ^ SignOfParity(k), double.NaN);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Cos(T x)
    {
        T sine = Sin(x * 0.5);
        return T.MultiplyAdd(sine * -2.0, sine, 1.0);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static T Erf(T x)
    {
        // Below 1/2 it is the series of Abramowitz and Stegun (1964, Eq. 7.1.6), summed from its last term.
        T size = T.Min(T.Abs(x), 6.0);
        T series = 1.0;
        for (int odd = 25; odd > 1; odd -= 2)
        {
            series = T.MultiplyAdd(size * size * (2.0 / odd), series, 1.0);
        }

        // From there to 6, a polynomial interpolates exp(x²) erfc x at the Chebyshev points of u. Beyond, erf x rounds to 1.
        ReadOnlySpan<double> coefficients =
        [
            -1.1325195584052848e-07,
            -8.734603127519232e-08,
            1.3478369075658277e-06,
            2.0868726966810695e-06,
            -8.020027644645341e-06,
            -1.2865619287217613e-05,
            6.406237587759307e-05,
            4.525690832914214e-05,
            -0.0005970623030233053,
            0.0007077462919462807,
            0.004269136341934132,
            -0.024392499312702282,
            0.07166583719791579,
            -0.15011593650087973,
            0.2456038017123306,
            -0.3262335600430367,
            0.17900115118138996,
        ];
        T u = (size - 3.0) / (size + 3.0);
        T scaledRest = 0.0;
        foreach (double coefficient in coefficients)
        {
            scaledRest = T.MultiplyAdd(scaledRest, u, coefficient);
        }

        T bell = PortableMath.Exp(Negate(size * size));
        T result = T.Select(size < 0.5, size * series * bell * (2 / Math.Sqrt(Math.PI)), 1.0 - bell * scaledRest);
        return UnlessUndefined(x, result | (x & -0.0));
    }

    [MethodImpl(AggressiveInlining)]
    private static T UnlessUndefined(T argument, T result) => T.Select(T.AreEqual(argument, argument), result, argument);

    /// <summary>It is 1 or 0 by a mask, unless one of the compared values is not a number.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T Truth(T mask, T a, T b) => T.Select(T.AreEqual(a, a) & T.AreEqual(b, b), mask & 1.0, double.NaN);

    /// <summary>The sign bit alone, set for an odd number.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T SignOfParity(T whole) => (T.Floor(whole * 0.5) < whole * 0.5) & -0.0;
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>c0 + c1 x + c2 x² + ..., by Horner's rule. The JIT would not unroll a loop over the coefficients.</summary>
internal static class Polynomial
{
    [MethodImpl(AggressiveInlining)]
    public static T Evaluate<T>(T x, double c0, double c1)
        where T : struct, INumbers<T> => T.MultiplyAdd(x, c1, c0);

    [MethodImpl(AggressiveInlining)]
    public static T Evaluate<T>(T x, double c0, double c1, double c2)
        where T : struct, INumbers<T> => T.MultiplyAdd(x, Evaluate(x, c1, c2), c0);

    [MethodImpl(AggressiveInlining)]
    public static T Evaluate<T>(T x, double c0, double c1, double c2, double c3)
        where T : struct, INumbers<T> => T.MultiplyAdd(x, Evaluate(x, c1, c2, c3), c0);

    [MethodImpl(AggressiveInlining)]
    public static T Evaluate<T>(T x, double c0, double c1, double c2, double c3, double c4)
        where T : struct, INumbers<T> => T.MultiplyAdd(x, Evaluate(x, c1, c2, c3, c4), c0);

    [MethodImpl(AggressiveInlining)]
    public static T Evaluate<T>(T x, double c0, double c1, double c2, double c3, double c4, double c5)
        where T : struct, INumbers<T> => T.MultiplyAdd(x, Evaluate(x, c1, c2, c3, c4, c5), c0);
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>One compiled loop. Index 0 runs from first to end, a vector at a time, and index 1 is held at one slot.</summary>
/// <returns>Not 0 if the alarm of the loop was negative in some lane.</returns>
internal delegate ulong Kernel(ArrayTail[] arrays, nint first, nint end, nint held, nint stride);

/// <summary>A value that a loop stores. Both terms read nothing but arrays.</summary>
/// <param name="Target">The place, as the term that would read it.</param>
/// <param name="Value">What goes there.</param>
/// <param name="SumIndex">An index to sum the value over, in order and from 0 to the end of the loop.</param>
internal sealed record Assignment(Term Target, Term Value, int? SumIndex = null);

/// <summary>
/// How a kernel reaches memory. It goes through <see cref="RawSpan{T}"/>, so Debug builds check its bounds too.
/// </summary>
internal static class Access<T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static RawSpan<double> Open(ArrayTail[] arrays, int number) => arrays.At(number).Span;

    [MethodImpl(AggressiveInlining)]
    public static T Constant(double value) => value;

    [MethodImpl(AggressiveInlining)]
    public static T Load(RawSpan<double> array, nint place) => T.Load(array, place);

    [MethodImpl(AggressiveInlining)]
    public static T Repeat(RawSpan<double> array, nint place) => array[place];

    [MethodImpl(AggressiveInlining)]
    public static void Store(RawSpan<double> array, nint place, T value) => value.Store(array, place);

    [MethodImpl(AggressiveInlining)]
    public static T Join(T signs, T more) => signs | more;

    [MethodImpl(AggressiveInlining)]
    public static ulong Signs(T value) => value.Flags;
}

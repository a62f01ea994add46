using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The elements of an array from some place on. Unlike a <see cref="RawSpan{T}"/>, it can be kept in a field.</summary>
internal readonly record struct ArrayTail(double[] Values, int Start = 0)
{
    public RawSpan<double> Span
    {
        [MethodImpl(AggressiveInlining)]
        get => ((RawSpan<double>)Values).From(Start);
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What one feeding link adds to the sums of its two species. As a struct, it is compiled into the loop.</summary>
internal interface IFlow
{
    static abstract void Add(nint predator, nint prey, double weight, RawSpan<double> sums, RawSpan<double> values);
}

internal readonly struct ToPredator : IFlow
{
    [MethodImpl(AggressiveInlining)]
    public static void Add(nint predator, nint prey, double weight, RawSpan<double> sums, RawSpan<double> values) =>
        sums[predator] += weight * values[prey];
}

internal readonly struct ToPrey : IFlow
{
    [MethodImpl(AggressiveInlining)]
    public static void Add(nint predator, nint prey, double weight, RawSpan<double> sums, RawSpan<double> values) =>
        sums[prey] += weight * values[predator];
}

internal readonly struct BothWays : IFlow
{
    [MethodImpl(AggressiveInlining)]
    public static void Add(nint predator, nint prey, double weight, RawSpan<double> sums, RawSpan<double> values)
    {
        sums[predator] += weight * values[prey];
        sums[prey] -= weight * values[predator];
    }
}

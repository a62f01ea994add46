using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The failures before a success of a given chance: the floor of a scaled exponential variate.</summary>
internal readonly struct Geometric(double chance)
{
    private readonly double scale = chance == 1 ? 0 : Math.Abs(1 / PortableMath.LogOnePlus(-chance));

    [MethodImpl(AggressiveInlining)]
    public long From(double exponential) => Simd.Truncate(double.MinNative(exponential * scale, 1L << 60));
}

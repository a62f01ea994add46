using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Bins for durations: one for each value below 16, then eight to the octave. No bin straddles a power of two.</summary>
internal static class DurationBins
{
    public const int Count = 8 * 61;

    [MethodImpl(AggressiveInlining)]
    public static int BinOf(long duration)
    {
        int shift = BitOperations.Log2((ulong)duration | 8) - 3;
        return 8 * shift + (int)(duration >> shift);
    }

    public static long Shortest(int bin) => bin < 16 ? bin : (8L + (bin & 7)) << ((bin >> 3) - 1);

    public static long Longest(int bin) => Shortest(bin + 1) - 1;
}

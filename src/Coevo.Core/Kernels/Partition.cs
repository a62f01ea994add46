using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Reorders 64-bit lanes without a branch: the kept ones go to the bottom in their order, and the dropped ones to the top,
/// the first of them highest.
/// </summary>
internal readonly struct Partition(Vector<int> sources, Vector<long> places)
{
    /// <summary>One for each set of dropped lanes, indexed by their flags.</summary>
    public static Partition[] ByDropped { get; } = Tabulate();

    /// <summary>Where each kept lane goes, and a large negative number for a dropped one.</summary>
    public Vector<long> Places => places;

    [MethodImpl(AggressiveInlining)]
    public Vector<T> Apply<T>(Vector<T> values)
    {
        Vector<int> halves = values.As<T, int>();
        return (
            Vector<byte>.Count == 32 ? Vector256.ShuffleNative(halves.AsVector256(), sources.AsVector256()).AsVector()
            : Vector<byte>.Count == 16 ? Vector128.ShuffleNative(halves.AsVector128(), sources.AsVector128()).AsVector()
            : Vector512.ShuffleNative(halves.AsVector512(), sources.AsVector512()).AsVector()
        ).As<int, T>();
    }

    private static Partition[] Tabulate()
    {
        int lanes = Vector<long>.Count;
        var table = new Partition[1 << lanes];
        int[] sources = new int[2 * lanes];
        long[] places = new long[lanes];
        for (int dropped = 0; dropped < table.Length; dropped++)
        {
            for (int lane = 0, bottom = 0, top = lanes; lane < lanes; lane++)
            {
                int target = (dropped >> lane & 1) == 0 ? bottom++ : --top;
                (sources[2 * target], sources[2 * target + 1]) = (2 * lane, 2 * lane + 1);
                places[lane] = target < bottom ? target : int.MinValue;
            }

            table[dropped] = new Partition(new Vector<int>(sources), new Vector<long>(places));
        }

        return table;
    }
}

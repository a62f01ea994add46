using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Remembers elements of a landscape, as a community keeps meeting the same mutants. It is a hash table of one probe, which
/// grows with its misses, and serves one thread.
/// </summary>
internal sealed class ElementMemo(Landscape landscape)
{
    private const int MostCells = 1 << 17;

    private KnownElement[] cells = Filled(landscape, 64);
    private long misses;

    /// <summary>M_IJ, the effect of <paramref name="acting"/> on <paramref name="affected"/>.</summary>
    public double this[ulong affected, ulong acting]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            ref KnownElement cell = ref CellOf(affected, acting);
            return cell.Affected == affected && cell.Acting == acting ? cell.Element : Learn(affected, acting);
        }
    }

    /// <summary>With a true element everywhere, no cell needs a mark of being empty.</summary>
    private static KnownElement[] Filled(Landscape landscape, int length) =>
        [
            .. Enumerable.Repeat(
                new KnownElement(
                    landscape.LargestGenome,
                    landscape.LargestGenome,
                    landscape.TraitsOf(landscape.LargestGenome).SelfInteraction
                ),
                length
            ),
        ];

    [MethodImpl(AggressiveInlining)]
    private ref KnownElement CellOf(ulong affected, ulong acting)
    {
        ulong hash = (BitOperations.RotateLeft(affected * 0xBF58476D1CE4E5B9, 29) + acting) * 0x9E3779B97F4A7C15;
        return ref cells.At((int)(hash >> BitOperations.LeadingZeroCount((ulong)cells.Length - 1)));
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private double Learn(ulong affected, ulong acting)
    {
        if (++misses > 4L * cells.Length && cells.Length < MostCells)
        {
            cells = Filled(landscape, 2 * cells.Length);
            misses = 0;
        }

        return (CellOf(affected, acting) = new KnownElement(affected, acting, landscape.Interaction(affected, acting))).Element;
    }

    private readonly record struct KnownElement(ulong Affected, ulong Acting, double Element);
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Square tables with a number for each pair of slots. Row J of a table holds the effects of J on all, and the same rows of
/// all tables follow each other. Each table also has a line for its sums, and one for the column of a newcomer.
/// </summary>
internal sealed class PairTables(int count)
{
    /// <summary>The doubles in the widest register, and in a cache line.</summary>
    private const int CacheLine = 8;

    /// <summary>The sums and the column come before the rows.</summary>
    private const int FirstRow = 2;

    private double[] store = [];
    private int origin;

    public int Count => count;

    /// <summary>The distance between the same lines of two neighbouring tables. Each line begins a cache line.</summary>
    public int Width { get; private set; }

    /// <summary>The distance between two rows of one table.</summary>
    public int Stride { get; private set; }

    public ArrayTail Sums(int table) => new(store, origin + table * Width);

    public ArrayTail Column(int table) => new(store, origin + Stride + table * Width);

    public ArrayTail Row(int table, int slot) => new(store, origin + (FirstRow + slot) * Stride + table * Width);

    /// <summary>Makes room for that many slots and their padding, and says whether the lines have moved.</summary>
    public bool Reserve(int slots)
    {
        if (slots + Simd.Padding <= Width)
        {
            return false;
        }

        // An odd number of cache lines keeps the elements of a column from competing for one place in the cache.
        int wanted = Math.Min(slots * 3 / 2, Math.Max(slots, Limits.PairedRichness)) + Simd.Padding;
        int width = CacheLine * ((wanted / CacheLine + 1) | 1);
        double[] larger = Simd.AllocateAligned<double>(count * width * (FirstRow + width), out int start);
        for (int line = 0; line < count * (FirstRow + Width); line++)
        {
            store.AsSpan(origin + line * Width, Width).CopyTo(larger.AsSpan(start + line * width));
        }

        store = larger;
        origin = start;
        Width = width;
        Stride = count * width;
        return true;
    }

    /// <summary>Copies the line <see cref="Column"/> of a table into the rows of that many slots.</summary>
    [MethodImpl(AggressiveInlining)]
    public void StoreColumn(int table, int newcomer, nint slots)
    {
        RawSpan<double> column = Column(table).Span,
            cells = Row(table, 0).Span.From(newcomer);
        for (nint slot = 0, stride = Stride; slot < slots; slot++)
        {
            cells[slot * stride] = column[slot];
        }
    }

    /// <summary>Closes the gaps that lost species leave. The first <paramref name="unmoved"/> keep their slots.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Keep(RawSpan<int> oldSlots, int unmoved, int kept)
    {
        // Each row is sorted a vector at a time, by a flag for each slot that is dropped.
        int lanes = Vector<double>.Count;
        int vectors = oldSlots[kept - 1] / lanes + 1;
        Span<byte> dropped = stackalloc byte[vectors];
        dropped.Fill((byte)Simd.LowBits(lanes));
        for (int slot = 0; slot < kept; slot++)
        {
            dropped[oldSlots[slot] / lanes] &= (byte)~(1 << (oldSlots[slot] % lanes));
        }

        RawSpan<Partition> partitions = Partition.ByDropped;
        for (int table = 0; table < count; table++)
        {
            for (int slot = 0; slot < kept; slot++)
            {
                RawSpan<double> source = Row(table, oldSlots[slot]).Span;
                RawSpan<double> target = Row(table, slot).Span;
                int first = slot < unmoved ? unmoved / lanes : 0;
                for (int vector = first, place = first * lanes; vector < dropped.Length; vector++)
                {
                    target.Write(place, partitions[dropped[vector]].Apply(source.VectorAt(vector * lanes)));
                    place += lanes - BitOperations.PopCount(dropped[vector]);
                }
            }
        }
    }
}

using System.Numerics;
using Coevo.Kernels;

namespace Coevo.Breeding;

/// <summary>
/// Places mutants in a <see cref="Brood"/>. It calls nothing, so that a loop can keep it in registers, and it hardly branches.
/// </summary>
internal ref struct Placer
{
    private readonly RawSpan<ulong> genomes;
    private readonly RawSpan<long> counts;
    private readonly RawSpan<long> ends;
    private readonly RawSpan<long> cells;
    private readonly int shift;
    private readonly long firstMark;
    private nint window;

    [MethodImpl(AggressiveInlining)]
    public Placer(ulong[] genomes, long[] counts, long[] ends, long[] cells, int shift, long firstMark, nint count)
    {
        this.genomes = genomes;
        this.counts = counts;
        this.ends = ends;
        this.cells = cells;
        this.shift = shift;
        this.firstMark = firstMark;
        Count = count;
    }

    public nint Count { get; private set; }

    [MethodImpl(AggressiveInlining)]
    public static nint Hash(ulong genome, int shift) => (nint)((genome * 0x9E3779B97F4A7C15) >> shift);

    /// <summary>The slot of the parent, with all offspring in one line by species. Ask in rising order.</summary>
    [MethodImpl(AggressiveInlining)]
    public nint ParentOf(long offspring)
    {
        var place = new Vector<long>(offspring);
        while (true)
        {
            ulong later =
                Simd.Flags(Vector.GreaterThan(ends.VectorAt(window), place))
                | (Simd.Flags(Vector.GreaterThan(ends.VectorAt(window + Vector<long>.Count), place)) << Vector<long>.Count);
            if (later != 0)
            {
                return window + (nint)ulong.TrailingZeroCount(later);
            }

            window += 2 * Vector<long>.Count;
        }
    }

    /// <summary>Moves some offspring of one resident to the genome that differs by <paramref name="flips"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Mutate(nint parent, ulong flips, long mutants)
    {
        counts[parent] -= mutants;
        Add(genomes[parent] ^ flips, mutants);
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, long individuals)
    {
        // The first free slot takes the genome in any case, and stays in use if the genome's cell was empty.
        genomes[Count] = genome;
        counts[Count] = 0;
        nint cell = Hash(genome, shift),
            slot = (nint)(cells[cell] - firstMark);
        slot += (Count - slot) & (slot >> 63);
        if (genomes[slot] != genome)
        {
            slot = 0;
            while (genomes[slot] != genome)
            {
                slot++;
            }
        }

        cells[cell] = firstMark + slot;
        counts[slot] += individuals;
        Count += Simd.OneIf(slot == Count);
    }
}

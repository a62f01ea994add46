using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>One offspring that differs from the resident in the slot <paramref name="Parent"/>.</summary>
internal readonly record struct Mutant(ulong Genome, int Parent, int Cell);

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

    /// <summary>The offspring at this place in the line, with its flips. Ask in rising order.</summary>
    [MethodImpl(AggressiveInlining)]
    public Mutant MutantAt(long offspring, ulong flips)
    {
        nint parent = ParentOf(offspring);
        ulong genome = genomes[parent] ^ flips;
        return new Mutant(genome, (int)parent, (int)GenomeHash.CellOf(genome, shift));
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, long individuals) => Add(genome, GenomeHash.CellOf(genome, shift), individuals);

    /// <summary>
    /// Places single mutants, each of which leaves the offspring of its parent. Each notes that parent in the first free slot,
    /// where the note stays only if the mutant starts a species.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Place(RawSpan<Mutant> mutants, nint count, RawSpan<long> parentSlots)
    {
        for (; count > 0; count--, mutants = mutants.From(1))
        {
            nint parent = mutants[0].Parent,
                free = Count;
            Add(mutants[0].Genome, mutants[0].Cell, 1);
            parentSlots[free] = parent;
            counts[parent]--;
        }
    }

    /// <summary>All loads come before the stores, for whose addresses some processors would make them wait.</summary>
    [MethodImpl(AggressiveInlining)]
    private void Add(ulong genome, nint cell, long individuals)
    {
        // A genome whose cell is empty takes the first free slot.
        nint slot = (nint)(cells[cell] - firstMark),
            isNew = slot >> 63;
        slot += (Count - slot) & isNew;
        if (((genomes[slot] ^ genome) & ~(ulong)isNew) != 0)
        {
            slot = Search(genome);
            isNew = -Simd.OneIf(slot == Count);
        }

        counts[slot] = (counts[slot] & ~isNew) + individuals;
        genomes[slot] = genome;
        cells[cell] = firstMark + slot;
        Count -= isNew;
    }

    /// <summary>The slot of a genome whose cell belongs to another, or else the first free one.</summary>
    [MethodImpl(AggressiveInlining)]
    private readonly nint Search(ulong genome)
    {
        genomes[Count] = genome;
        for (nint slot = 0; ; slot += Vector<ulong>.Count)
        {
            ulong matches = Simd.Flags(Vector.Equals(genomes.VectorAt(slot), new(genome)));
            if (matches != 0)
            {
                return slot + (nint)ulong.TrailingZeroCount(matches);
            }
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Adds up populations by genome, in the order in which the genomes first come.</summary>
internal sealed class SpeciesTally
{
    private const int CellsPerSlot = 16;

    /// <summary>Far from an overflow, and low enough for ordinary runs to pass it often.</summary>
    private const int LastMark = 1 << 20;

    // A hash table with linear probing. A cell holds firstMark + slot, so raising firstMark empties all cells at once.
    private int[] cells = [];
    private int shift;
    private int firstMark = 1;

    public int Count { get; private set; }

    public ulong[] Genomes { get; private set; } = [];

    /// <summary>Followed by a vector of zeros.</summary>
    public long[] Populations { get; private set; } = [];

    public void Clear()
    {
        firstMark += Count;
        Count = 0;
        if (firstMark > LastMark)
        {
            Array.Clear(cells);
            firstMark = 1;
        }
    }

    public void Add(SpeciesTally other) => Add<long>(other.Genomes, other.Populations, other.Count, 1);

    /// <summary>A <paramref name="weight"/> of 0 only gives the genomes their places.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Add<T>(RawSpan<ulong> newGenomes, RawSpan<T> newPopulations, int added, long weight)
        where T : unmanaged, INumber<T>
    {
        if (Count + added + Simd.Padding > Genomes.Length)
        {
            Grow(Count + added + Simd.Padding);
        }

        RawSpan<ulong> genomes = Genomes;
        RawSpan<long> populations = Populations;
        RawSpan<int> table = cells;
        nint count = Count;
        nint mask = cells.Length - 1;
        long first = firstMark;
        int bits = shift;
        for (nint i = 0; i < added; i++)
        {
            // The first free slot takes the genome in any case, and stays in use if the search ends in an empty cell.
            ulong genome = genomes[count] = newGenomes[i];
            populations[count] = 0;
            nint cell = GenomeHash.CellOf(genome, bits) - 1,
                slot;
            do
            {
                cell = (cell + 1) & mask;
                slot = (nint)(table[cell] - first);
                slot += (count - slot) & (slot >> 63);
            } while (genomes[slot] != genome);

            table[cell] = (int)(first + slot);
            populations[slot] += weight * long.CreateTruncating(newPopulations[i]);
            count += Simd.OneIf(slot == count);
        }

        populations.Write(count, Vector<long>.Zero);
        Count = (int)count;
    }

    /// <summary>The place of a genome. One that has none gets the next, without individuals.</summary>
    [MethodImpl(AggressiveOptimization)]
    public int SlotOf(ulong genome)
    {
        if (Count + 1 + Simd.Padding > Genomes.Length)
        {
            Grow(Count + 1 + Simd.Padding);
        }

        nint cell = GenomeHash.CellOf(genome, shift);
        for (; cells[cell] >= firstMark; cell = (cell + 1) & (cells.Length - 1))
        {
            if (Genomes[cells[cell] - firstMark] == genome)
            {
                return cells[cell] - firstMark;
            }
        }

        cells[cell] = firstMark + Count;
        Genomes[Count] = genome;
        Populations[Count] = 0;
        return Count++;
    }

    private void Grow(int least)
    {
        ulong[] genomes = Genomes;
        long[] populations = Populations;
        int count = Count;
        int capacity = (int)BitOperations.RoundUpToPowerOf2((uint)least);
        Genomes = new ulong[capacity];
        Populations = new long[capacity];
        cells = new int[CellsPerSlot * capacity];
        shift = 64 - BitOperations.Log2((uint)cells.Length);
        firstMark = 1;
        Count = 0;
        Add<long>(genomes, populations, count, 1);
    }
}

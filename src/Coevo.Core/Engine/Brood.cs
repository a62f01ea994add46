using System.Numerics;

namespace Coevo;

/// <summary>
/// The offspring of one generation, by species: first the residents in their slots, then the newcomers. The residents are not
/// touched until the brood is whole, so a generation that passes a limit leaves them intact.
/// </summary>
internal sealed class Brood(Community community)
{
    private const int CellsPerSlot = 8;

    private ulong[] genomes = [];
    private long[] ends = [];

    // A hash table of one probe. A cell holds firstMark + slot, so raising firstMark empties all cells at once.
    private long[] cells = [];
    private int hashShift;
    private long firstMark;

    /// <summary>Individuals of each species; zero for a resident that has left none.</summary>
    public long[] Counts { get; private set; } = [];

    public ulong[] Genomes => genomes;

    public int Parents { get; private set; }

    public int Count { get; private set; }

    /// <summary>All individuals. Mutation does not change their number.</summary>
    public long Total { get; private set; }

    /// <summary>Whether the newcomers alone are already too many, so that there is no point in placing more.</summary>
    public bool Overflows
    {
        [MethodImpl(AggressiveInlining)]
        get => Count - Parents > Limits.Richness;
    }

    public int Richness => Count - Counts.AsSpan(0, Count).Count(0);

    /// <summary>Gives each of the <paramref name="parents"/> its offspring, none of them mutated yet.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Begin(RawSpan<double> parents, long fecundity)
    {
        firstMark += Count;
        if (genomes != community.Genomes)
        {
            Refit();
        }

        Count = Parents = community.Count;
        RawSpan<ulong> residents = genomes;
        RawSpan<long> counts = Counts,
            lineEnds = ends,
            table = cells;
        long total = 0,
            mark = firstMark;
        int shift = hashShift;
        for (nint i = 0, count = Count; i < count; i++)
        {
            long offspring = Simd.Truncate(parents[i]) * fecundity;
            total += offspring;
            counts[i] = offspring;
            lineEnds[i] = total;
            table[Placer.Hash(residents[i], shift)] = mark++;
        }

        Total = total;
    }

    /// <summary>Zeroes the padding of <see cref="Counts"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void End() => ((RawSpan<long>)Counts).Write(Count, Vector<long>.Zero);

    /// <summary>Adds individuals from elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, long individuals)
    {
        MakeRoom();
        Placer placer = Open();
        placer.Add(genome, individuals);
        Close(placer.Count);
        Total += individuals;
    }

    [MethodImpl(AggressiveInlining)]
    public void Remove(int slot, long individuals)
    {
        Counts.At(slot) -= individuals;
        Total -= individuals;
    }

    /// <summary>Ends a brood in which a newcomer may have been removed again. Such a species was never resident.</summary>
    [MethodImpl(AggressiveInlining)]
    public void DropAbsentNewcomers()
    {
        RawSpan<ulong> species = genomes;
        RawSpan<long> counts = Counts;
        nint kept = Parents;
        for (nint i = kept, count = Count; i < count; i++)
        {
            long individuals = counts[i];
            (species[kept], counts[kept]) = (species[i], individuals);
            kept += Simd.OneIf(individuals > 0);
        }

        (firstMark, Count) = (firstMark + Count - kept, (int)kept);
        End();
    }

    /// <summary>The number of offspring of the resident in <paramref name="slot"/>, mutants included.</summary>
    public long OffspringOf(int slot) => ends[slot] - (slot == 0 ? 0 : ends[slot - 1]);

    /// <summary>Makes room for at least one more species, and says for how many there is.</summary>
    [MethodImpl(AggressiveInlining)]
    public int MakeRoom()
    {
        if (Count + Simd.Padding >= genomes.Length)
        {
            Grow();
        }

        return genomes.Length - Simd.Padding - Count;
    }

    /// <summary>Valid for as many mutants as there is room for, and until <see cref="Close"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public Placer Open() => new(genomes, Counts, ends, cells, hashShift, firstMark, Count);

    [MethodImpl(AggressiveInlining)]
    public void Close(nint count) => Count = (int)count;

    [MethodImpl(NoInlining)]
    private void Grow()
    {
        community.Reserve(Count + 1);
        Refit();
        for (int slot = 0; slot < Count; slot++)
        {
            cells[Placer.Hash(genomes[slot], hashShift)] = firstMark + slot;
        }
    }

    private void Refit()
    {
        genomes = community.Genomes;
        Counts = Counts.Resized(genomes.Length);
        ends = ends.Resized(genomes.Length);
        cells = new long[BitOperations.RoundUpToPowerOf2((uint)(CellsPerSlot * genomes.Length))];
        (hashShift, firstMark) = (64 - BitOperations.Log2((uint)cells.Length), 1);
    }
}

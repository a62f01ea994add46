using System.Numerics;

namespace Coevo;

/// <summary>
/// The offspring of one generation, by species: first the residents in their slots, then new mutants. The community is not
/// touched until the brood is whole, so a generation that passes a limit leaves it intact.
/// </summary>
internal sealed class Brood
{
    /// <summary>Up to this many species, comparing all genomes is faster than hashing.</summary>
    private const int ScanLimit = 256;

    private readonly Dictionary<ulong, int> index = [];
    private int parentCount;
    private long[] ends = [];

    public ulong[] Genomes { get; private set; } = [];

    /// <summary>Individuals of each species; zero for a resident that has left none.</summary>
    public double[] Counts { get; private set; } = [];

    public int Count { get; private set; }

    /// <summary>All individuals. Mutation does not change their number.</summary>
    public long Total { get; private set; }

    /// <summary>Whether the newcomers alone are already too many, so that there is no point in placing more.</summary>
    public bool Overflows => Count - parentCount > Limits.Richness;

    public int Richness => Count - Counts.AsSpan(0, Count).Count(0.0);

    /// <summary>Gives each of the <paramref name="parents"/> its offspring, none of them mutated yet.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Begin(Community community, double[] parents, int fecundity)
    {
        Count = parentCount = community.Count;
        if (Genomes.Length < community.Capacity)
        {
            Grow(community.Capacity);
        }

        ulong[] source = community.Genomes,
            genomes = Genomes;
        double[] counts = Counts;
        for (int i = 0; i < parentCount; i += Lanes.Count)
        {
            source.VectorAt(i).StoreUnsafe(ref genomes.At(i, Lanes.Count));
            (Lanes.Load(parents, i) * fecundity).Store(counts, i);
        }

        long[] lineEnds = ends;
        long total = 0;
        for (int i = 0, count = parentCount; i < count; i++)
        {
            lineEnds.At(i) = total += Simd.Truncate(parents.At(i)) * fecundity;
        }

        Total = total;
        index.Clear();
    }

    /// <summary>The number of offspring of the resident in <paramref name="slot"/>, mutants included.</summary>
    public long OffspringOf(int slot) => ends[slot] - (slot == 0 ? 0 : ends[slot - 1]);

    /// <summary>The slot of the parent, with all offspring in one line by species. The bisection has no branch.</summary>
    [MethodImpl(AggressiveInlining)]
    public int ParentOf(long offspring)
    {
        int slot = 0;
        for (int span = parentCount; span > 1; span -= span >> 1)
        {
            slot += (span >> 1) & (int)((ends.At(slot + (span >> 1) - 1) - offspring - 1) >> 63);
        }

        return slot;
    }

    /// <summary>Moves some offspring of one resident to the genome that differs by <paramref name="flips"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Mutate(int parent, ulong flips, double count)
    {
        ulong genome = Genomes.At(parent) ^ flips;
        Counts.At(parent) -= count;
        int slot = Count <= ScanLimit ? Scan(genome) : LookUp(genome);
        if (slot < Count)
        {
            Counts.At(slot) += count;
            return;
        }

        if (Count + Simd.Padding >= Genomes.Length)
        {
            Grow(Genomes.Length * 3 / 2);
        }

        Genomes.At(Count) = genome;
        Counts.At(Count++) = count;
    }

    /// <summary>The slot of a genome, or one at or past the end.</summary>
    [MethodImpl(AggressiveInlining)]
    private int Scan(ulong genome)
    {
        ulong[] genomes = Genomes;
        var wanted = new Vector<ulong>(genome);
        for (int i = 0, count = Count; i < count; i += Vector<ulong>.Count)
        {
            ulong matches = Simd.Flags(Vector.Equals(genomes.VectorAt(i), wanted));
            if (matches != 0)
            {
                return i + BitOperations.TrailingZeroCount(matches);
            }
        }

        return Count;
    }

    [MethodImpl(NoInlining)]
    private int LookUp(ulong genome)
    {
        for (int slot = index.Count; slot < Count; slot++)
        {
            index.Add(Genomes[slot], slot);
        }

        return index.GetValueOrDefault(genome, Count);
    }

    private void Grow(int capacity)
    {
        Genomes = Genomes.Resized(capacity);
        Counts = Counts.Resized(capacity);
        ends = ends.Resized(capacity);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The offspring of one generation, by species: first the residents in their slots, then the newcomers. The residents are not
/// touched until the brood is whole, so a generation that passes a limit leaves them intact.
/// </summary>
internal sealed class Brood(Community community, int patch = 0, int patches = 1)
{
    /// <summary>The tiers of more patches than this would push each other out of the processor's cache.</summary>
    private const int MostTieredPatches = 16;

    private readonly Workspace workspace = community.Workspace;
    private ulong[] genomes = [];

    /// <summary>The parents.</summary>
    public Community Community => community;

    /// <summary>What a logistic model needs of the parents' interactions.</summary>
    public TieredSums Sums { get; } = new(community, mayRemember: patches <= MostTieredPatches);

    /// <summary>The number of their patch, if there is a grid.</summary>
    public int Patch => patch;

    /// <summary>False if it only holds the parents themselves, so that they can be disturbed.</summary>
    public bool IsNewGeneration { get; set; }

    /// <summary>The environment of a new generation, which replaces that of the parents when it settles.</summary>
    public double[] NextEnvironment { get; } = new double[community.Environment?.Length ?? 0];

    /// <summary>The mean number of immigrants that a new generation gets.</summary>
    public double ImmigrationRate { get; set; }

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

    /// <summary>
    /// Gives each of the <paramref name="parents"/> its offspring, none of them mutated yet. Their padding must be 0.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Begin(RawSpan<double> parents, double fecundity)
    {
        if (genomes != community.Genomes)
        {
            Refit();
        }

        Count = Parents = community.Count;
        FillCells();
        RawSpan<long> counts = Counts,
            ends = workspace.Ends;
        Vector256<long> total = default;
        for (nint i = 0, count = Count; i < count; i += 4)
        {
            // Adding 2^52 leaves a whole number in the low bits. The shuffles then add up the lanes, and fill in zeros.
            var twoTo52 = Vector256.Create((double)(1L << 52));
            Vector256<long> offspring = ((parents.Read<Vector256<double>>(i) * fecundity + twoTo52) ^ twoTo52).AsInt64();
            Vector256<long> pairs = offspring + Vector256.Shuffle(offspring, Vector256.Create(-1, 0, -1, 2));
            Vector256<long> line = pairs + Vector256.Shuffle(pairs, Vector256.Create(-1, -1, 1, 1));
            counts.Write(i, offspring);
            ends.Write(i, total + line);
            total += Vector256.Shuffle(line, Vector256.Create(3L));
        }

        Total = total.ToScalar();
    }

    /// <summary>Takes the parents as they are.</summary>
    public void Hold()
    {
        Begin(community.Populations, 1);
        IsNewGeneration = false;
    }

    /// <summary>Zeroes the padding of <see cref="Counts"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void End() => ((RawSpan<long>)Counts).Write(Count, Vector<long>.Zero);

    /// <summary>Adds individuals from elsewhere.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, long individuals)
    {
        MakeRoom();
        workspace.ParentSlots[Count] = LineageTracker.NoParent;
        Placer placer = Open();
        placer.Add(genome, individuals);
        Close(placer.Count);
        Total += individuals;
    }

    /// <summary>Puts newcomers from elsewhere into the order of their genomes.</summary>
    public void SortNewcomers()
    {
        genomes.AsSpan(Parents..Count).Sort(Counts.AsSpan(Parents..Count));
        FillCells();
    }

    /// <summary>Gives some offspring of one resident a genome, which may be the one that they have.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Mutate(int parent, ulong genome, long mutants)
    {
        if (mutants > 0 && genome != genomes[parent])
        {
            Remove(parent, mutants);
            int free = Count;
            Add(genome, mutants);
            workspace.ParentSlots[free] = parent;
        }
    }

    /// <summary>Adds the adults of each resident that live on.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddSurvivors(double[] survivors)
    {
        for (int slot = 0; slot < Parents; slot++)
        {
            Counts[slot] += (long)survivors[slot];
            Total += (long)survivors[slot];
        }
    }

    /// <summary>Notes the newcomers, which so far are all mutants.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ListMutants(MutantLog log)
    {
        for (int slot = Parents; slot < Count; slot++)
        {
            log.Add(genomes[slot], genomes[workspace.ParentSlots[slot]]);
        }
    }

    /// <summary>Places mutants for which there is room.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    public void Place(RawSpan<Mutant> mutants, nint count)
    {
        Placer placer = Open();
        placer.Place(mutants, count, workspace.ParentSlots);
        Close(placer.Count);
    }

    /// <summary>Takes the workspace back from other broods, and adds these individuals.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reopen(RawSpan<Species> immigrants, int groups)
    {
        community.Reserve(Count + groups + 1);
        if (genomes != community.Genomes)
        {
            Refit();
        }

        FillCells();
        Placer placer = Open();
        long total = Total;
        for (nint i = 0; i < groups; i++)
        {
            placer.Add(immigrants[i].Genome, immigrants[i].Population);
            total += immigrants[i].Population;
        }

        Count = (int)placer.Count;
        Total = total;
    }

    /// <summary>Lines all individuals up anew, mutants included, for <see cref="Placer.ParentOf"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void LineUp()
    {
        RawSpan<long> counts = Counts,
            ends = workspace.Ends;
        long end = 0;
        for (nint i = 0, count = Count; i < count; i++)
        {
            ends[i] = end += counts[i];
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Remove(int slot, long individuals)
    {
        Counts.At(slot) -= individuals;
        Total -= individuals;
    }

    /// <summary>Drops any newcomer that was removed again, and so never becomes a resident.</summary>
    [MethodImpl(AggressiveInlining)]
    public void DropRemoved()
    {
        RawSpan<ulong> species = genomes;
        RawSpan<long> counts = Counts,
            parentSlots = workspace.ParentSlots;
        nint kept = Parents;
        for (nint i = kept, count = Count; i < count; i++)
        {
            long individuals = counts[i];
            species[kept] = species[i];
            counts[kept] = individuals;
            parentSlots[kept] = parentSlots[i];
            kept += Simd.OneIf(individuals > 0);
        }

        Count = (int)kept;
        End();
    }

    /// <summary>Makes the brood the community, after <see cref="DropRemoved"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Settle(long generation)
    {
        community.TurnOver(Counts, Count, Total, generation);
        if (NextEnvironment.Length > 0 && IsNewGeneration)
        {
            NextEnvironment.CopyTo(community.Environment!, 0);
        }
    }

    /// <summary>The number of offspring of the resident in <paramref name="slot"/>, mutants included.</summary>
    public long OffspringOf(int slot) => workspace.Ends[slot] - (slot == 0 ? 0 : workspace.Ends[slot - 1]);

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
    public Placer Open() =>
        new(genomes, Counts, workspace.Ends, workspace.Cells, workspace.HashShift, workspace.FirstMark, Count);

    [MethodImpl(AggressiveInlining)]
    public void Close(nint count) => Count = (int)count;

    [MethodImpl(NoInlining)]
    private void Grow()
    {
        community.Reserve(Count + 1);
        Refit();
        FillCells();
    }

    [MethodImpl(AggressiveInlining)]
    private void FillCells()
    {
        workspace.EmptyCells();
        RawSpan<ulong> species = genomes;
        RawSpan<long> cells = workspace.Cells;
        long mark = workspace.FirstMark;
        int shift = workspace.HashShift;

        // The padding repeats the first species, which comes last and so keeps its cell.
        species.Write(Count, Vector256.Create(species[0]));
        for (nint i = (Count - 1) & -4; i >= 0; i -= 4)
        {
            // Some processors hold back a load until they know where all earlier stores go, so four loads come first.
            nint first = GenomeHash.CellOf(species[i], shift),
                second = GenomeHash.CellOf(species[i + 1], shift),
                third = GenomeHash.CellOf(species[i + 2], shift),
                fourth = GenomeHash.CellOf(species[i + 3], shift);
            cells[fourth] = mark + i + 3;
            cells[third] = mark + i + 2;
            cells[second] = mark + i + 1;
            cells[first] = mark + i;
        }
    }

    private void Refit() => (genomes, Counts) = (community.Genomes, Counts.Resized(community.Capacity));
}

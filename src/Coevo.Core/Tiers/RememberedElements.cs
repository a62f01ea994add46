using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Where the elements of a species begin, and its lane. The rare species share the lane after the last.</summary>
internal readonly record struct Bookmark(int Start, int Lane);

/// <summary>
/// A table of interactions. Each abundant species has a column, called its lane, and each species that has met them has a row.
/// The rare species are mostly the same few mutants, which die out and come again, so rows and lanes outlast an absence.
/// </summary>
internal sealed class RememberedElements : IRegister
{
    private const int CellsPerRow = 16;

    private readonly Community community;
    private readonly SpeciesList abundant;
    private SpeciesList known;
    private Entry[] entries = [];
    private int firstRow;

    /// <summary>A hash table of rows with linear probing. Row 0 belongs to no species, and marks an empty cell.</summary>
    private int[] cells = [];

    public RememberedElements(Community community, int lanes)
    {
        this.community = community;
        Lanes = lanes;
        Opposite = community.Landscape.IsAntisymmetric ? 0 : lanes;
        abundant = new SpeciesList(community, lanes);
        known = new SpeciesList(community, 0);
        Array.Clear(community.Bookmarks);
        Describe(0, community.Count);
    }

    public int Lanes { get; }

    /// <summary>The lanes that have a species. They are the first.</summary>
    public int UsedLanes { get; private set; }

    public int Rows { get; private set; } = 1;

    /// <summary>How many rows it has filled, forgotten ones included.</summary>
    public long Learnt { get; private set; }

    /// <summary>
    /// A row has the effect of each lane on its species, and then the opposite ones, unless those are their negatives. M_II is
    /// left out, as 0.
    /// </summary>
    public float[] Elements { get; private set; } = [];

    /// <summary>The distance within a row from the effects of the abundant species to the effects on them.</summary>
    public int Opposite { get; }

    [MethodImpl(AggressiveOptimization)]
    public void Describe(int first, int end)
    {
        if (Rows + end - first > entries.Length)
        {
            Forget(end);
            first = 0;
        }

        RawSpan<ulong> genomes = community.Genomes,
            keys = community.Keys;
        RawSpan<double> couplings = community.Couplings,
            costs = community.Costs,
            selfInteractions = community.SelfInteractions;
        RawSpan<Bookmark> bookmarks = BookmarksOf(community);
        int shift = BitOperations.LeadingZeroCount((ulong)cells.Length - 1);
        for (nint slot = first; slot < end; slot++)
        {
            nint cell = GenomeHash.CellOf(genomes[slot], shift);
            int row = cells.At((int)cell);
            ref Entry entry = ref entries.At(row);
            if (entry.Genome != genomes[slot] || row == 0)
            {
                entry = ref FindOrLearn((int)slot, (int)cell);
            }

            keys[slot] = entry.Key;
            couplings[slot] = entry.Traits.Coupling;
            costs[slot] = entry.Traits.Cost;
            selfInteractions[slot] = entry.Traits.SelfInteraction;
            bookmarks[slot] = entry.Bookmark;
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static RawSpan<Bookmark> BookmarksOf(Community community) => ((RawSpan<long>)community.Bookmarks).As<Bookmark>();

    /// <summary>Gives a rare resident the first unused lane, or that of another species.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Promote(int slot, int lane)
    {
        if (lane < UsedLanes && known.Genomes.AsSpan(1, Rows - 1).IndexOf(abundant.Genomes[lane]) is >= 0 and int demoted)
        {
            entries[1 + demoted].Bookmark = entries[1 + demoted].Bookmark with { Lane = Lanes };
        }

        UsedLanes = Math.Max(UsedLanes, lane + 1);
        abundant.Put(lane, slot);
        known.Meet(Rows, slot);
        RawSpan<double> on = known.EffectsOnMembers,
            of = known.EffectsOfMembers;
        RawSpan<float> column = ((RawSpan<float>)Elements).From(firstRow + lane);
        for (nint row = 1, rows = Rows, opposite = Opposite, stride = Lanes + opposite; row < rows; row++)
        {
            column[row * stride + opposite] = (float)of[row];
            column[row * stride] = (float)on[row];
        }

        AssignLane(BookmarksOf(community)[slot].Start / (Lanes + Opposite), lane);
        Describe(0, community.Count);
    }

    /// <summary>Looks for a resident from this cell on, and fills a new row for it if it is not known.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private ref Entry FindOrLearn(int slot, int cell)
    {
        ulong genome = community.Genomes[slot];
        for (; cells[cell] != 0; cell = (cell + 1) & (cells.Length - 1))
        {
            if (entries[cells[cell]].Genome == genome)
            {
                return ref entries[cells[cell]];
            }
        }

        int row = Rows++,
            start = firstRow + row * (Lanes + Opposite);
        Learnt++;
        cells[cell] = row;
        Traits traits = community.Landscape.TraitsOf(genome, out community.Keys[slot]);
        entries[row] = new Entry(genome, community.Keys[slot], traits, new Bookmark(start, Lanes));
        known.Put(row, slot);

        // The unused lanes get whatever the landscape leaves there, which counts for nothing as they have no population.
        abundant.Meet(UsedLanes, slot);
        RawSpan<float> elements = ((RawSpan<float>)Elements).From(start);
        for (nint lane = 0, lanes = UsedLanes; lane < lanes; lane += Vector<float>.Count)
        {
            elements.Write(Opposite + lane, Simd.ToSingles(abundant.EffectsOnMembers, lane));
            elements.Write(lane, Simd.ToSingles(abundant.EffectsOfMembers, lane));
        }

        if (abundant.Genomes.AsSpan(0, UsedLanes).IndexOf(genome) is >= 0 and int own)
        {
            AssignLane(row, own);
        }

        return ref entries[row];
    }

    /// <summary>Notes that the species of a row has this lane, where its element with itself must be 0.</summary>
    private void AssignLane(int row, int lane)
    {
        int start = entries[row].Bookmark.Start;
        entries[row].Bookmark = new Bookmark(start, lane);
        Elements[start + lane] = 0;
        Elements[start + Opposite + lane] = 0;
    }

    /// <summary>
    /// Empties the rows when they are full, mostly of species that will not come again. It makes room for every one-bit mutant of
    /// the abundant species, and for three times the <paramref name="species"/> that are present.
    /// </summary>
    private void Forget(int species)
    {
        int wanted = Math.Max(Lanes * community.Landscape.GenomeLength, 3 * species + 32);
        if (wanted > entries.Length)
        {
            entries = new Entry[BitOperations.RoundUpToPowerOf2((uint)wanted)];
            known = new SpeciesList(community, entries.Length);
            cells = new int[CellsPerRow * entries.Length];

            // Rows that begin with a line of the cache load much sooner.
            Elements = Simd.AllocateAligned<float>(entries.Length * (Lanes + Opposite), out firstRow);
        }

        Rows = 1;
        Array.Clear(cells);
    }

    private record struct Entry(ulong Genome, ulong Key, Traits Traits, Bookmark Bookmark);
}

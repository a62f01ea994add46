using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The resident species, one array per field, without gaps and in order of arrival. The long-lived species therefore come
/// first and seldom move, while mutants come and go at the end. Populations are whole numbers held as doubles.
/// </summary>
internal sealed partial class Community
{
    private readonly FeedingLinks links = new();

    /// <summary>Arrivals, peaks and extinctions are observed for a whole grid, and not for its patches.</summary>
    private readonly bool keepsHistory;
    private int linkedCount;
    private long[] arrivals = [];
    private double[] peaks = [];

    public Community(Landscape landscape, IReadOnlyList<Resident> residents)
        : this(Checked(landscape, residents), landscape, shared: null) { }

    private Community(IReadOnlyList<Resident> residents, Landscape landscape, Workspace? shared)
    {
        Landscape = landscape;
        HasTraits = landscape.HasTraits;
        keepsHistory = shared is null;
        Workspace = shared ?? new Workspace(landscape);
        Reserve(residents.Count);
        foreach (Resident resident in residents)
        {
            (Genomes[Count], Populations[Count]) = (resident.Genome, resident.Population);
            if (keepsHistory)
            {
                (arrivals[Count], peaks[Count]) = (resident.Arrival, resident.Peak);
            }

            Total += resident.Population;
            Count++;
        }

        landscape.Describe(this, 0, Count);
    }

    /// <summary>Makes a community with room for the usual fluctuations, so that a generation allocates nothing.</summary>
    public static Community Evolving(Landscape landscape, IReadOnlyList<Resident> residents)
    {
        var community = new Community(landscape, residents);
        community.Reserve(128);
        community.links.Reserve(1024);
        return community;
    }

    /// <summary>The sum of all patches, to which the limits do not apply.</summary>
    public static Community OfNetwork(Landscape landscape, IReadOnlyList<Resident> residents) => new(residents, landscape, null);

    /// <summary>It can be past the limits until it next breeds.</summary>
    public static Community OfPatch(Landscape landscape, IReadOnlyList<Resident> residents, Workspace shared) =>
        new(residents, landscape, shared);

    public Landscape Landscape { get; }

    /// <summary>That of the landscape, which is quicker to ask here.</summary>
    public bool HasTraits { get; }

    public int Count { get; private set; }

    /// <summary>N, the number of individuals.</summary>
    public double Total { get; private set; }

    /// <summary>The length of every per-species array, padding included.</summary>
    public int Capacity => Genomes.Length;

    /// <summary>A brood lists its newcomers after the residents.</summary>
    public ulong[] Genomes { get; private set; } = [];

    /// <summary>Zero in the padding, for sixteen slots.</summary>
    public double[] Populations { get; private set; } = [];

    public double[] Couplings { get; private set; } = [];

    public double[] Costs { get; private set; } = [];

    public double[] SelfInteractions { get; private set; } = [];

    /// <summary>The word of each species from which its landscape hashes interactions.</summary>
    public ulong[] Keys { get; private set; } = [];

    /// <summary>If there is one, it describes the newcomers.</summary>
    public IRegister? Register { get; set; }

    /// <summary>
    /// A number that the <see cref="Register"/> keeps with each resident. It is 0 in the padding, for four slots.
    /// </summary>
    public long[] Bookmarks { get; private set; } = [];

    /// <summary>It is null unless the ancestry is recorded.</summary>
    public LineageTracker? Lineages { get; set; }

    /// <summary>The variables of a model that has an environment. Null outside a simulation, and for the sum of a grid.</summary>
    public double[]? Environment { get; set; }

    /// <summary>What a model remembers of these species, only to be quicker.</summary>
    public object? Memo { get; set; }

    public Workspace Workspace { get; }

    public ExtinctionLog Extinctions => Workspace.Extinctions;

    /// <summary>It serves whatever asks for single elements again and again.</summary>
    public ElementMemo Elements => Workspace.Elements;

    /// <summary>Brought up to date on use, so that models without links pay nothing for them.</summary>
    public FeedingLinks Links
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            if (linkedCount < Count)
            {
                Landscape.FindLinks(this, linkedCount, links);
                linkedCount = Count;
            }

            links.Pad();
            return links;
        }
    }

    public Resident this[int slot] =>
        new(Genomes[slot], (long)Populations[slot], keepsHistory ? arrivals[slot] : 0, keepsHistory ? (long)peaks[slot] : 0);

    [MethodImpl(AggressiveInlining)]
    public bool IsProducer(int slot) => Couplings.At(slot) > 0;

    /// <summary>Saves the work of keeping the links until they are next used.</summary>
    [MethodImpl(AggressiveInlining)]
    public void DropLinks()
    {
        if (linkedCount > 0)
        {
            linkedCount = 0;
            links.Truncate(0);
        }
    }

    public Resident[] ToArray() => [.. Enumerable.Range(0, Count).Select(slot => this[slot])];

    /// <summary>Makes room for that many species.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve(int count)
    {
        if (count + Simd.Padding > Capacity)
        {
            Grow(Math.Max(16, count * 3 / 2) + Simd.Padding);
        }
    }

    private static IReadOnlyList<Resident> Checked(Landscape landscape, IReadOnlyList<Resident> residents) =>
        residents.Count > Limits.Richness
        || residents.Any(one => one.Population < 1 || !landscape.Holds(one.Genome))
        || residents.Sum(one => (double)one.Population) > Limits.Population
        || residents.DistinctBy(one => one.Genome).Count() != residents.Count
            ? throw new ArgumentException("Species must be different genomes of the landscape, present, and within the limits.")
            : residents;

    private void Grow(int capacity)
    {
        Workspace.Reserve(capacity);
        Genomes = Genomes.Resized(capacity);
        Populations = Populations.Resized(capacity);
        Keys = Keys.Resized(capacity);
        Bookmarks = Bookmarks.Resized(capacity);
        Couplings = Trait(Couplings);
        Costs = Trait(Costs);
        SelfInteractions = Trait(SelfInteractions);
        if (keepsHistory)
        {
            arrivals = arrivals.Resized(capacity);
            peaks = peaks.Resized(capacity);
        }

        double[] Trait(double[] values) => HasTraits ? values.Resized(capacity) : Workspace.Zeros;
    }
}

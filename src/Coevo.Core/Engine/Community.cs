namespace Coevo;

/// <summary>
/// The resident species, one array per field, without gaps and in order of arrival. The long-lived species therefore come
/// first and seldom move, while mutants come and go at the end. Populations are whole numbers held as doubles.
/// </summary>
internal sealed partial class Community
{
    private readonly FeedingLinks links = new();
    private readonly bool hasTraits;
    private int linkedCount;
    private long[] newSlots = [];
    private long[] arrivals = [];
    private double[] peaks = [];

    public Community(Landscape landscape, IReadOnlyList<Resident> residents)
        : this(Checked(landscape, residents), landscape) { }

    private Community(IReadOnlyList<Resident> residents, Landscape landscape)
    {
        (Landscape, hasTraits) = (landscape, landscape.HasTraits);
        Reserve(residents.Count);
        foreach (Resident resident in residents)
        {
            (Genomes[Count], Populations[Count], arrivals[Count], peaks[Count]) = (
                resident.Genome,
                resident.Population,
                resident.Arrival,
                resident.Peak
            );
            Total += resident.Population;
            Count++;
        }

        landscape.Describe(this, 0, Count);
    }

    /// <summary>With room for the usual fluctuations, so that a generation allocates nothing.</summary>
    public static Community Evolving(Landscape landscape, IReadOnlyList<Resident> residents)
    {
        var community = new Community(landscape, residents);
        community.Reserve(128);
        community.links.Reserve(1024);
        return community;
    }

    /// <summary>A patch or the sum of all patches, which can be past the limits until the patch next breeds.</summary>
    public static Community OfGrid(Landscape landscape, IReadOnlyList<Resident> residents) => new(residents, landscape);

    public Landscape Landscape { get; }

    public int Count { get; private set; }

    /// <summary>N, the number of individuals.</summary>
    public double Total { get; private set; }

    /// <summary>The length of every per-species array, padding included.</summary>
    public int Capacity => Genomes.Length;

    /// <summary>A <see cref="Brood"/> lists its newcomers after the residents.</summary>
    public ulong[] Genomes { get; private set; } = [];

    /// <summary>Zero in the padding, up to a multiple of eight.</summary>
    public double[] Populations { get; private set; } = [];

    public double[] Couplings { get; private set; } = [];

    public double[] Costs { get; private set; } = [];

    public double[] SelfInteractions { get; private set; } = [];

    /// <summary>The word of each species from which its landscape hashes interactions.</summary>
    public ulong[] Keys { get; private set; } = [];

    /// <summary>Room for a model to keep six numbers per species.</summary>
    public double[][] Scratch { get; } = new double[6][];

    /// <summary>The patches of one thread share this, and their <see cref="Elements"/>.</summary>
    public ExtinctionLog Extinctions { get; set; } = new();

    /// <summary>For whatever asks for single elements again and again.</summary>
    public ElementMemo Elements
    {
        get => field ??= new ElementMemo(Landscape);
        set;
    }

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

    public Resident this[int slot] => new(Genomes[slot], (long)Populations[slot], arrivals[slot], (long)peaks[slot]);

    [MethodImpl(AggressiveInlining)]
    public bool IsProducer(int slot) => Couplings.At(slot) > 0;

    public Resident[] ToArray() => [.. Enumerable.Range(0, Count).Select(slot => this[slot])];

    /// <summary>Makes room for that many species.</summary>
    public void Reserve(int count)
    {
        if (count + Simd.Padding > Capacity)
        {
            Grow(Math.Max(16, count * 3 / 2) + Simd.Padding);
        }
    }

    private static IReadOnlyList<Resident> Checked(Landscape landscape, IReadOnlyList<Resident> residents) =>
        residents.Count > Limits.Richness
        || residents.Any(one => one.Population < 1 || one.Genome > landscape.LargestGenome)
        || residents.Sum(one => (double)one.Population) > Limits.Population
        || residents.DistinctBy(one => one.Genome).Count() != residents.Count
            ? throw new ArgumentException("Species must be different genomes of the landscape, present, and within the limits.")
            : residents;

    private void Grow(int capacity)
    {
        Genomes = Genomes.Resized(capacity);
        Populations = Populations.Resized(capacity);
        arrivals = arrivals.Resized(capacity);
        peaks = peaks.Resized(capacity);
        Couplings = Couplings.Resized(capacity);
        Costs = Costs.Resized(capacity);
        SelfInteractions = SelfInteractions.Resized(capacity);
        Keys = Keys.Resized(capacity);
        newSlots = new long[capacity];
        for (int i = 0; i < Scratch.Length; i++)
        {
            Scratch[i] = new double[capacity];
        }
    }
}

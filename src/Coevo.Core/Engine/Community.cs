using System.Numerics;

namespace Coevo;

/// <summary>
/// The resident species, one array per field, without gaps and in order of arrival. The long-lived species therefore come
/// first and seldom move, while mutants come and go at the end. Populations are whole numbers held as doubles.
/// </summary>
internal sealed partial class Community
{
    private const int Batch = 64;

    private readonly FeedingLinks links = new();
    private int linkedCount;
    private int[] newSlots = [];
    private long[] arrivals = [];
    private double[] peaks = [];
    private Extinction[] extinctions = [];
    private int extinctionCount;

    public Community(Landscape landscape, IReadOnlyList<Resident> residents)
    {
        if (
            residents.Count > Limits.Richness
            || residents.Any(one => one.Population < 1 || one.Genome > landscape.LargestGenome)
            || residents.Sum(one => (double)one.Population) > Limits.Population
            || residents.DistinctBy(one => one.Genome).Count() != residents.Count
        )
        {
            throw new ArgumentException("Species must be different genomes of the landscape, present, and within the limits.");
        }

        Landscape = landscape;
        Reserve(residents.Count);
        foreach (Resident resident in residents)
        {
            Admit(Count, resident.Genome, resident.Population, resident.Arrival);
            peaks[Count++] = resident.Peak;
            Total += resident.Population;
        }
    }

    /// <summary>With room for the usual fluctuations, so that a generation allocates nothing.</summary>
    public static Community Evolving(Landscape landscape, IReadOnlyList<Resident> residents)
    {
        var community = new Community(landscape, residents);
        community.Reserve(128);
        community.links.Reserve(1024);
        return community;
    }

    public Landscape Landscape { get; }

    public int Count { get; private set; }

    /// <summary>N, the number of individuals.</summary>
    public double Total { get; private set; }

    /// <summary>The length of every per-species array, padding included.</summary>
    public int Capacity => Genomes.Length;

    public ulong[] Genomes { get; private set; } = [];

    /// <summary>Zero in the padding.</summary>
    public double[] Populations { get; private set; } = [];

    public double[] Couplings { get; private set; } = [];

    public double[] Costs { get; private set; } = [];

    public double[] SelfInteractions { get; private set; } = [];

    /// <summary>All ones for a producer, else zero.</summary>
    public int[] ProducerMasks { get; private set; } = [];

    public int[] KeyLow { get; private set; } = [];

    public int[] KeyHigh { get; private set; } = [];

    /// <summary>Room for a model to keep five numbers per species.</summary>
    public double[][] Scratch { get; } = new double[5][];

    /// <summary>The species lost in the last turnover.</summary>
    public ReadOnlySpan<Extinction> Extinctions => extinctions.AsSpan(0, extinctionCount);

    /// <summary>Brought up to date on use, so that models without links pay nothing for them.</summary>
    public FeedingLinks Links
    {
        get
        {
            if (linkedCount < Count)
            {
                Landscape.FindLinks(this, linkedCount, links);
                linkedCount = Count;
            }

            return links;
        }
    }

    public Resident this[int slot] => new(Genomes[slot], (long)Populations[slot], arrivals[slot], (long)peaks[slot]);

    public Resident[] ToArray() => [.. Enumerable.Range(0, Count).Select(slot => this[slot])];

    /// <summary>Replaces the residents by their offspring, which arrive in <paramref name="generation"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void TurnOver(Brood brood, long generation)
    {
        int elders = Count,
            kept = KeepSurvivors(brood.Counts);
        Reserve(kept + brood.Count - elders);
        for (int i = elders; i < brood.Count; i++)
        {
            Admit(kept++, brood.Genomes.At(i), brood.Counts.At(i), generation);
        }

        // Eight lanes is the widest register that reads past the end.
        for (int i = 0; i < 8; i += Lanes.Count)
        {
            default(Lanes).Store(Populations, kept + i);
        }

        (Count, Total) = (kept, brood.Total);
    }

    [MethodImpl(AggressiveOptimization)]
    private int KeepSurvivors(double[] offspring)
    {
        int kept = 0,
            firstChanged = Count;
        extinctionCount = 0;
        for (int i = 0; i < Count; i += Vector<int>.Count)
        {
            (Vector<int>.Indices + new Vector<int>(i)).StoreUnsafe(ref newSlots.At(i, Vector<int>.Count));
        }

        for (int start = 0; start < Count; start += Batch)
        {
            int length = Math.Min(Batch, Count - start);
            ulong absent = TakePopulations(offspring, start, length),
                moving = ~absent & Simd.LowBits(length);
            for (ulong rest = absent; rest != 0; rest &= rest - 1)
            {
                int slot = start + BitOperations.TrailingZeroCount(rest);
                newSlots.At(slot) = -1;
                extinctions.At(extinctionCount++) = new Extinction(
                    Genomes.At(slot),
                    arrivals.At(slot),
                    Simd.Truncate(peaks.At(slot)),
                    ProducerMasks.At(slot) != 0
                );
            }

            if (kept == start)
            {
                // Those before the first gap stay where they are.
                firstChanged = kept += Math.Min(length, BitOperations.TrailingZeroCount(absent));
                moving &= ~(absent - 1) | absent;
            }

            for (; moving != 0; moving &= moving - 1)
            {
                Move(start + BitOperations.TrailingZeroCount(moving), kept++);
            }
        }

        if (linkedCount == Count)
        {
            links.Renumber(newSlots, firstChanged);
            linkedCount = kept;
        }

        return kept;
    }

    /// <summary>Copies one batch of populations, and flags those that are zero.</summary>
    [MethodImpl(AggressiveInlining)]
    private ulong TakePopulations(double[] offspring, int start, int length)
    {
        ulong absent = 0;
        for (int i = start; i < start + length; i += Lanes.Count)
        {
            Lanes population = Lanes.Load(offspring, i);
            population.Store(Populations, i);
            Lanes.Max(Lanes.Load(peaks, i), population).Store(peaks, i);
            absent |= (population < 0.5).Flags << (i - start);
        }

        return absent & Simd.LowBits(length);
    }

    [MethodImpl(AggressiveInlining)]
    private void Move(int from, int to)
    {
        newSlots.At(from) = to;
        Genomes.At(to) = Genomes.At(from);
        Populations.At(to) = Populations.At(from);
        arrivals.At(to) = arrivals.At(from);
        peaks.At(to) = peaks.At(from);
        Couplings.At(to) = Couplings.At(from);
        Costs.At(to) = Costs.At(from);
        SelfInteractions.At(to) = SelfInteractions.At(from);
        ProducerMasks.At(to) = ProducerMasks.At(from);
        KeyLow.At(to) = KeyLow.At(from);
        KeyHigh.At(to) = KeyHigh.At(from);
    }

    [MethodImpl(AggressiveInlining)]
    private void Admit(int slot, ulong genome, double population, long arrival)
    {
        Traits traits = Landscape.TraitsOf(genome, out ulong key);
        Genomes.At(slot) = genome;
        Populations.At(slot) = peaks.At(slot) = population;
        arrivals.At(slot) = arrival;
        Couplings.At(slot) = traits.Coupling;
        Costs.At(slot) = traits.Cost;
        SelfInteractions.At(slot) = traits.SelfInteraction;
        ProducerMasks.At(slot) = -Simd.OneIf(traits.IsProducer);
        KeyLow.At(slot) = (int)key;
        KeyHigh.At(slot) = (int)(key >> 32);
    }

    private void Reserve(int count)
    {
        if (count + Simd.Padding > Capacity)
        {
            Grow(Math.Max(16, count * 3 / 2) + Simd.Padding);
        }
    }

    private void Grow(int capacity)
    {
        Genomes = Genomes.Resized(capacity);
        Populations = Populations.Resized(capacity);
        arrivals = arrivals.Resized(capacity);
        peaks = peaks.Resized(capacity);
        Couplings = Couplings.Resized(capacity);
        Costs = Costs.Resized(capacity);
        SelfInteractions = SelfInteractions.Resized(capacity);
        ProducerMasks = ProducerMasks.Resized(capacity);
        KeyLow = KeyLow.Resized(capacity);
        KeyHigh = KeyHigh.Resized(capacity);
        extinctions = extinctions.Resized(capacity);
        newSlots = new int[capacity];
        for (int i = 0; i < Scratch.Length; i++)
        {
            Scratch[i] = new double[capacity];
        }
    }
}

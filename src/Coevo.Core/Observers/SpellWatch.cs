using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A time in which the community overlapped by one half or more with the one that began it, its reference.</summary>
/// <param name="First">The generation in which it was first seen.</param>
/// <param name="Last">The generation in which it was last seen.</param>
/// <param name="End">The generation in which it was seen to be gone; null while it goes on.</param>
/// <param name="Samples">How often it was seen.</param>
/// <param name="Individuals">The sum of the total populations at those times.</param>
/// <param name="Reference">The community of its first generation.</param>
/// <param name="Settled">The community once it had lasted for <see cref="UsualLasting"/>, or its last if it has not.</param>
/// <param name="Latest">The community of its last generation.</param>
internal sealed record Spell(
    long First,
    long Last,
    long? End,
    long Samples,
    double Individuals,
    Species[] Reference,
    Species[] Settled,
    Species[] Latest
)
{
    public const long UsualLasting = 100;
    public const double LeastOverlap = 0.5;

    /// <summary>
    /// With inherited traits, the samples from <see cref="UsualLasting"/> before its end on, or only the first of them once it
    /// has ended. They tell gradual evolution from a quake.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Sighting[]? Recent { get; init; }

    /// <summary>The community with which the next spell is compared.</summary>
    [JsonIgnore]
    public Species[] Parting => Recent?[0].Species ?? Reference;

    /// <summary>Both ends count, and a spell that was seen only once has never lasted.</summary>
    public bool HasLasted(long generations) => Samples > 1 && Last - First + 1 >= generations;

    /// <summary>The time that a spell needs in order to last, if it is looked at in this interval.</summary>
    public static long LastingAt(long interval, long wanted) =>
        Math.Max(wanted, Math.Max(1, (wanted - 1 + interval - 1) / interval) * interval);
}

/// <summary>The community of one sample.</summary>
internal sealed record Sighting(long Generation, Species[] Species);

/// <summary>Divides a sequence of communities into spells. A look costs about as much as copying the community.</summary>
internal sealed class SpellWatch(Likeness likeness)
{
    private readonly OverlapWatch overlap = new(Spell.LeastOverlap, likeness);
    private readonly List<Sighting>? recent = likeness.Layout.HasTraits ? [] : null;
    private ulong[] genomes = [];
    private double[] populations = [];
    private int count;
    private long first;
    private long last;
    private long samples;
    private double individuals;
    private Species[]? settled;

    /// <summary>The spell that goes on, which is all that another watch needs in order to go on too.</summary>
    public Spell? Open
    {
        get => samples == 0 ? null : Describe(end: null);
        set
        {
            (first, last, samples, individuals) = value is null
                ? default
                : (value.First, value.Last, value.Samples, value.Individuals);
            overlap.Reference = value?.Reference ?? [];
            settled = value?.HasLasted(Spell.UsualLasting) == true ? value.Settled : null;
            Keep(value?.Latest ?? []);
            recent?.Clear();
            recent?.AddRange(value?.Recent ?? []);
        }
    }

    /// <summary>Whether the last look was the one at which the open spell had lasted for the usual time.</summary>
    public bool HasJustLasted { get; private set; }

    /// <summary>
    /// Gives the spell that this community ends, if it ends one. Generations must rise, and an empty one is passed over.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public Spell? See(long generation, Community community) =>
        See(generation, community.Genomes, community.Populations, community.Count, community.Total);

    /// <inheritdoc cref="See(long, Community)"/>
    public Spell? See(long generation, IReadOnlyList<Species> species)
    {
        (ulong[] theirGenomes, double[] theirPopulations) = Padded(species);
        return See(generation, theirGenomes, theirPopulations, species.Count, theirPopulations.Sum());
    }

    /// <summary>The overlap reads whole vectors, so zeros follow the species.</summary>
    private static (ulong[] Genomes, double[] Populations) Padded(IReadOnlyList<Species> species)
    {
        ulong[] genomes = new ulong[species.Count + 2 * Vector<double>.Count];
        double[] populations = new double[genomes.Length];
        for (int i = 0; i < species.Count; i++)
        {
            genomes[i] = species[i].Genome;
            populations[i] = species[i].Population;
        }

        return (genomes, populations);
    }

    [MethodImpl(AggressiveOptimization)]
    private Spell? See(long generation, ulong[] seenGenomes, double[] seenPopulations, int richness, double total)
    {
        HasJustLasted = false;
        if (richness == 0)
        {
            return null;
        }

        while (recent is [_, Sighting second, ..] && second.Generation <= generation - Spell.UsualLasting)
        {
            recent.RemoveAt(0);
        }

        Spell? ended = null;
        if (samples == 0 || overlap.IsLeftBy(seenGenomes, seenPopulations, richness))
        {
            ended = samples == 0 ? null : Describe(generation);
            overlap.ReferTo(seenGenomes.AsSpan(0, richness), seenPopulations.AsSpan(0, richness));
            (first, samples, individuals, settled) = (generation, 0, 0, null);
            recent?.Clear();
        }

        if (genomes.Length < richness)
        {
            genomes = new ulong[2 * richness];
            populations = new double[2 * richness];
        }

        seenGenomes.AsSpan(0, richness).CopyTo(genomes);
        seenPopulations.AsSpan(0, richness).CopyTo(populations);
        count = richness;
        last = generation;
        samples++;
        individuals += total;
        recent?.Add(new Sighting(generation, Latest()));
        if (settled is null && last - first + 1 >= Spell.UsualLasting)
        {
            settled = Latest();
            HasJustLasted = true;
        }

        return ended;
    }

    private void Keep(Species[] species)
    {
        (genomes, populations) = Padded(species);
        count = species.Length;
    }

    private Spell Describe(long? end)
    {
        Species[] latest = Latest();
        return new Spell(first, last, end, samples, individuals, overlap.Reference, settled ?? latest, latest)
        {
            Recent = end is null ? recent?.ToArray() : recent?[..1].ToArray(),
        };
    }

    private Species[] Latest() => OverlapWatch.SpeciesIn(genomes, populations, count);
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Tells whether a community has left a reference: whether the cosine between their population vectors is below a cutoff
/// (Rikvold and Zia 2003, Eq. 20). Without inherited traits it is cheap enough to ask in every generation.
/// </summary>
internal sealed class OverlapWatch(double cutoff, Likeness likeness)
{
    /// <summary>Far above the rounding in which the vector sums can differ from the plain ones.</summary>
    private const double Safety = 1 + 1e-9;

    /// <summary>A larger reference, such as a whole grid, gets an index.</summary>
    private const int MostSearched = 128;

    private readonly Dictionary<ulong, int> places = [];
    private ulong[] genomes = [];
    private double[] populations = [];
    private int count;
    private double least;

    // The reference's populations in the slots that their species had when last looked up.
    private ulong[] slotGenomes = [];
    private double[] slotPopulations = [];
    private int slotCount;

    /// <summary>With inherited traits, the overlap goes by the likeness of species.</summary>
    private readonly DriftWatch? drift = likeness.Layout.HasTraits ? new(cutoff, likeness) : null;

    public Species[] Reference
    {
        get => SpeciesIn(genomes, populations, count);
        set => ReferTo([.. value.Select(one => one.Genome)], [.. value.Select(one => (double)one.Population)]);
    }

    [MethodImpl(AggressiveOptimization)]
    public static Species[] SpeciesIn(ulong[] genomes, double[] populations, int count)
    {
        var species = new Species[count];
        for (int i = 0; i < count; i++)
        {
            species[i] = new Species(genomes[i], (long)populations[i]);
        }

        return species;
    }

    [MethodImpl(AggressiveInlining)]
    public bool IsLeftBy(Community community) => IsLeftBy(community.Genomes, community.Populations, community.Count);

    public void ReferTo(Community community) =>
        ReferTo(community.Genomes.AsSpan(0, community.Count), community.Populations.AsSpan(0, community.Count));

    /// <summary>
    /// Abundant species seldom change their slots, and those that have kept theirs give a lower bound of the overlap. That
    /// nearly always settles the question. An empty community has left. The populations must be followed by a vector of zeros.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsLeftBy(ulong[] species, double[] present, int richness)
    {
        if (drift is not null)
        {
            return drift.IsLeftBy(SpeciesIn(species, present, richness));
        }

        Vector<double> products = default,
            squares = default;
        for (int i = 0; i < richness; i += Vector<double>.Count)
        {
            Vector<double> now = present.VectorAt(i);
            squares += now * now;
            if (i < slotCount)
            {
                Vector<ulong> stayed = Vector.Equals(species.VectorAt(i), slotGenomes.VectorAt(i));
                products += (slotPopulations.VectorAt(i) & Vector.AsVectorDouble(stayed)) * now;
            }
        }

        double product = Vector.Sum(products);
        return product * product <= Safety * least * Vector.Sum(squares) && IsLeftExactlyBy(species, present, richness);
    }

    [MethodImpl(AggressiveOptimization)]
    public void ReferTo(ReadOnlySpan<ulong> newGenomes, ReadOnlySpan<double> newPopulations)
    {
        count = newGenomes.Length;
        slotCount = 0;
        least = 0;
        if (genomes.Length < count)
        {
            genomes = new ulong[2 * count];
            populations = new double[2 * count];
        }

        newGenomes.CopyTo(genomes);
        newPopulations.CopyTo(populations);
        drift?.ReferTo(Reference);
        foreach (double population in newPopulations)
        {
            least += cutoff * cutoff * population * population;
        }

        places.Clear();
        for (int i = 0; count > MostSearched && i < count; i++)
        {
            places[genomes[i]] = i;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private int PlaceOf(ulong genome) =>
        count <= MostSearched ? genomes.AsSpan(0, count).IndexOf(genome)
        : places.TryGetValue(genome, out int place) ? place
        : -1;

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private bool IsLeftExactlyBy(ulong[] species, double[] present, int richness)
    {
        if (slotGenomes.Length < present.Length)
        {
            slotGenomes = new ulong[present.Length];
            slotPopulations = new double[present.Length];
        }

        double product = 0,
            squares = 0;
        slotCount = richness;
        for (int i = 0, next = 0; i < slotCount; i++)
        {
            // Survivors keep their order, so most are found at once.
            ulong genome = slotGenomes[i] = species[i];
            int found = next < count && genomes[next] == genome ? next : PlaceOf(genome);
            (slotPopulations[i], next) = found < 0 ? (0, next) : (populations[found], found + 1);
            product += slotPopulations[i] * present[i];
            squares += present[i] * present[i];
        }

        slotPopulations.AsSpan(slotCount, Vector<double>.Count).Clear();
        return product == 0 || product * product < least * squares;
    }
}

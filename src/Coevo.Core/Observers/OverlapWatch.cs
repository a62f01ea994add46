using System.Numerics;
using Coevo.Communities;
using Coevo.Kernels;

namespace Coevo.Observers;

/// <summary>
/// Tells whether a community has left a reference: whether the cosine between their population vectors is below a cutoff
/// (Rikvold and Zia 2003, Eq. 20). It is cheap enough to ask in every generation.
/// </summary>
internal sealed class OverlapWatch(double cutoff)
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

    public Species[] Reference
    {
        get => [.. Enumerable.Range(0, count).Select(i => new Species(genomes[i], (long)populations[i]))];
        set => ReferTo([.. value.Select(one => one.Genome)], [.. value.Select(one => (double)one.Population)]);
    }

    public void ReferTo(Community community) =>
        ReferTo(community.Genomes.AsSpan(0, community.Count), community.Populations.AsSpan(0, community.Count));

    /// <summary>
    /// Abundant species seldom change their slots, and those that have kept theirs give a lower bound of the overlap. That
    /// nearly always settles the question. An empty community has left.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsLeftBy(Community community)
    {
        double[] present = community.Populations;
        Vector<double> products = default,
            squares = default;
        for (int i = 0, end = community.Count; i < end; i += Vector<double>.Count)
        {
            Vector<double> now = present.VectorAt(i);
            squares += now * now;
            if (i < slotCount)
            {
                Vector<ulong> stayed = Vector.Equals(community.Genomes.VectorAt(i), slotGenomes.VectorAt(i));
                products += (slotPopulations.VectorAt(i) & Vector.AsVectorDouble(stayed)) * now;
            }
        }

        double product = Vector.Sum(products);
        return product * product <= Safety * least * Vector.Sum(squares) && IsLeftExactlyBy(community);
    }

    [MethodImpl(AggressiveOptimization)]
    private void ReferTo(ReadOnlySpan<ulong> newGenomes, ReadOnlySpan<double> newPopulations)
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
    private bool IsLeftExactlyBy(Community community)
    {
        if (slotGenomes.Length < community.Capacity)
        {
            slotGenomes = new ulong[community.Capacity];
            slotPopulations = new double[community.Capacity];
        }

        double product = 0,
            squares = 0;
        slotCount = community.Count;
        for (int i = 0, next = 0; i < slotCount; i++)
        {
            // Survivors keep their order, so most are found at once.
            ulong genome = slotGenomes[i] = community.Genomes[i];
            int found = next < count && genomes[next] == genome ? next : PlaceOf(genome);
            (slotPopulations[i], next) = found < 0 ? (0, next) : (populations[found], found + 1);
            product += slotPopulations[i] * community.Populations[i];
            squares += community.Populations[i] * community.Populations[i];
        }

        slotPopulations.AsSpan(slotCount, Vector<double>.Count).Clear();
        return product == 0 || product * product < least * squares;
    }
}

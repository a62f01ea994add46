using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Coevo.Analysis;

/// <summary>
/// Sorts communities into prototypes and revisits (Rikvold and Zia 2003, Sec. IV E). One whose overlap with an earlier prototype
/// exceeds the cutoff revisits the first such prototype; any other becomes a prototype itself.
/// </summary>
internal sealed class Prototypes(double cutoff)
{
    /// <summary>Each genome has a number, in the order in which they came.</summary>
    private readonly Dictionary<ulong, int> numbers = [];
    private readonly List<Member> members = [];
    private readonly List<Prototype> prototypes = [];

    // These go by the number of a genome.
    private double[] populations = [];
    private Memberships[] memberships = [];

    // These go by the species of the community at hand.
    private int[] present = [];
    private double[] costs = [];

    /// <summary>For each prototype, the last generation that was held against it.</summary>
    private long[] lastTried = [];

    /// <summary>The generation of the prototype, which is the community's own if it is new.</summary>
    /// <param name="generation">Later than all before.</param>
    /// <param name="species">Quickest with the most abundant first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Classify(long generation, ReadOnlySpan<Species> species)
    {
        MakeRoom(species.Length);
        double squares = 0;
        for (int i = 0; i < species.Length; i++)
        {
            ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, species[i].Genome, out bool known);
            present[i] = number = known ? number : numbers.Count - 1;
            double population = populations[number] = species[i].Population;
            costs[i] = memberships[number].Count / (population * population);
            squares += population * population;
        }

        int match = FirstMatch(generation, species.Length, squares);
        if (match == prototypes.Count)
        {
            prototypes.Add(new Prototype(generation, members.Count, species.Length, squares));
            lastTried[match] = generation;
            foreach (int number in present.AsSpan(0, species.Length))
            {
                members.Add(new Member(populations[number], number));
                memberships[number].Add(match);
            }
        }

        foreach (int number in present.AsSpan(0, species.Length))
        {
            populations[number] = 0;
        }

        return prototypes[match].Generation;
    }

    /// <summary>
    /// A prototype that lacks species with 1 - cutoff² of the community's squared length cannot match. So only those with one
    /// of some such species are tried, which are chosen to be in few prototypes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstMatch(long generation, int count, double squares)
    {
        int first = prototypes.Count;
        for (double rest = squares; rest >= cutoff * cutoff * squares;)
        {
            int cheapest = 0;
            for (int i = 1; i < count; i++)
            {
                cheapest = costs[i] < costs[cheapest] ? i : cheapest;
            }

            int number = present[cheapest];
            costs[cheapest] = double.PositiveInfinity;
            rest -= populations[number] * populations[number];
            foreach (int prototype in memberships[number].Prototypes)
            {
                if (prototype >= first)
                {
                    break;
                }

                first = lastTried[prototype] != generation && Matches(prototypes[prototype], squares) ? prototype : first;
                lastTried[prototype] = generation;
            }
        }

        return first;
    }

    /// <summary>Gives up once the species that are left cannot make up the difference (Cauchy and Schwarz).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Matches(in Prototype prototype, double squares)
    {
        RawSpan<double> byNumber = populations;
        double missing = cutoff * Math.Sqrt(squares * prototype.Squares),
            rest = prototype.Squares;
        foreach (ref readonly Member member in CollectionsMarshal.AsSpan(members).Slice(prototype.Start, prototype.Count))
        {
            double own = byNumber[member.Number];
            missing -= own * member.Population;
            rest -= member.Population * member.Population;
            squares -= own * own;
            if (missing < 0 || missing * missing > rest * squares)
            {
                break;
            }
        }

        return missing < 0;
    }

    private void MakeRoom(int species)
    {
        if (numbers.Count + species > populations.Length)
        {
            populations = populations.Resized(2 * (numbers.Count + species));
            memberships = memberships.Resized(populations.Length);
        }

        if (species > present.Length)
        {
            present = new int[2 * species];
            costs = new double[2 * species];
        }

        if (prototypes.Count == lastTried.Length)
        {
            lastTried = lastTried.Resized(2 * prototypes.Count + 1);
        }
    }

    /// <summary>The prototypes that hold one genome, in their order.</summary>
    private struct Memberships
    {
        private int[]? prototypes;

        public int Count { get; private set; }

        public readonly ReadOnlySpan<int> Prototypes => prototypes.AsSpan(0, Count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int prototype)
        {
            if (prototypes is null || Count == prototypes.Length)
            {
                Array.Resize(ref prototypes, 2 * Count + 2);
            }

            prototypes[Count++] = prototype;
        }
    }

    private readonly record struct Member(double Population, int Number);

    private readonly record struct Prototype(long Generation, int Start, int Count, double Squares);
}

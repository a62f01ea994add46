using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Coevo.Analysis.History;

/// <summary>
/// Sorts communities into prototypes and revisits (Rikvold and Zia 2003, Sec. IV E). One whose overlap with an earlier prototype
/// exceeds the cutoff revisits the first such prototype; any other becomes a prototype itself.
/// </summary>
internal sealed class Prototypes(double cutoff)
{
    /// <summary>A whole grid can have far more species.</summary>
    private const int MostOnStack = 4096;

    private readonly Dictionary<ulong, int> numbers = [];
    private readonly List<Genotype> genotypes = [];
    private readonly List<Member> members = [];
    private readonly List<Prototype> prototypes = [];

    /// <summary>The generation of the prototype, which is the community's own if it is new.</summary>
    /// <param name="generation">Later than all before.</param>
    /// <param name="species">Quickest with the most abundant first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Classify(long generation, ReadOnlySpan<Species> species)
    {
        Span<int> present = species.Length <= MostOnStack ? stackalloc int[species.Length] : new int[species.Length];
        double squares = 0;
        for (int i = 0; i < species.Length; i++)
        {
            present[i] = NumberOf(species[i].Genome);
            GenotypeAt(present[i]).Population = species[i].Population;
            squares += (double)species[i].Population * species[i].Population;
        }

        int match = FirstMatch(generation, present, squares);
        if (match == prototypes.Count)
        {
            prototypes.Add(new Prototype(generation, members.Count, present.Length, squares));
            foreach (int number in present)
            {
                Enrol(number, match);
            }
        }

        foreach (int number in present)
        {
            GenotypeAt(number).Population = 0;
        }

        return prototypes[match].Generation;
    }

    private ref Genotype GenotypeAt(int number) => ref CollectionsMarshal.AsSpan(genotypes)[number];

    private int NumberOf(ulong genome)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, genome, out bool known);
        if (!known)
        {
            number = genotypes.Count;
            genotypes.Add(new Genotype { First = -1 });
        }

        return number;
    }

    private void Enrol(int number, int prototype)
    {
        ref Genotype genotype = ref GenotypeAt(number);
        (genotype.Count++ == 0 ? ref genotype.First : ref CollectionsMarshal.AsSpan(members)[genotype.Last].Next) = members.Count;
        genotype.Last = members.Count;
        members.Add(
            new Member
            {
                Genotype = number,
                Prototype = prototype,
                Population = genotype.Population,
                Next = -1,
            }
        );
    }

    /// <summary>
    /// A prototype that lacks species with 1 - cutoff² of the community's squared length cannot match. So only those with one
    /// of some such species are tried, which are chosen to be in few prototypes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstMatch(long generation, ReadOnlySpan<int> present, double squares)
    {
        Span<int> telling = present.Length <= MostOnStack ? stackalloc int[present.Length] : new int[present.Length];
        Span<double> costs = present.Length <= MostOnStack ? stackalloc double[present.Length] : new double[present.Length];
        present.CopyTo(telling);
        for (int i = 0; i < costs.Length; i++)
        {
            Genotype genotype = genotypes[present[i]];
            costs[i] = genotype.Count / (genotype.Population * genotype.Population);
        }

        costs.Sort(telling);
        int first = prototypes.Count;
        double rest = squares;
        for (int i = 0; rest >= cutoff * cutoff * squares; i++)
        {
            Genotype genotype = genotypes[telling[i]];
            rest -= genotype.Population * genotype.Population;
            for (int next = genotype.First; next >= 0 && members[next].Prototype < first; next = members[next].Next)
            {
                ref Prototype prototype = ref CollectionsMarshal.AsSpan(prototypes)[members[next].Prototype];
                first = prototype.LastTried != generation && Matches(prototype, squares) ? members[next].Prototype : first;
                prototype.LastTried = generation;
            }
        }

        return first;
    }

    /// <summary>Gives up once the species that are left cannot make up the difference (Cauchy and Schwarz).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Matches(in Prototype prototype, double squares)
    {
        double missing = cutoff * Math.Sqrt(squares * prototype.Squares),
            rest = prototype.Squares;
        foreach (ref readonly Member member in CollectionsMarshal.AsSpan(members).Slice(prototype.Start, prototype.Count))
        {
            double own = GenotypeAt(member.Genotype).Population;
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

    /// <summary>Its population in the community at hand, and the chain of its memberships in prototypes.</summary>
    private struct Genotype
    {
        public double Population;
        public int Count;
        public int First;
        public int Last;
    }

    private struct Member
    {
        public double Population;
        public int Genotype;
        public int Prototype;
        public int Next;
    }

    private record struct Prototype(long Generation, int Start, int Count, double Squares, long LastTried = -1);
}

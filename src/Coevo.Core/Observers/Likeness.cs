using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// How alike species count in overlaps. Without inherited traits each is like itself alone. With them, two species of the same
/// genes are alike by the product over the traits of exp(-d² / 2w²), for their difference d and the resolution w. Threads can
/// share it.
/// </summary>
internal sealed class Likeness(GenomeLayout layout)
{
    /// <summary>Beyond this many resolutions the factor is below 1e-31, and counts as 0.</summary>
    private const double Reach = 12;

    private const int MostTabulated = 1 << 16;

    /// <summary>
    /// For each trait, its factor at each difference of level up to the first 0, or null if those are too many.
    /// </summary>
    private readonly double[]?[] factors = Array.ConvertAll(layout.Traits, Tabulate);

    /// <summary>Several watches ask for the length of one sample, so the last answer is kept.</summary>
    private Tuple<Species[], double>? lastLength;

    public GenomeLayout Layout => layout;

    /// <summary>The cosine between two communities, which is 0 if one is empty.</summary>
    public double Overlap(IReadOnlyList<Species> one, IReadOnlyList<Species> other)
    {
        double product = Product(one, other);
        return product == 0 ? 0 : product / Math.Sqrt(Product(one, one) * Product(other, other));
    }

    /// <summary>Σ n_I m_J times the likeness of I and J, over the species I of one community and J of the other.</summary>
    public double Product(IReadOnlyList<Species> one, IReadOnlyList<Species> other) =>
        one.Zip(AlikeIn(other, one), (species, alike) => species.Population * alike).Sum();

    /// <summary>For each of some species, the individuals of a community, of which each counts by its likeness.</summary>
    public double[] AlikeIn(IReadOnlyList<Species> community, IReadOnlyList<Species> species)
    {
        if (!layout.HasTraits)
        {
            var populations = community.ToDictionary(one => one.Genome, one => (double)one.Population);
            return [.. species.Select(one => populations.GetValueOrDefault(one.Genome))];
        }

        var crowd = new Crowd(this, community);
        return [.. species.Select(one => crowd.AlikeAmongFirst(community.Count, one.Genome))];
    }

    /// <summary>The root of the product of a community with itself, for which each pair is visited once.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double Length(Species[] community)
    {
        if (lastLength is { } last && last.Item1.AsSpan().SequenceEqual(community))
        {
            return last.Item2;
        }

        var crowd = new Crowd(this, community);
        double squares = 0;
        for (int i = 0; i < community.Length; i++)
        {
            squares += community[i].Population * (community[i].Population + 2 * crowd.AlikeAmongFirst(i, community[i].Genome));
        }

        lastLength = Tuple.Create(community, Math.Sqrt(squares));
        return Math.Sqrt(squares);
    }

    private static double FactorAt(InheritedTrait trait, long levels)
    {
        double distance = levels * trait.Step / trait.Resolution;
        return distance < Reach ? PortableMath.Exp(-distance * distance / 2) : 0;
    }

    private static double[]? Tabulate(InheritedTrait trait) =>
        Math.Min(trait.Levels, Reach * trait.Resolution / trait.Step + 2) is <= MostTabulated and double length
            ? [.. Enumerable.Range(0, (int)length).Select(levels => FactorAt(trait, levels))]
            : null;

    /// <summary>The species of a community, with an array for each thing that decides their likeness.</summary>
    private sealed class Crowd
    {
        private readonly Likeness likeness;
        private readonly ulong[] genes;
        private readonly double[] populations;
        private readonly long[][] levels;
        private readonly double[] terms;

        [MethodImpl(AggressiveOptimization)]
        public Crowd(Likeness likeness, IReadOnlyList<Species> community)
        {
            this.likeness = likeness;
            GenomeLayout layout = likeness.Layout;
            genes = new ulong[community.Count];
            populations = new double[community.Count];
            terms = new double[community.Count + Simd.Padding];
            levels = [.. layout.Traits.Select(_ => new long[community.Count])];
            for (int i = 0; i < genes.Length; i++)
            {
                (ulong genome, long population) = community[i];
                populations[i] = population;
                genes[i] = genome & layout.GeneMask;
                for (int trait = 0; trait < levels.Length; trait++)
                {
                    levels[trait][i] = layout.Traits[trait].LevelIn(genome);
                }
            }
        }

        /// <summary>The individuals of its first species, each counted by its likeness to a genome.</summary>
        [MethodImpl(AggressiveOptimization)]
        public double AlikeAmongFirst(int count, ulong genome)
        {
            GenomeLayout layout = likeness.Layout;
            for (int trait = 0; trait < levels.Length; trait++)
            {
                Weigh(trait == 0 ? populations : terms, count, trait, layout.Traits[trait].LevelIn(genome));
            }

            for (int i = 0; i < count && layout.Genes > 0; i++)
            {
                terms[i] *= Simd.OneIf(genes[i] == (genome & layout.GeneMask));
            }

            // The vectors have a fixed width, so that the sum has the same bits on every processor.
            RawSpan<double> weighed = terms;
            weighed.Write(count, Vector256<double>.Zero);
            Vector256<double> sums = default;
            for (int i = 0; i < count; i += Vector256<double>.Count)
            {
                sums += weighed.Read<Vector256<double>>(i);
            }

            return sums[0] + sums[1] + (sums[2] + sums[3]);
        }

        [MethodImpl(AggressiveOptimization)]
        private void Weigh(RawSpan<double> sofar, nint count, int trait, long level)
        {
            RawSpan<double> weighed = terms;
            RawSpan<long> others = levels[trait];
            if (likeness.factors[trait] is not { } table)
            {
                for (nint i = 0; i < count; i++)
                {
                    weighed[i] = sofar[i] * FactorAt(likeness.Layout.Traits[trait], Math.Abs(others[i] - level));
                }

                return;
            }

            RawSpan<double> known = table;
            for (nint i = 0, last = table.Length - 1; i < count; i++)
            {
                // These masks take the absolute value and then the lesser, as branches would be mispredicted.
                nint difference = (nint)(others[i] - level);
                nint beyond = (difference ^ (difference >> 63)) - (difference >> 63) - last;
                weighed[i] = sofar[i] * known[last + (beyond & (beyond >> 63))];
            }
        }
    }
}

using System.Numerics;

namespace Coevo;

/// <summary>
/// The pool of producers and consumers of Rikvold (2007): M_JI = -M_IJ, and no producer eats a consumer.
/// </summary>
public sealed class FeedingLandscape : Landscape
{
    private const int Batch = 64;

    private readonly Seeds keys;
    private readonly PairHash hash;
    private readonly long producerThreshold;
    private readonly bool selfLimiting;

    /// <param name="seed">Chooses the landscape.</param>
    /// <param name="genomeLength">L, from 1 to 64.</param>
    /// <param name="interactions">The distribution of M_IJ.</param>
    /// <param name="producerFraction">p, the probability that a species is a producer.</param>
    /// <param name="selfLimiting">Whether species have a cost b and a negative M_II, as in the predator-prey model.</param>
    public FeedingLandscape(
        ulong seed,
        int genomeLength,
        InteractionDistribution interactions,
        double producerFraction,
        bool selfLimiting
    )
        : base(genomeLength)
    {
        ArgumentNullException.ThrowIfNull(interactions);
        keys = new Seeds(seed, SeedUse.SpeciesKeys);
        hash = new PairHash(interactions);
        producerThreshold = (long)Math.Round(Require.Within(producerFraction, 0, 1) * (1L << 40));
        this.selfLimiting = selfLimiting;
    }

    internal override bool HasProducers => true;

    /// <inheritdoc/>
    public override double Interaction(ulong affected, ulong acting)
    {
        Traits traits = TraitsOf(affected, out ulong key),
            otherTraits = TraitsOf(acting, out ulong otherKey);
        if (affected == acting)
        {
            return traits.SelfInteraction;
        }

        SpeciesKeys one = SpeciesKeys.Repeat(key),
            other = SpeciesKeys.Repeat(otherKey);
        Vector<int> element = Strengths(
            one,
            new(-Simd.OneIf(traits.IsProducer)),
            other,
            new(-Simd.OneIf(otherTraits.IsProducer))
        );
        return (element & hash.Linked(one, other))[0] * hash.Unit;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = keys[genome];
        ulong word = Seeds.Next(key);
        double coupling = Fraction(word) * Simd.OneIf((long)(word >> 24) < producerThreshold);
        if (!selfLimiting)
        {
            return new Traits(coupling, 0, 0);
        }

        word = Seeds.Next(word);
        return new Traits(coupling, Fraction(word), -Fraction(word >> 32));
    }

    /// <summary>Through the links, which hashes each species once and the pairs in vectors.</summary>
    internal override double[,] Interactions(IReadOnlyList<ulong> genomes)
    {
        var community = new Community(this, [.. genomes.Select(genome => Resident.Founder(new Species(genome, 1)))]);
        FeedingLinks links = community.Links;
        double[,] elements = new double[genomes.Count, genomes.Count];
        for (int i = 0; i < genomes.Count; i++)
        {
            elements[i, i] = community.SelfInteractions[i];
        }

        for (int k = 0; k < links.Count; k++)
        {
            (int predator, int prey) = links.Pairs[k];
            (elements[predator, prey], elements[prey, predator]) = (links.Strengths[k], -links.Strengths[k]);
        }

        return elements;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        double[] populations = community.Populations,
            selfInteractions = community.SelfInteractions;
        for (int i = 0; i < community.Count; i += Lanes.Count)
        {
            (Lanes.Load(selfInteractions, i) * Lanes.Load(populations, i)).Store(sums, i);
        }

        FeedingLinks links = community.Links;
        Link[] pairs = links.Pairs;
        double[] strengths = links.Strengths;
        for (int k = 0, count = links.Count; k < count; k++)
        {
            (int predator, int prey) = pairs.At(k);
            double strength = strengths.At(k);
            sums.At(predator) += strength * populations.At(prey);
            sums.At(prey) -= strength * populations.At(predator);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void FindLinks(Community community, int first, FeedingLinks links)
    {
        int[] low = community.KeyLow,
            high = community.KeyHigh,
            producer = community.ProducerMasks,
            row = links.Row;
        for (int i = first; i < community.Count; i++)
        {
            var newcomer = SpeciesKeys.Repeat(low, high, i);
            var isProducer = new Vector<int>(producer.At(i));
            links.Reserve(i);
            for (int start = 0; start < i; start += Batch)
            {
                int length = Math.Min(Batch, i - start);
                ulong linked = 0;
                for (int j = 0; j < length; j += Vector<int>.Count)
                {
                    var elders = SpeciesKeys.From(low, high, start + j);
                    linked |= Simd.Flags(hash.Linked(newcomer, elders)) << j;
                    Strengths(newcomer, isProducer, elders, producer.VectorAt(start + j)).StoreUnsafe(ref row.At(j));
                }

                for (linked &= Simd.LowBits(length); linked != 0; linked &= linked - 1)
                {
                    int j = BitOperations.TrailingZeroCount(linked),
                        strength = row.At(j),
                        elder = start + j;
                    int eaten = strength >> 31,
                        swap = (i ^ elder) & eaten;
                    links.Add(i ^ swap, elder ^ swap, ((strength ^ eaten) - eaten) * hash.Unit);
                }
            }
        }
    }

    /// <summary>Uniform on (0, 1], from the low 24 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static double Fraction(ulong word) => ((int)(word & 0xFFFFFF) + 1) * PairHash.GridStep;

    /// <summary>The effect of <paramref name="other"/> on <paramref name="one"/>, supposing that they are linked.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<int> Strengths(SpeciesKeys one, Vector<int> oneProduces, SpeciesKeys other, Vector<int> otherProduces)
    {
        Vector<int> strength = hash.Strength(one.High + other.High, one.Low ^ other.Low);

        // Keys are all different, so their order can decide which of the two gets the hashed sign.
        Vector<int> isLower =
            Vector.LessThan(one.High, other.High) | (Vector.Equals(one.High, other.High) & Vector.LessThan(one.Low, other.Low));
        Vector<int> eaten = Vector.ConditionalSelect(oneProduces ^ otherProduces, oneProduces, isLower ^ (strength >> 31));
        return (Vector.Abs(strength) ^ eaten) - eaten;
    }
}

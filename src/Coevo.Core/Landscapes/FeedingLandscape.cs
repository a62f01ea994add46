using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The pool of producers and consumers of Rikvold (2007): M_JI = -M_IJ, and no producer eats a consumer.
/// </summary>
internal sealed class FeedingLandscape : Landscape
{
    private readonly Seeds keys;
    private readonly PairHash hash;
    private readonly long producerThreshold;
    private readonly bool selfLimiting;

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
        keys = new Seeds(seed, SeedUse.SpeciesKeys);
        hash = new PairHash(interactions);
        Limit = interactions.Limit;
        producerThreshold = (long)Math.Round(producerFraction * (1L << 40));
        this.selfLimiting = selfLimiting;
    }

    internal override double Limit { get; }

    internal override bool HasProducers => true;

    internal override double PairCost => 1;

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
        Vector<int> element = Strengths(one, other, new(Simd.OneIf(otherTraits.IsProducer) - Simd.OneIf(traits.IsProducer)));
        return (element & hash.Linked(one, other))[0] * hash.Unit;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = keys[genome];
        Vector<ulong> word = new(Seeds.Next(key));
        (Vector<double> cost, Vector<double> selfInteraction) = selfLimiting ? Limitations(word) : default;
        return new Traits(Couplings(word)[0], cost[0], selfInteraction[0]);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Describe(Community community, int first, int end)
    {
        RawSpan<ulong> genomes = community.Genomes,
            words = community.Keys;
        RawSpan<double> couplings = community.Couplings,
            costs = community.Costs,
            selfInteractions = community.SelfInteractions;
        for (nint i = first; i < end; i += Vector<ulong>.Count)
        {
            Vector<ulong> key = keys.At(genomes.VectorAt(i)),
                word = Seeds.Next(key);
            words.Write(i, key);
            couplings.Write(i, Couplings(word));
            if (selfLimiting)
            {
                (Vector<double> cost, Vector<double> selfInteraction) = Limitations(word);
                costs.Write(i, cost);
                selfInteractions.Write(i, selfInteraction);
            }
        }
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
            var (predator, prey) = links.Pairs[k];
            elements[predator, prey] = links.Strengths[k];
            elements[prey, predator] = -links.Strengths[k];
        }

        return elements;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Meet(in Meeting meeting, RawSpan<double> onOthers, RawSpan<double> onNewcomer)
    {
        RawSpan<ulong> words = meeting.Keys;
        var newcomer = SpeciesKeys.Repeat(words, meeting.Newcomer);
        Vector<ulong> word = new(Seeds.Next(words[meeting.Newcomer]));
        Vector<int> produces = Vector.Narrow(AreProducers(word), AreProducers(word));
        for (nint i = 0, count = meeting.Count; i < count; i += Vector<int>.Count)
        {
            var others = SpeciesKeys.From(words, i);
            Vector<int> othersProduce = Vector.Narrow(
                AreProducers(Seeds.Next(words.VectorAt(i))),
                AreProducers(Seeds.Next(words.VectorAt(i + Vector<ulong>.Count)))
            );
            Vector<int> elements = Strengths(newcomer, others, produces - othersProduce) & hash.Linked(newcomer, others);
            hash.Write(elements, onNewcomer.From(i));
            hash.Write(-elements, onOthers.From(i));
        }

        double selfInteraction = selfLimiting ? Limitations(word).SelfInteractions[0] : 0;
        onOthers[meeting.Newcomer] = selfInteraction;
        onNewcomer[meeting.Newcomer] = selfInteraction;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums) => SumOverLinks(community, sums);

    /// <summary>It lists the linked species first, and hashes the strengths of these alone.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal override double SumFor(Community community, int slot)
    {
        if (community.Total > PairHash.ExactlySummed)
        {
            return base.SumFor(community, slot);
        }

        RawSpan<ulong> words = community.Keys;
        RawSpan<double> populations = community.Populations,
            couplings = community.Couplings,
            linkedPopulations = community.Workspace.Row,
            linkedCouplings = community.Workspace.LinkVariates;
        RawSpan<ulong> linkedWords = ((RawSpan<double>)community.Workspace.Terms).As<ulong>();
        var affected = SpeciesKeys.Repeat(words, slot);
        nint links = 0;
        for (int start = 0, count = community.Count; start < count; start += 64)
        {
            int length = Math.Min(64, count - start);
            ulong linked = 0;
            for (int i = 0; i < length; i += Vector<int>.Count)
            {
                linked |= Simd.Flags(hash.Linked(affected, SpeciesKeys.From(words, start + i))) << i;
            }

            for (linked &= Simd.LowBits(length); linked != 0; linked &= linked - 1, links++)
            {
                nint other = start + BitOperations.TrailingZeroCount(linked);
                linkedWords[links] = words[other];
                linkedCouplings[links] = couplings[other];
                linkedPopulations[links] = other == slot ? 0 : populations[other];
            }
        }

        linkedPopulations.Write(links, Vector<double>.Zero);
        linkedPopulations.Write(links + Lanes.Count, Vector<double>.Zero);
        Vector<int> produces = new(-Simd.OneIf(couplings[slot] > 0));
        Vector<double> sum = default;
        for (nint k = 0; k < links; k += Vector<int>.Count)
        {
            Vector<int> roles = produces - Vector.GreaterThan(Simd.ToSingles(linkedCouplings, k), Vector<float>.Zero);
            sum = PairHash.Add(sum, Strengths(affected, SpeciesKeys.From(linkedWords, k), roles), linkedPopulations, k);
        }

        return Vector.Sum(sum) * hash.Unit + community.SelfInteractions[slot] * populations[slot];
    }

    /// <summary>Few pairs are linked, so it finds those first, and then hashes the strengths of these alone.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal override void FindLinks(Community community, int first, FeedingLinks links)
    {
        LinkSearch search = links.Search;
        search.Begin(community);
        for (int younger = first; younger < community.Count;)
        {
            younger = search.FindPairs(hash, younger, community.Count);
            AddStrengths(search, links, links.Extend(search.Count));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddStrengths(LinkSearch search, FeedingLinks links, int first)
    {
        RawSpan<ulong> youngerKeys = search.YoungerKeys,
            elderKeys = search.ElderKeys;
        RawSpan<int> found = search.Pairs,
            roles = search.Roles,
            pairs = ((RawSpan<FeedingPair>)links.Pairs).As<int>().From(first);
        RawSpan<double> strengths = ((RawSpan<double>)links.Strengths).From(first);
        for (nint k = 0, count = search.Count; k < count; k += Vector<int>.Count)
        {
            Vector<int> strength = Strengths(SpeciesKeys.From(youngerKeys, k), SpeciesKeys.From(elderKeys, k), roles.VectorAt(k)),
                pair = found.VectorAt(k);
            pairs.Write(k, Vector.ConditionalSelect(Vector.IsNegative(strength), (pair << 16) | (pair >>> 16), pair));
            hash.Write(Vector.Abs(strength), strengths.From(k));
        }
    }

    /// <summary>η, from the word that follows a species' key.</summary>
    [MethodImpl(AggressiveInlining)]
    private Vector<double> Couplings(Vector<ulong> words) => Fractions(words) & AreProducers(words).As<long, double>();

    [MethodImpl(AggressiveInlining)]
    private Vector<long> AreProducers(Vector<ulong> words) =>
        Vector.LessThan((words >> 24).As<ulong, long>(), new(producerThreshold));

    /// <summary>b and M_II, from the word after that.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (Vector<double> Costs, Vector<double> SelfInteractions) Limitations(Vector<ulong> words)
    {
        Vector<ulong> next = Seeds.Next(words);
        return (Fractions(next), -Fractions(next >> 32));
    }

    /// <summary>Uniform on (0, 1], from the low 24 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector<double> Fractions(Vector<ulong> words) =>
        ((words & new Vector<ulong>(0xFFFFFF)).As<ulong, double>() | new Vector<double>(1 << 28))
        - new Vector<double>((1 << 28) - PairHash.GridStep);

    /// <summary>The effect of <paramref name="other"/> on <paramref name="one"/>, supposing that they are linked.</summary>
    /// <remarks>The role is 1 if only the other is a producer, -1 if only the one is, and otherwise 0.</remarks>
    [MethodImpl(AggressiveInlining)]
    private Vector<int> Strengths(SpeciesKeys one, SpeciesKeys other, Vector<int> roles)
    {
        Vector<int> strength = hash.Strength(one.High + other.High, one.Low ^ other.Low);

        // Keys are all different, so their order can decide which of the two gets the hashed sign.
        Vector<int> isLower =
            Vector.LessThan(one.High, other.High) | (Vector.Equals(one.High, other.High) & Vector.LessThan(one.Low, other.Low));
        Vector<int> eaten = Vector.ConditionalSelect(Vector.IsZero(roles), isLower ^ (strength >> 31), roles >> 31);
        return (Vector.Abs(strength) ^ eaten) - eaten;
    }
}

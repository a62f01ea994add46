using System.Buffers;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// A pool in which mutants resemble their parents. Each trait, link and strength is a rising or falling function of a
/// <see cref="ComponentSum"/> of its own, chosen to give the distribution of the independent landscape. A landscape seed's
/// landscape never changes, so neither may any result here.
/// </summary>
internal sealed class CorrelatedLandscape : Landscape
{
    private const int GridSize = 1 << 24;

    private readonly ComponentSum couplings;
    private readonly ComponentSum costs;
    private readonly ComponentSum selfInteractions;
    private readonly bool selfLimiting;

    // A pair is linked, and a species produces, if its raw sum is below these. They wait for their first use, as they need a
    // calibration, and many commands make a landscape without asking it anything.
    private readonly Lazy<long> linkThreshold;
    private readonly Lazy<long> producerThreshold;

    /// <param name="genomeLength">L.</param>
    /// <param name="epistasis">w, from 1 to L.</param>
    /// <param name="interactions">The distribution of M_IJ.</param>
    /// <param name="producerFraction">It is given for a feeding pool, and null for a mutualistic one.</param>
    /// <param name="selfLimiting">Whether species have a cost and a negative M_II.</param>
    public CorrelatedLandscape(
        ulong seed,
        int genomeLength,
        int epistasis,
        InteractionDistribution interactions,
        double? producerFraction,
        bool selfLimiting
    )
        : base(genomeLength)
    {
        Epistasis = epistasis;
        Distribution = interactions;
        ProducerFraction = producerFraction;
        this.selfLimiting = selfLimiting;
        var seeds = new Seeds(seed, SeedUse.SpeciesKeys);
        ComponentSum Sum(ulong number, Arguments arguments = Arguments.OneGenome) =>
            new(seeds.Draw(number), genomeLength, epistasis, arguments);
        (Links, Strengths) = (
            Sum(0, Arguments.UnorderedPair),
            Sum(1, HasProducers ? Arguments.OpposedPair : Arguments.OrderedPair)
        );
        Producers = Sum(2);
        couplings = Sum(3);
        costs = Sum(4);
        selfInteractions = Sum(5);
        linkThreshold = new(() => interactions.Connectance < 1 ? Links.RawAtShare(interactions.Connectance) : long.MaxValue);
        producerThreshold = new(() => producerFraction is { } share ? Producers.RawAtShare(share) : long.MinValue);
    }

    public int Epistasis { get; }

    public InteractionDistribution Distribution { get; }

    public double? ProducerFraction { get; }

    public ComponentSum Links { get; }

    public ComponentSum Strengths { get; }

    public ComponentSum Producers { get; }

    internal override double Limit => Distribution.Limit;

    internal override bool HasProducers => ProducerFraction is not null;

    internal override bool HasTraits => HasProducers;

    internal override double PairCost => HasProducers ? MeetingCost / 5 : 15;

    internal override double MeetingCost => (HasProducers ? 60 : 160) * (Links.IsTabulated ? 1 : 4);

    [MethodImpl(AggressiveOptimization)]
    public override double Interaction(ulong affected, ulong acting) =>
        affected == acting ? TraitsOf(affected).SelfInteraction
        : !AreLinked(affected, acting) ? 0
        : Element(affected, acting, ProducerFraction is null ? 0 : Simd.OneIf(Produces(acting)) - Simd.OneIf(Produces(affected)));

    /// <summary>
    /// An odd multiple of 2^-24 between -1 and 1. A sum of exactly zero takes its sign from the order of the pair.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public double StrengthAt(double sum, bool ascending = true)
    {
        double size = NormalTable.Within(sum);
        size = Distribution.Shape == InteractionShape.Triangular ? 1 - Math.Sqrt(1 - size) : size;
        return ((int)(size * GridSize) | 1) * (sum > 0 || (sum == 0 && ascending) ? PairHash.GridStep : -PairHash.GridStep);
    }

    /// <summary>Uniform on (0, 1], in multiples of 2^-24.</summary>
    public static double TraitAt(double sum) => ((int)(NormalTable.Below(sum) * GridSize) + 1) * PairHash.GridStep;

    [MethodImpl(AggressiveOptimization)]
    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = 0;
        double coupling = HasProducers && Produces(genome) ? TraitAt(couplings.ValueAt(genome)) : 0;
        return selfLimiting
            ? new(coupling, TraitAt(costs.ValueAt(genome)), -TraitAt(selfInteractions.ValueAt(genome)))
            : new(coupling, 0, 0);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        if (HasProducers)
        {
            SumOverLinks(community, sums);
            return;
        }

        ulong[] genomes = community.Genomes;
        double[] populations = community.Populations;
        ElementMemo elements = community.Elements;
        for (int i = 0; i < community.Count; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            double sum = 0;
            for (int j = 0; j < community.Count; j++)
            {
                sum += elements[genomes[i], genomes[j]] * populations[j];
            }

            sums[i] = sum;
        }
    }

    /// <summary>Most pairs of a feeding pool are not linked, which it finds out sooner than a memory would tell.</summary>
    [MethodImpl(AggressiveOptimization)]
    private protected override double Recall(Workspace workspace, ulong affected, ulong acting) =>
        ProducerFraction is not null && Links.IsTabulated
            ? Interaction(affected, acting)
            : base.Recall(workspace, affected, acting);

    [MethodImpl(AggressiveOptimization)]
    internal override void FindLinks(Community community, int first, FeedingLinks links)
    {
        if (!HasProducers)
        {
            base.FindLinks(community, first, links);
            return;
        }

        ulong[] genomes = community.Genomes;
        bool byKeys = !Links.IsTabulated;
        int stride = Links.Stride;
        ulong[] store = ArrayPool<ulong>.Shared.Rent(community.Count * stride);
        RawSpan<ulong> keys = store;
        for (int slot = 0; byKeys && slot < community.Count; slot++)
        {
            Links.WriteKeys(genomes[slot], keys.From(slot * stride));
        }

        for (int younger = first; younger < community.Count; younger++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            links.Reserve(younger);
            for (int elder = 0; elder < younger; elder++)
            {
                long raw = byKeys
                    ? Links.RawOfKeys(keys.From(younger * stride), keys.From(elder * stride))
                    : Links.RawOf(genomes[younger], genomes[elder]);
                if (raw < linkThreshold.Value)
                {
                    int role = Simd.OneIf(community.IsProducer(elder)) - Simd.OneIf(community.IsProducer(younger));
                    double element = Element(genomes[younger], genomes[elder], role);
                    links.Add(element > 0 ? younger : elder, element > 0 ? elder : younger, Math.Abs(element));
                }
            }
        }

        ArrayPool<ulong>.Shared.Return(store);
    }

    /// <summary>
    /// Gives the element of a linked pair. The role is 1 if only the acting species produces, and -1 if only the other does.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private double Element(ulong affected, ulong acting, int role)
    {
        double strength = Distribution.Limit * StrengthAt(Strengths.ValueAt(affected, acting), affected < acting);
        return role == 0 ? strength : role * Math.Abs(strength);
    }

    [MethodImpl(AggressiveInlining)]
    private bool AreLinked(ulong one, ulong other) =>
        Distribution.Connectance == 1 || Links.RawOf(one, other) < linkThreshold.Value;

    [MethodImpl(AggressiveInlining)]
    private bool Produces(ulong genome) => Producers.RawOf(genome) < producerThreshold.Value;
}

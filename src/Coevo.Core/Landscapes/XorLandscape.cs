using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Strengths that are the mean of two table entries (Rikvold and Sevim 2007, Appendix A), with the tables hashed rather than
/// stored. The traits, and which pairs are linked, are those of the independent landscape of the same seed.
/// </summary>
/// <param name="independent">A mutualistic or a feeding landscape.</param>
/// <param name="interactions">Those of <paramref name="independent"/>. The shape is always triangular here.</param>
/// <param name="shifted">Eq. A2 rather than Eq. A1.</param>
internal sealed class XorLandscape(Landscape independent, ulong seed, InteractionDistribution interactions, bool shifted)
    : Landscape(independent.GenomeLength)
{
    private readonly Seeds x = new(seed, SeedUse.XorTableX);
    private readonly Seeds y = new(seed, SeedUse.XorTableY);
    private readonly double unit = interactions.Limit * PairHash.GridStep;
    private readonly bool allLinked = interactions.Connectance == 1;

    internal override double Limit => independent.Limit;

    internal override bool HasProducers => independent.HasProducers;

    internal override bool HasTraits => independent.HasTraits;

    public override double Interaction(ulong affected, ulong acting)
    {
        double drawn = independent.Interaction(affected, acting);
        return affected == acting || drawn == 0 ? drawn
            : HasProducers ? Feeding(affected, TraitsOf(affected).IsProducer, acting, TraitsOf(acting).IsProducer)
            : Strength(affected, acting) * unit;
    }

    internal override Traits TraitsOf(ulong genome, out ulong key) => independent.TraitsOf(genome, out key);

    internal override void Describe(Community community, int first, int end) => independent.Describe(community, first, end);

    [MethodImpl(AggressiveOptimization)]
    internal override void SumInteractions(Community community, double[] sums)
    {
        if (HasProducers)
        {
            SumOverLinks(community, sums);
            return;
        }

        ulong[] genomes = community.Genomes;
        for (int i = 0; i < community.Count; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            double sum = 0;
            for (int j = 0; j < community.Count; j++)
            {
                if (j != i && (allLinked || independent.Interaction(genomes[i], genomes[j]) != 0))
                {
                    sum += Strength(genomes[i], genomes[j]) * community.Populations[j];
                }
            }

            sums[i] = sum * unit;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void FindLinks(Community community, int first, FeedingLinks links)
    {
        if (!HasProducers)
        {
            base.FindLinks(community, first, links);
            return;
        }

        int known = links.Count;
        independent.FindLinks(community, first, links);
        for (int k = known; k < links.Count; k++)
        {
            (ushort one, ushort other) = links.Pairs[k];
            double element = Feeding(
                community.Genomes[one],
                community.IsProducer(one),
                community.Genomes[other],
                community.IsProducer(other)
            );
            links.Pairs[k] = element < 0 ? new FeedingPair(other, one) : new FeedingPair(one, other);
            links.Strengths[k] = Math.Abs(element);
        }
    }

    /// <summary>The equations give the upper triangle. Between a producer and a consumer, the consumer eats.</summary>
    private double Feeding(ulong affected, bool affectedProduces, ulong acting, bool actingProduces)
    {
        int strength = affected < acting ? Strength(affected, acting) : -Strength(acting, affected);
        return unit * (affectedProduces == actingProduces ? strength : Math.Abs(strength) * (actingProduces ? 1 : -1));
    }

    /// <summary>
    /// An odd integer between -2^24 and 2^24, so that no link is zero. Beyond L = 62 the index of Eq. A2 wraps around.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private int Strength(ulong row, ulong column)
    {
        ulong difference = row ^ column;
        return ((int)((long)x[difference] >> 40) + (int)((long)y[shifted ? difference + 2 * (column + 1) : column] >> 40)) | 1;
    }
}

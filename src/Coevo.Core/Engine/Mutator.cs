namespace Coevo;

/// <summary>
/// Mutates a brood, with the exact distribution of one trial per site. A site is a gene of an offspring for per-gene
/// mutation, and an offspring for one-bit mutation. Rare mutations are found one by one, and common ones in bulk.
/// </summary>
internal sealed class Mutator
{
    private readonly int genomeLength;
    private readonly bool perGene;
    private readonly double rate;
    private readonly double siteRate;
    private readonly double gapScale;

    public Mutator(Reproduction reproduction, int genomeLength, ulong seed)
    {
        this.genomeLength = genomeLength;
        perGene = reproduction.Mutation == MutationScheme.PerGene;
        rate = reproduction.MutationRate;
        siteRate = perGene ? rate / genomeLength : rate;
        gapScale = siteRate == 1 ? 0 : Math.Abs(1 / PortableMath.LogOnePlus(-siteRate));
        Gaps = new ExponentialStream(seed, SeedUse.MutationGaps);
        Targets = new RandomStream(seed, SeedUse.MutationTargets);
    }

    public ExponentialStream Gaps { get; }

    public RandomStream Targets { get; }

    [MethodImpl(AggressiveOptimization)]
    public void Mutate(Brood brood)
    {
        // Bulk mutation takes about L slower draws for each species, however many its mutants.
        if (brood.Total * rate > 4.0 * genomeLength * brood.Count)
        {
            MutateInBulk(brood);
        }
        else if (perGene)
        {
            MutateGenes(brood);
        }
        else
        {
            MutateOneBit(brood);
        }
    }

    /// <summary>
    /// Sites form one line, and the gaps between mutations are geometric: the floors of scaled exponential variates.
    /// They have no memory, so each generation can start afresh.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private long SiteAfter(long site) => site + 1 + Simd.Truncate(double.MinNative(Gaps.Next() * gapScale, 1L << 60));

    /// <summary>Uniform on 0 to L - 1. The product cannot round up to L, as u is at most 1 - 2^-53.</summary>
    [MethodImpl(AggressiveInlining)]
    private int RandomGene() => (int)Simd.Truncate(Targets.Next() * genomeLength);

    [MethodImpl(AggressiveOptimization)]
    private void MutateOneBit(Brood brood)
    {
        for (long child = SiteAfter(-1); child < brood.Total && !brood.Overflows; child = SiteAfter(child))
        {
            brood.Mutate(brood.ParentOf(child), 1UL << RandomGene(), 1);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void MutateGenes(Brood brood)
    {
        long sites = brood.Total * genomeLength,
            site = SiteAfter(-1);
        while (site < sites && !brood.Overflows)
        {
            long child = site / genomeLength,
                firstSite = child * genomeLength;
            ulong flips = 0;
            do
            {
                flips |= 1UL << (int)(site - firstSite);
                site = SiteAfter(site);
            } while (site < firstSite + genomeLength);

            brood.Mutate(brood.ParentOf(child), flips, 1);
        }
    }

    private void MutateInBulk(Brood brood)
    {
        for (int parent = 0, residents = brood.Count; parent < residents && !brood.Overflows; parent++)
        {
            if (perGene)
            {
                SplitByGene(brood, parent, 0, 0, brood.OffspringOf(parent));
            }
            else
            {
                ShareAmongNeighbours(brood, parent, Binomial(brood.OffspringOf(parent), rate));
            }
        }
    }

    /// <summary>A multinomial draw, as one conditional binomial for each gene.</summary>
    private void ShareAmongNeighbours(Brood brood, int parent, double mutants)
    {
        for (int gene = 0; mutants > 0; gene++)
        {
            double share = Binomial(mutants, 1.0 / (genomeLength - gene));
            if (share > 0)
            {
                brood.Mutate(parent, 1UL << gene, share);
                mutants -= share;
            }
        }
    }

    /// <summary>Divides siblings that have the same <paramref name="flips"/> so far by each of their remaining genes.</summary>
    private void SplitByGene(Brood brood, int parent, ulong flips, int gene, double siblings)
    {
        for (; gene < genomeLength && siblings > 0 && !brood.Overflows; gene++)
        {
            double flipped = Binomial(siblings, siteRate);
            SplitByGene(brood, parent, flips | (1UL << gene), gene + 1, flipped);
            siblings -= flipped;
        }

        if (flips != 0 && siblings > 0)
        {
            brood.Mutate(parent, flips, siblings);
        }
    }

    private double Binomial(double trials, double p) => BinomialQuantile.Of(trials, p, Targets.Next());
}

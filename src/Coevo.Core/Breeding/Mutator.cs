using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Mutates a brood, with the exact distribution of one trial per site. A site is a gene of an offspring for per-gene
/// mutation, and an offspring for one-bit mutation. Rare mutations are found one by one, and common ones in bulk.
/// </summary>
internal sealed class Mutator
{
    private readonly int genomeLength;

    /// <summary>1 / L, as a product is quicker than a quotient.</summary>
    private readonly double perSite;

    /// <summary>Finding the mutants and placing them are each quicker in a loop of their own.</summary>
    private readonly Mutant[] found = new Mutant[RandomStream.BlockLength];

    /// <summary>The flips of an offspring that has a further mutation to come. They are zero between generations.</summary>
    private ulong earlierFlips;

    private bool perGene;
    private int sitesPerOffspring;
    private double rate;
    private double siteRate;
    private Geometric spacing;

    public Mutator(Reproduction reproduction, int genomeLength, ulong seed)
    {
        this.genomeLength = genomeLength;
        perSite = 1.0 / genomeLength;
        Adopt(reproduction);
        Gaps = new ExponentialStream(seed, SeedUse.MutationGaps);
        Targets = new RandomStream(seed, SeedUse.MutationTargets);
    }

    public ExponentialStream Gaps { get; }

    public RandomStream Targets { get; }

    public void Adopt(Reproduction reproduction)
    {
        perGene = reproduction.Mutation == MutationScheme.PerGene;
        rate = reproduction.MutationRate;
        sitesPerOffspring = reproduction.Sites(genomeLength);
        siteRate = reproduction.SiteRate(genomeLength);
        spacing = new Geometric(siteRate);
    }

    [MethodImpl(AggressiveInlining)]
    public void Mutate(Brood brood)
    {
        // Bulk mutation takes about L slower draws for each species, however many its mutants.
        if (brood.Total * rate > 4.0 * genomeLength * brood.Count)
        {
            MutateInBulk(brood);
        }
        else
        {
            MutateOneByOne(brood);
        }

        brood.End();
    }

    /// <summary>
    /// Sites form one line, and the gaps between mutations are geometric.
    /// They have no memory, so each generation can start afresh.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private void MutateOneByOne(Brood brood)
    {
        long sites = brood.Total * sitesPerOffspring,
            site = spacing.From(Gaps.Next());
        while (site < sites && !brood.Overflows)
        {
            int room = brood.MakeRoom();
            RawSpan<double> gaps = Gaps.Peek(out int steps);
            if (perGene)
            {
                site = MutateGenes(brood, gaps, Math.Min(room, steps), site, sites);
            }
            else
            {
                RawSpan<double> targets = Targets.Peek(out int genes);
                site = MutateOneBit(brood, gaps, targets, Math.Min(room, Math.Min(steps, genes)), site);
            }
        }
    }

    /// <summary>Takes at most that many steps along the line, and returns the next site that mutates.</summary>
    [MethodImpl(AggressiveOptimization)]
    private long MutateOneBit(Brood brood, RawSpan<double> gaps, RawSpan<double> targets, nint steps, long child)
    {
        Placer placer = brood.Open();
        RawSpan<Mutant> mutants = found;
        double genes = genomeLength;
        long children = brood.Total;
        nint step = 0;
        do
        {
            // The product cannot round up to L, as u is at most 1 - 2^-53.
            mutants[step] = placer.MutantAt(child, 1UL << (int)Simd.Truncate(targets[step] * genes));
            child += 1 + spacing.From(gaps[step]);
        } while (++step < steps && child < children);

        brood.Place(found, step);
        Gaps.Skip((int)step);
        Targets.Skip((int)step);
        return child;
    }

    [MethodImpl(AggressiveOptimization)]
    private long MutateGenes(Brood brood, RawSpan<double> gaps, nint steps, long site, long sites)
    {
        Placer placer = brood.Open();
        RawSpan<Mutant> mutants = found;
        ulong flips = earlierFlips;
        nint step = 0,
            count = 0;
        do
        {
            // The product is at least 1 / 2L from a whole number, which is far more than its rounding.
            long child = Simd.Truncate((site + 0.5) * perSite),
                gene = site - child * genomeLength;
            long gap = 1 + spacing.From(gaps[step]);
            flips |= 1UL << (int)gene;
            site += gap;
            if (gene + gap >= genomeLength)
            {
                mutants[count++] = placer.MutantAt(child, flips);
                flips = 0;
            }
        } while (++step < steps && site < sites);

        earlierFlips = flips;
        brood.Place(found, count);
        Gaps.Skip((int)step);
        return site;
    }

    private void MutateInBulk(Brood brood)
    {
        for (int parent = 0; parent < brood.Parents && !brood.Overflows; parent++)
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
                brood.Mutate(parent, 1UL << gene, (long)share);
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
            brood.Mutate(parent, flips, (long)siblings);
        }
    }

    private double Binomial(double trials, double p) => BinomialQuantile.At(trials, p, Targets.Next());
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Mutates a brood, with the exact distribution of one trial per site. A site is a gene of an offspring for per-gene mutation,
/// an offspring for one-bit mutation, and each of its inherited traits. Rare mutations are found one by one, and common ones in
/// bulk.
/// </summary>
internal sealed class Mutator
{
    private readonly GenomeLayout layout;
    private readonly int genomeLength;
    private readonly BulkMutator bulk;

    /// <summary>Only a genome with inherited traits needs it. Genes alone have quicker loops here.</summary>
    private readonly CopyMutator? copies;

    /// <summary>Bulk mutation takes about this many slower draws for each species, however many its mutants.</summary>
    private readonly double drawsInBulk;

    /// <summary>1 / L, as a product is quicker than a quotient.</summary>
    private readonly double perSite;

    /// <summary>Finding the mutants and placing them are each quicker in a loop of their own.</summary>
    private readonly Mutant[] found = new Mutant[RandomStream.BlockLength];

    /// <summary>The flips of an offspring that has a further mutation to come. They are zero between generations.</summary>
    private ulong earlierFlips;

    private bool perGene;
    private int sitesPerOffspring;
    private double mutationsPerOffspring;
    private Geometric spacing;

    public Mutator(GenomeLayout layout, ulong seed)
    {
        this.layout = layout;
        genomeLength = layout.Genes;
        perSite = 1.0 / genomeLength;
        Gaps = new ExponentialStream(seed, SeedUse.MutationGaps);
        Targets = new RandomStream(seed, SeedUse.MutationTargets);
        bulk = new BulkMutator(layout, Targets);
        copies = layout.HasTraits ? new CopyMutator(layout, Gaps, Targets) : null;
        drawsInBulk = genomeLength;
        foreach (InheritedTrait trait in layout.Traits)
        {
            drawsInBulk += BulkMutator.DrawsFor(trait);
        }
    }

    public ExponentialStream Gaps { get; }

    public RandomStream Targets { get; }

    public void Adopt(Reproduction reproduction)
    {
        perGene = reproduction.Mutation == MutationScheme.PerGene;
        sitesPerOffspring = reproduction.Sites(genomeLength);
        spacing = new Geometric(reproduction.SiteRate(genomeLength));
        bulk.Reproduction = reproduction;
        copies?.Adopt(reproduction);
        mutationsPerOffspring = genomeLength > 0 ? reproduction.MutationRate : 0;
        for (int trait = 0; trait < layout.Traits.Length; trait++)
        {
            mutationsPerOffspring += reproduction.RateOfTrait(trait);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Mutate(Brood brood)
    {
        if (brood.Total * mutationsPerOffspring > 4 * drawsInBulk * brood.Count)
        {
            bulk.Mutate(brood);
        }
        else if (copies is not null)
        {
            MutateCopies(brood, copies);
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

    [MethodImpl(AggressiveOptimization)]
    private static void MutateCopies(Brood brood, CopyMutator copies)
    {
        copies.Begin();
        for (int parent = 0; parent < brood.Parents; parent++)
        {
            long left = brood.OffspringOf(parent);
            while (copies.Faithful < left && !brood.Overflows)
            {
                left -= copies.Faithful + 1;
                copies.Faithful = 0;
                brood.Mutate(parent, copies.Copy(brood.Genomes[parent]), 1);
            }

            copies.Faithful -= left;
        }
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Mutates new copies of genomes one by one. The sites of their genes form one line, and each inherited trait forms another.
/// Along each line the gaps between mutations are geometric.
/// </summary>
internal sealed class CopyMutator(GenomeLayout layout, ExponentialStream gaps, RandomStream targets)
{
    private readonly Geometric[] traitSpacings = new Geometric[layout.Traits.Length];

    // The gaps count from the next copy that mutates, in copies for the traits and in sites for the genes.
    private readonly long[] traitGaps = new long[layout.Traits.Length];
    private long geneGap;
    private Geometric geneSpacing;
    private int sitesPerCopy;
    private bool perGene;

    public ExponentialStream Gaps => gaps;

    public RandomStream Targets => targets;

    /// <summary>The copies that come before the next one that mutates. A caller can skip them by lowering it.</summary>
    public long Faithful { get; set; }

    public void Adopt(Reproduction reproduction)
    {
        geneSpacing = new Geometric(reproduction.SiteRate(layout.Genes));
        perGene = reproduction.Mutation == MutationScheme.PerGene;
        sitesPerCopy = reproduction.Sites(layout.Genes);
        for (int trait = 0; trait < traitGaps.Length; trait++)
        {
            traitSpacings[trait] = new Geometric(reproduction.RateOfTrait(trait));
        }
    }

    /// <summary>Gaps have no memory, so each generation can start afresh.</summary>
    public void Begin()
    {
        geneGap = geneSpacing.From(gaps.Next());
        for (int trait = 0; trait < traitGaps.Length; trait++)
        {
            traitGaps[trait] = traitSpacings[trait].From(gaps.Next());
        }

        FindNextMutant();
    }

    /// <summary>Gives the next copy, which is one of this genome.</summary>
    [MethodImpl(AggressiveOptimization)]
    public ulong Copy(ulong genome)
    {
        if (Faithful > 0)
        {
            Faithful--;
            return genome;
        }

        for (; geneGap < sitesPerCopy; geneGap += 1 + geneSpacing.From(gaps.Next()))
        {
            genome ^= 1UL << (int)(perGene ? geneGap : targets.Next() * layout.Genes);
        }

        geneGap -= sitesPerCopy;
        for (int number = 0; number < traitGaps.Length; number++)
        {
            if (traitGaps[number]-- == 0)
            {
                InheritedTrait trait = layout.Traits[number];
                genome = trait.Mutated(genome, trait.StepsAt(targets.Next()));
                traitGaps[number] = traitSpacings[number].From(gaps.Next());
            }
        }

        FindNextMutant();
        return genome;
    }

    [MethodImpl(AggressiveInlining)]
    private void FindNextMutant()
    {
        Faithful = geneGap / sitesPerCopy;
        foreach (long gap in traitGaps)
        {
            Faithful = Math.Min(Faithful, gap);
        }

        geneGap -= Faithful * sitesPerCopy;
        for (int trait = 0; trait < traitGaps.Length; trait++)
        {
            traitGaps[trait] -= Faithful;
        }
    }
}

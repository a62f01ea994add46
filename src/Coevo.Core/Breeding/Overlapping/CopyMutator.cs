using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Mutates new copies one by one. Their sites form one line, as for the <see cref="Mutator"/> of a brood.</summary>
internal sealed class CopyMutator(int genomeLength, ulong seed)
{
    private Geometric spacing;
    private bool perGene;

    public ExponentialStream Gaps { get; } = new(seed, SeedUse.MutationGaps);

    public RandomStream Targets { get; } = new(seed, SeedUse.MutationTargets);

    /// <summary>The sites that are left before the next mutation. The caller subtracts those of faithful copies.</summary>
    public long Gap { get; set; }

    public int SitesPerCopy { get; private set; }

    public void Adopt(Reproduction reproduction)
    {
        spacing = new Geometric(reproduction.SiteRate(genomeLength));
        perGene = reproduction.Mutation == MutationScheme.PerGene;
        SitesPerCopy = reproduction.Sites(genomeLength);
    }

    /// <summary>Gaps have no memory, so each generation can start afresh.</summary>
    public void Begin() => Gap = spacing.From(Gaps.Next());

    /// <summary>The genes that flip in the next copy.</summary>
    [MethodImpl(AggressiveOptimization)]
    public ulong NextFlips()
    {
        ulong flips = 0;
        for (; Gap < SitesPerCopy; Gap += 1 + spacing.From(Gaps.Next()))
        {
            flips |= 1UL << (int)(perGene ? Gap : Targets.Next() * genomeLength);
        }

        Gap -= SitesPerCopy;
        return flips;
    }
}

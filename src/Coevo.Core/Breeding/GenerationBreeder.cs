using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Generations in which all species breed at once, at a cost per species.</summary>
internal abstract class GenerationBreeder(Landscape landscape, ulong seed) : Breeder(seed)
{
    protected Mutator Mutator { get; } = new(landscape.Layout, seed);

    protected override void Adopt(Reproduction mutation) => Mutator.Adopt(mutation);

    /// <summary>Mutates a brood that has just begun, unless it passes a limit.</summary>
    [MethodImpl(AggressiveInlining)]
    protected void Mutate(Brood brood, long generation)
    {
        if (brood.Total > Limits.Population)
        {
            throw Refuse(generation, Limits.Population, "individuals");
        }

        Mutator.Mutate(brood);
        if (brood.Count > Limits.Richness)
        {
            RefuseIfLarge(brood.Total, brood.Richness, generation);
        }

        if (Mutants is not null)
        {
            brood.ListMutants(Mutants);
        }
    }
}

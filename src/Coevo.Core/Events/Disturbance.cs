using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Individuals are taken from a generation or added to it, after their migration and before they are counted.</summary>
internal abstract record Disturbance(long At, long Until) : TimedEvent(At, Until)
{
    /// <summary>Applies those that concern the patch of the brood. A new generation then gets its immigrants.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void StrikeAll(IReadOnlyList<Disturbance> disturbances, Brood brood, Breeder breeder, long generation)
    {
        for (int i = 0; i < disturbances.Count; i++)
        {
            if ((disturbances[i].Patch ?? brood.Patch) == brood.Patch)
            {
                disturbances[i].Strike(brood, breeder.Culls);
            }
        }

        if (brood.IsNewGeneration)
        {
            breeder.Surroundings.AddImmigrants(brood, generation);
        }
    }

    protected abstract void Strike(Brood brood, RandomStream random);
}

/// <summary>Each individual of one species, or of all, is removed with a probability.</summary>
internal sealed record Cull(long At, long Until, double Share, ulong? Genome) : Disturbance(At, Until)
{
    [MethodImpl(AggressiveOptimization)]
    protected override void Strike(Brood brood, RandomStream random)
    {
        for (int slot = 0; slot < brood.Count; slot++)
        {
            if ((Genome ?? brood.Genomes[slot]) == brood.Genomes[slot] && brood.Counts[slot] > 0)
            {
                brood.Remove(slot, (long)BinomialQuantile.At(brood.Counts[slot], Share, random.Next()));
            }
        }
    }
}

/// <summary>So many individuals of a species are removed, or all if it has fewer.</summary>
internal sealed record Removal(long At, long Until, long Population, ulong Genome) : Disturbance(At, Until)
{
    protected override void Strike(Brood brood, RandomStream random)
    {
        long wanted = Population;
        for (int slot = 0; slot < brood.Count; slot++)
        {
            long taken = brood.Genomes[slot] == Genome ? Math.Min(wanted, brood.Counts[slot]) : 0;
            brood.Remove(slot, taken);
            wanted -= taken;
        }
    }
}

internal sealed record Introduction(long At, long Until, long Population, ulong Genome) : Disturbance(At, Until)
{
    protected override void Strike(Brood brood, RandomStream random) => brood.Add(Genome, Population);
}

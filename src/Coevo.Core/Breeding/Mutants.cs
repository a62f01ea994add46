using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Who the mutants of a genome are, and the chance that a new copy is each of them. The theory asks this.</summary>
internal sealed class Mutants
{
    /// <summary>Mutations of a trait are followed up to this many deviations, beyond which lie two in a billion.</summary>
    private const double Reach = 6;

    /// <summary>Where a deviation has more steps than this, neighbouring steps are taken together.</summary>
    private const double FinestSpread = 20;

    private readonly GenomeLayout layout;
    private readonly int genes;

    /// <summary>The chances that a copy differs in one given gene alone, and in two given genes alone.</summary>
    private readonly double oneGene;
    private readonly double twoGenes;

    /// <summary>For each trait, the steps of its mutations, with the chance that a copy differs by those alone.</summary>
    private readonly (long Steps, double Chance)[][] moves;

    public Mutants(Landscape landscape, Reproduction reproduction)
    {
        layout = landscape.Layout;
        genes = landscape.HasGenes ? landscape.GenomeLength : 0;

        // The species of a matrix have no neighbours, so their mutants are simply lost.
        double rate = genes == 0 && layout.HasTraits ? 0 : reproduction.MutationRate;
        double flip = rate / Math.Max(1, genes);
        bool perGene = reproduction.Mutation == MutationScheme.PerGene && genes > 0;
        double[] changes = [.. layout.Traits.Select((trait, i) => reproduction.RateOfTrait(i) * trait.ChanceBeyond(0))];
        double Unchanged(int except) =>
            changes.Where((_, i) => i != except).Aggregate(1.0, (chance, change) => chance * (1 - change));

        double anyGene = perGene ? 1 - Math.Pow(1 - flip, genes) : rate;
        oneGene = Unchanged(-1) * (perGene ? flip * Math.Pow(1 - flip, genes - 1) : flip);
        twoGenes = perGene && genes > 1 ? Unchanged(-1) * flip * flip * Math.Pow(1 - flip, genes - 2) : 0;
        moves =
        [
            .. layout.Traits.Select((trait, i) => MovesOf(trait, reproduction.RateOfTrait(i) * Unchanged(i) * (1 - anyGene))),
        ];
        ChanceOfAny = anyGene + (1 - anyGene) * (1 - Unchanged(-1));
    }

    /// <summary>The chance that a copy mutates at all.</summary>
    public double ChanceOfAny { get; }

    /// <summary>Adds the mutants that differ in one gene or trait, among that many new copies of a genome.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddNearest(Dictionary<ulong, double> mutants, ulong genome, double copies)
    {
        AddFlips(mutants, genome, copies * oneGene, genes);
        for (int trait = 0; trait < moves.Length; trait++)
        {
            foreach ((long steps, double chance) in moves[trait])
            {
                CollectionsMarshal.GetValueRefOrAddDefault(mutants, layout.Traits[trait].Mutated(genome, steps), out _) +=
                    copies * chance;
            }
        }
    }

    /// <summary>Adds those in which two genes flip at once. The second is the lower, so each pair counts once.</summary>
    public void AddDoubles(Dictionary<ulong, double> mutants, ulong genome, double copies)
    {
        for (int gene = 0; gene < genes && twoGenes > 0; gene++)
        {
            AddFlips(mutants, genome ^ (1UL << gene), copies * twoGenes, gene);
        }
    }

    /// <summary>Adds an amount to each genome that differs from this one in one of its first genes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void AddFlips(Dictionary<ulong, double> mutants, ulong genome, double amount, int genes)
    {
        for (int gene = 0; gene < genes; gene++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(mutants, genome ^ (1UL << gene), out _) += amount;
        }
    }

    private static (long Steps, double Chance)[] MovesOf(InheritedTrait trait, double rate)
    {
        List<(long, double)> moves = [];
        long width = (long)Math.Ceiling(trait.Spread / FinestSpread);
        for (long first = 1; first - 0.5 <= Reach * trait.Spread; first += width)
        {
            double chance = rate * (trait.ChanceBeyond(first - 1) - trait.ChanceBeyond(first - 1 + width)) / 2;
            moves.AddRange([(first + width / 2, chance), (-first - width / 2, chance)]);
        }

        return [.. moves];
    }
}

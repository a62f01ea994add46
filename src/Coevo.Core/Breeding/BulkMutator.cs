namespace Coevo;

/// <summary>
/// Mutates a brood in which mutants are common. It divides the offspring of each parent by each trait and gene in turn, with
/// binomial draws, so its cost follows the kinds of mutants and not their number.
/// </summary>
internal sealed class BulkMutator(GenomeLayout layout, RandomStream random)
{
    public Reproduction Reproduction { get; set; } = null!;

    public void Mutate(Brood brood)
    {
        for (int parent = 0; parent < brood.Parents && !brood.Overflows; parent++)
        {
            SplitByTrait(new Siblings(brood, parent, brood.Genomes[parent], brood.OffspringOf(parent)), 0);
        }
    }

    /// <summary>The number of draws that the mutations of a trait take in bulk, roughly.</summary>
    public static double DrawsFor(InheritedTrait trait) => 4 + 8 * trait.Spread;

    private void SplitByTrait(Siblings siblings, int number)
    {
        if (siblings.Count == 0 || siblings.Brood.Overflows)
        {
            return;
        }

        if (number == layout.Traits.Length)
        {
            SplitByGenes(siblings);
            return;
        }

        InheritedTrait trait = layout.Traits[number];
        void Move(long steps, double count) =>
            SplitByTrait(siblings.With(trait.Mutated(siblings.Genome, steps), count), number + 1);

        double mutants = Binomial(siblings.Count, Reproduction.RateOfTrait(number));
        Move(0, siblings.Count - mutants);
        if (mutants < DrawsFor(trait))
        {
            for (; mutants > 0 && !siblings.Brood.Overflows; mutants--)
            {
                Move(trait.StepsAt(random.Next()), 1);
            }
        }

        for (long steps = 0; mutants > 0 && !siblings.Brood.Overflows; steps++)
        {
            double further = Binomial(mutants, Math.Min(1, trait.ChanceBeyond(steps) / trait.ChanceBeyond(steps - 1)));
            double upwards = Binomial(mutants - further, 0.5);
            Move(steps, upwards);
            Move(-steps, mutants - further - upwards);
            mutants = further;
        }
    }

    private void SplitByGenes(Siblings siblings)
    {
        if (Reproduction.Mutation == MutationScheme.PerGene || layout.Genes == 0)
        {
            SplitByGene(siblings, 0);
            return;
        }

        // This is a multinomial draw, as one conditional binomial for each gene.
        double mutants = Binomial(siblings.Count, Reproduction.MutationRate);
        siblings.With(siblings.Genome, siblings.Count - mutants).Place();
        for (int gene = 0; mutants > 0; gene++)
        {
            double share = Binomial(mutants, 1.0 / (layout.Genes - gene));
            siblings.With(siblings.Genome ^ (1UL << gene), share).Place();
            mutants -= share;
        }
    }

    /// <summary>Divides siblings by each of their genes from this one on.</summary>
    private void SplitByGene(Siblings siblings, int gene)
    {
        for (; gene < layout.Genes && siblings.Count > 0 && !siblings.Brood.Overflows; gene++)
        {
            double flipped = Binomial(siblings.Count, Reproduction.SiteRate(layout.Genes));
            SplitByGene(siblings.With(siblings.Genome ^ (1UL << gene), flipped), gene + 1);
            siblings = siblings.With(siblings.Genome, siblings.Count - flipped);
        }

        siblings.Place();
    }

    private double Binomial(double trials, double p) => BinomialQuantile.At(trials, p, random.Next());

    /// <summary>Offspring of the resident in one slot that have the same genome so far.</summary>
    private readonly record struct Siblings(Brood Brood, int Parent, ulong Genome, double Count)
    {
        public Siblings With(ulong genome, double count) => new(Brood, Parent, genome, count);

        public void Place() => Brood.Mutate(Parent, Genome, (long)Count);
    }
}

namespace Coevo;

/// <summary>Generations that do not overlap: all species breed at once, at a cost per species.</summary>
internal sealed class GenerationStepper(Model model, Community community, Reproduction reproduction, ulong seed) : Stepper
{
    private readonly int fecundity = reproduction.Fecundity;
    private readonly BinomialSampler births = new(seed, SeedUse.Births);
    private readonly Mutator mutator = new(reproduction, community.Landscape.GenomeLength, seed);
    private readonly Brood brood = new(community);
    private double[] probabilities = [];
    private double[] parents = [];

    public override RandomStream[] Streams => [births, mutator.Gaps, mutator.Targets];

    [MethodImpl(AggressiveOptimization)]
    public override void Step(long generation)
    {
        if (probabilities.Length < community.Capacity)
        {
            (probabilities, parents) = (new double[community.Capacity], new double[community.Capacity]);
        }

        model.Evaluate(community, probabilities);
        births.Draw(community.Populations, probabilities, parents, community.Count);
        brood.Begin(parents, fecundity);
        if (brood.Total > Limits.Population)
        {
            throw Refuse(generation, Limits.Population, "individuals");
        }

        mutator.Mutate(brood);
        if (brood.Count > Limits.Richness && brood.Richness > Limits.Richness)
        {
            throw Refuse(generation, Limits.Richness, "resident species");
        }

        community.TurnOver(brood.Counts, brood.Count, brood.Total, generation);
    }
}

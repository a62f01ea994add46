namespace Coevo;

/// <summary>Generations that do not overlap: all species breed at once, at a cost per species.</summary>
internal sealed class GenerationStepper(Rules rules, Community community, ulong seed) : PatchStepper(community, seed)
{
    private readonly BinomialSampler births = new(seed, SeedUse.Births);
    private readonly Mutator mutator = new(rules.Reproduction, community.Landscape.GenomeLength, seed);
    private Model model = rules.Model;
    private int fecundity = rules.Reproduction.Fecundity;
    private double[] probabilities = [];
    private double[] parents = [];

    protected override RandomStream[] Streams => [births, mutator.Gaps, mutator.Targets];

    public override void Adopt(Rules rules)
    {
        (model, fecundity) = (rules.Model, rules.Reproduction.Fecundity);
        mutator.Adopt(rules.Reproduction);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Breed(long generation)
    {
        (Community community, Brood brood) = (Community, Brood);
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
        if (brood.Count > Limits.Richness)
        {
            RefuseIfLarge(brood.Total, brood.Richness, generation);
        }
    }
}

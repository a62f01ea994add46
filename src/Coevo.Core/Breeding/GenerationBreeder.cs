using Coevo.Communities;
using Coevo.Models;
using Coevo.Sampling;

namespace Coevo.Breeding;

/// <summary>Generations that do not overlap: all species breed at once, at a cost per species.</summary>
internal sealed class GenerationBreeder(Rules rules, Landscape landscape, ulong seed) : Breeder(seed)
{
    private readonly BinomialSampler births = new(seed, SeedUse.Births);
    private readonly Mutator mutator = new(rules.Reproduction, landscape.GenomeLength, seed);
    private Model model = rules.Model;
    private int fecundity = rules.Reproduction.Fecundity;
    private double[] probabilities = [];
    private double[] parents = [];

    public override RandomStream[] Streams => [births, mutator.Gaps, mutator.Targets];

    public override void Adopt(Rules rules)
    {
        model = rules.Model;
        fecundity = rules.Reproduction.Fecundity;
        mutator.Adopt(rules.Reproduction);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Breed(Brood brood, long generation)
    {
        Community community = brood.Community;
        community.Workspace.Stop.ThrowIfCancellationRequested();
        if (probabilities.Length < community.Capacity)
        {
            probabilities = new double[community.Capacity];
            parents = new double[community.Capacity];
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

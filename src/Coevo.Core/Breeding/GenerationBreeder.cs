using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Generations that do not overlap: all species breed at once, at a cost per species.</summary>
internal sealed class GenerationBreeder : Breeder
{
    private readonly BinomialSampler births;
    private readonly Mutator mutator;
    private Model model = null!;
    private int fecundity;
    private double[] probabilities = [];
    private double[] parents = [];

    public GenerationBreeder(Rules rules, Landscape landscape, ulong seed)
        : base(seed)
    {
        births = new BinomialSampler(seed, SeedUse.Births);
        mutator = new Mutator(rules.Reproduction, landscape.GenomeLength, seed);
        Adopt(rules);
    }

    public override RandomStream[] Streams => [births, mutator.Gaps, mutator.Targets];

    public override void Adopt(Rules rules)
    {
        base.Adopt(rules);
        model = rules.Model;
        fecundity = rules.Reproduction.Fecundity;
    }

    protected override void Adopt(Reproduction mutation) => mutator.Adopt(mutation);

    [MethodImpl(AggressiveOptimization)]
    protected override void Reproduce(Brood brood, long generation)
    {
        Community community = brood.Community;
        community.Workspace.Stop.ThrowIfCancellationRequested();
        if (probabilities.Length < community.Capacity)
        {
            probabilities = new double[community.Capacity];
            parents = new double[community.Capacity];
        }

        if (model is LogisticModel logistic)
        {
            brood.Sums.Sum(logistic.Strength);
            births.Draw(
                community.Populations,
                community.Total,
                new LogisticChances(logistic, brood.Sums),
                parents,
                community.Count
            );
        }
        else
        {
            model.Evaluate(community, probabilities);
            births.Draw(community.Populations, community.Total, new KnownChances(probabilities), parents, community.Count);
        }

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

        if (Mutants is not null)
        {
            brood.ListMutants(Mutants);
        }
    }
}

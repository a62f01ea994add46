using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The papers' life cycle: an individual breeds with some chance and then leaves F offspring, and all adults die.
/// </summary>
internal sealed class BinomialBreeder : GenerationBreeder
{
    private readonly BinomialSampler births;
    private Model model = null!;
    private int fecundity;
    private double[] probabilities = [];
    private double[] parents = [];

    public BinomialBreeder(Rules rules, Landscape landscape, ulong seed)
        : base(landscape, seed)
    {
        births = new BinomialSampler(seed, SeedUse.Births);
        Adopt(rules);
    }

    public override RandomStream[] Streams => [births, Mutator.Gaps, Mutator.Targets];

    public override void Adopt(Rules rules)
    {
        base.Adopt(rules);
        model = rules.Model;
        fecundity = rules.Reproduction.Fecundity;
    }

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
            var chances = new LogisticChances(logistic, brood.Sums);
            births.Draw(community.Populations, community.Total, chances, parents, community.Count);
        }
        else
        {
            model.Evaluate(community, probabilities);
            births.Draw(community.Populations, community.Total, new KnownChances(probabilities), parents, community.Count);
        }

        brood.Begin(parents, fecundity);
        Mutate(brood, generation);
    }
}

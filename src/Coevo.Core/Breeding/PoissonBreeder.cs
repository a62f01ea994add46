using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The ecologists' life cycle: a Poisson number of offspring, which mutate, and adults that may live on.</summary>
internal sealed class PoissonBreeder : GenerationBreeder
{
    private readonly RandomStream births;
    private readonly BinomialSampler deaths;
    private EquationModel model = null!;
    private double[] offspring = [];
    private double[] survival = [];
    private double[] survivors = [];

    public PoissonBreeder(Rules rules, Landscape landscape, ulong seed)
        : base(landscape, seed)
    {
        births = new RandomStream(seed, SeedUse.Births);
        deaths = new BinomialSampler(seed, SeedUse.Deaths);
        Adopt(rules);
    }

    public override RandomStream[] Streams => [births, Mutator.Gaps, Mutator.Targets, deaths];

    public override void Adopt(Rules rules)
    {
        base.Adopt(rules);
        model = (EquationModel)rules.Model;
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Reproduce(Brood brood, long generation)
    {
        Community community = brood.Community;
        community.Workspace.Stop.ThrowIfCancellationRequested();
        if (offspring.Length < community.Capacity)
        {
            offspring = new double[community.Capacity];
            survival = new double[community.Capacity];
            survivors = new double[community.Capacity];
        }

        model.Evaluate(community, offspring, survival);
        for (int slot = 0; slot < community.Count; slot++)
        {
            // No draw from a mean of twice the limit stays below it.
            double mean = offspring[slot] * community.Populations[slot];
            offspring[slot] =
                mean <= 2.0 * Limits.Population
                    ? PoissonQuantile.At(mean, births.Next())
                    : throw Refuse(generation, Limits.Population, "individuals");
        }

        brood.Begin(offspring, 1);
        Mutate(brood, generation);
        if (model.Equations.SetsDeaths)
        {
            deaths.Draw(community.Populations, community.Total, new KnownChances(survival), survivors, community.Count);
            brood.AddSurvivors(survivors);
            RefuseIfLarge(brood.Total, brood.Richness, generation);
        }
    }
}

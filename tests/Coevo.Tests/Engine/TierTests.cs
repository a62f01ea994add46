namespace Coevo.Tests.Engine;

/// <summary>The tiers only save time, so they must give the trajectory of an engine that takes every full sum.</summary>
public class TierTests
{
    public static TheoryData<string, int> Ecosystems =>
        new()
        {
            { "predator-prey resource=4000", 4000 },
            {
                "predator-prey genome_length=13 interaction_shape=uniform mutation=per-gene mutation_rate=0.005 founders=200",
                2000
            },
            { "predator-prey resource=4000 interaction_limit=3 connectance=0.3 founders=300", 1000 },
            { "predator-prey landscape=correlated resource=1000", 600 },
            { "predator-prey landscape=correlated epistasis=9 resource=1000", 300 },
            { "predator-prey landscape=xor-shifted resource=4000", 1000 },
            { "predator-prey resource=1e9 mutation_rate=3e-9 founders=300", 600 },
            { "predator-prey resource=300 mutation_rate=1 genome_length=7 producer_fraction=0.5", 300 },
            { "mutualistic carrying_capacity=30000", 2000 },
            { "mutualistic carrying_capacity=20000 connectance=0.5 interaction_shape=triangular", 1500 },
            { "mutualistic carrying_capacity=300 mutation_rate=0.99 genome_length=7", 300 },
            { "mutualistic carrying_capacity=1e10 mutation_rate=2e-9", 600 },
            { "mutualistic landscape=correlated", 2000 },
            { "mutualistic landscape=xor-sum mutation_rate=0.004", 2000 },
        };

    [Theory]
    [MemberData(nameof(Ecosystems))]
    public void The_trajectory_is_that_of_full_sums_through_collapses_and_invasions(string line, int generations)
    {
        RunSpec spec = Specs.Of($"{line} seed=1");
        Assert.Null(FirstDifference(spec, spec.Landscape, generations, out bool usedTiers));
        Assert.True(usedTiers);
    }

    [Fact]
    public void A_band_that_is_too_narrow_changes_the_trajectory()
    {
        RunSpec spec = Specs.Of("mutualistic carrying_capacity=30000 seed=1");
        Assert.Null(FirstDifference(spec, new Claimed(spec.Landscape.Interaction, limit: 1), 1000, out _));
        Assert.NotNull(FirstDifference(spec, new Claimed(spec.Landscape.Interaction, limit: 0.2), 1000, out _));
    }

    [Theory]
    [MemberData(nameof(Ecosystems))]
    public void Every_sum_is_within_its_doubt(string line, int generations)
    {
        RunSpec spec = Specs.Of($"{line} seed=1");
        Assert.InRange(Watch(spec, spec.Landscape, generations / 2).ShareOfDoubtUsed, 0, 1);
    }

    /// <summary>
    /// Where all elements are at the limit, a rare species lacks all that its doubt allows, except its own term.
    /// </summary>
    [Fact]
    public void The_doubt_is_tight()
    {
        RunSpec spec = Specs.Of("mutualistic seed=1 mutation_rate=0.01 carrying_capacity=500");
        static double AtTheLimit(ulong affected, ulong acting) => affected == acting ? 0 : 1;
        Assert.InRange(Watch(spec, new Claimed(AtTheLimit, limit: 1), 1000).ShareOfDoubtUsed, 0.98, 1);
        Assert.InRange(Watch(spec, new Claimed(AtTheLimit, limit: 0.95), 1000).ShareOfDoubtUsed, 1.01, 1.06);
    }

    [Fact]
    public void Species_cross_between_the_tiers_both_ways()
    {
        RunSpec spec = Specs.Of("mutualistic seed=1 carrying_capacity=30000 mutation_rate=0.003");
        (double used, int promoted, int demoted) = Watch(spec, spec.Landscape, 1500);
        Assert.InRange(used, 0.1, 1);
        Assert.All([promoted, demoted], crossings => Assert.InRange(crossings, 10, int.MaxValue));
    }

    /// <summary>
    /// The generation in which the two engines part. On the way, nearly all individuals die, and strangers arrive.
    /// </summary>
    private static int? FirstDifference(RunSpec spec, Landscape landscape, int generations, out bool usedTiers)
    {
        var model = (LogisticModel)spec.CreateModel();
        IReadOnlyList<Species> founders = spec.CreateSimulation().GetSpecies();
        var tiered = new Simulation(model, landscape, spec.Reproduction, founders, seed: 1);
        var full = new Simulation(new FullSums(model), landscape, spec.Reproduction, founders, seed: 1);
        usedTiers = false;
        for (int generation = 1; generation <= generations; generation++)
        {
            Species largest = full.GetSpecies().MaxBy(one => one.Population);
            foreach (Simulation simulation in (Simulation[])[tiered, full])
            {
                simulation.Advance(1);
                if (generation == generations / 2)
                {
                    simulation.Cull(0.97);
                }
                else if (generation == generations * 3 / 4)
                {
                    simulation.Introduce(largest.Genome ^ 0b111, largest.Population);
                    simulation.Cull(1, largest.Genome);
                }
            }

            usedTiers |= tiered.Community.Register is not null;
            if (!tiered.Community.ToArray().SequenceEqual(full.Community.ToArray()))
            {
                return generation;
            }
        }

        return null;
    }

    /// <summary>Holds the rough sums of each generation against the definition.</summary>
    private static (double ShareOfDoubtUsed, int Promoted, int Demoted) Watch(RunSpec spec, Landscape landscape, int generations)
    {
        var community = Community.Evolving(landscape, spec.CreateSimulation().Community.ToArray());
        var brood = new Brood(community);
        var breeder = new BinomialBreeder(new Rules(spec.CreateModel(), spec.Reproduction), landscape, seed: 1);
        Dictionary<ulong, bool> wasRare = [];
        (double used, int promoted, int demoted) = (0, 0, 0);
        for (int generation = 1; generation <= generations && community.Count > 0; generation++)
        {
            brood.Sums.Sum(strength: 1);
            for (int i = 0; i < community.Count; i++)
            {
                double sum = Enumerable
                    .Range(0, community.Count)
                    .Sum(j => community.Elements[community.Genomes[i], community.Genomes[j]] * community.Populations[j]);
                double lacking = brood.Sums.AreInTiers ? community.Workspace.Doubts[i] : 0;
                double error = Math.Abs(community.Workspace.Sums[i] - sum) / community.Total;
                used = Math.Max(used, error / (lacking + brood.Sums.CommonDoubt));
                Assert.Equal(sum, landscape.SumFor(community, i), 1e-13 * community.Total);
                if (wasRare.GetValueOrDefault(community.Genomes[i], lacking > 0) != lacking > 0)
                {
                    (promoted, demoted) = lacking > 0 ? (promoted, demoted + 1) : (promoted + 1, demoted);
                }

                wasRare[community.Genomes[i]] = lacking > 0;
            }

            wasRare = brood.Sums.AreInTiers ? wasRare : [];
            breeder.Breed(brood, generation);
            community.TurnOver(brood.Counts, brood.Count, brood.Total, generation);
            community.Extinctions.Count = 0;
        }

        return (used, promoted, demoted);
    }

    /// <summary>The engine takes it for any other model, and so asks it for every probability.</summary>
    private sealed class FullSums(LogisticModel model) : Model
    {
        internal override void Evaluate(Community community, double[] probabilities)
        {
            for (int i = 0; i < community.Count; i++)
            {
                Lanes sum = community.Landscape.SumFor(community, i);
                probabilities[i] = model.Probability(sum, community.Couplings[i], community.Costs[i], community.Total).First;
            }
        }
    }

    /// <summary>A pool that says its elements have this limit, whether they do or not.</summary>
    private sealed class Claimed(Func<ulong, ulong, double> elements, double limit) : Landscape(13)
    {
        internal override bool HasProducers => false;

        internal override double Limit => limit;

        public override double Interaction(ulong affected, ulong acting) => elements(affected, acting);

        internal override Traits TraitsOf(ulong genome, out ulong key)
        {
            key = 0;
            return default;
        }

        internal override void SumInteractions(Community community, double[] sums)
        {
            for (int i = 0; i < community.Count; i++)
            {
                sums[i] = SumFor(community, i);
            }
        }
    }
}

using static Coevo.Tests.Statistics;

namespace Coevo.Tests.Ecology;

/// <summary>The ecologists' life cycle and inherited traits, against an engine that draws for each individual.</summary>
public class LifeCycleTests
{
    /// <summary>Few individuals mutate one by one, and the many of the last two cases in bulk.</summary>
    [Theory]
    [InlineData(3, 0.4, "per-gene", 30_000)]
    [InlineData(30, 0.3, "one-bit", 10_000)]
    [InlineData(1500, 0.5, "per-gene", 600)]
    [InlineData(1500, 0.5, "one-bit", 600)]
    public void One_generation_has_the_literal_distribution(int founders, double rate, string mutation, int repeats) =>
        Assert.All(PValues(new(founders, rate, mutation), generations: 1, repeats, Fault.None), Accept);

    [Theory]
    [InlineData(3, 30_000, Fault.NormalOffspring)]
    [InlineData(3, 30_000, Fault.AdultsMutate)]
    [InlineData(30, 10_000, Fault.StepTenPercentWide)]
    [InlineData(1500, 600, Fault.StepTenPercentWide)]
    public void A_planted_fault_is_caught(int founders, int repeats, Fault fault) =>
        Reject(PValues(new(founders, 0.5, "per-gene"), generations: 1, repeats, fault).Min());

    [Fact]
    [Trait("Tier", "Slow")]
    public void Long_runs_have_the_literal_averages()
    {
        var model = new LiteralEcology(40, 0.1, "per-gene");

        Assert.All(PValues(model, generations: 200, repeats: 500, Fault.None), Accept);
        Reject(PValues(model, generations: 200, repeats: 500, Fault.AdultsMutate).Min());
    }

    /// <summary>
    /// A mutation of 4 steps' deviation adds 16 + 1/12 to the mean of k². Two parents that always breed leave four copies. Where
    /// generations overlap, two steps of one death and one bud leave two individuals that have been copied twice between them.
    /// </summary>
    [Theory]
    [InlineData("fecundity = 2", 4)]
    [InlineData("based_on = 'tangled-nature'\nreproduction = 'bud'\ndeath_probability = 1", 2)]
    public void Traits_mutate_alike_in_the_other_life_cycles(string keys, int copies)
    {
        var spec = RunSpec.Parse(
            $"{keys}\nmutation_rate = 0.5\nfounder_size = 2\nequations = 'birth[i] = 1'\n"
                + "inherited.x = { start = 0, deviation = 4, step = 1, range = [-99, 99] }"
        );
        double[] squares =
        [
            .. OneGeneration
                .Of(spec, 40_000)
                .Select(all => all.Sum(one => one.Population * Math.Pow(spec.Inherited[0].ValueIn(one.Genome), 2))),
        ];
        double PValueFor(double deviation) =>
            SameMean(squares, [.. Enumerable.Repeat(copies * 0.5 * (deviation * deviation + 1.0 / 12), 2)]);

        Accept(PValueFor(4));
        Reject(PValueFor(4.4));
    }

    [Fact]
    public void A_billion_mutants_take_no_longer_than_their_kinds()
    {
        var spec = RunSpec.Parse(
            "mutation_rate = 0.5\nfounder_size = 1e10\nequations = 'offspring[i] = 1'\n"
                + "inherited.x = { start = 0, deviation = 2, range = [-99, 99] }"
        );
        IReadOnlyList<Species> species = OneGeneration.Of(spec, 1)[0];
        double variance = species.Sum(one => one.Population * Math.Pow(spec.Inherited[0].ValueIn(one.Genome), 2)) / 1e10;

        Assert.Equal(0.5 * (4 + 0.04 / 12), variance, 3e-4);
    }

    [Fact]
    public void Each_species_leaves_at_its_own_rate_and_so_does_a_new_mutant()
    {
        // Every offspring mutates, and the sum counts only the one species that was there at the start.
        var spec = RunSpec.Parse(
            """
            grid = [3, 1]
            mutation_rate = 1
            equations = '''
            offspring[i] = 1
            migration_rate[i] = if(x[i] > 0, 0.8, 0.2) / sum(j, 1)
            '''
            inherited.x = { start = 0, deviation = 1, step = 1, range = [-1, 1] }
            [[patch]]
            species = "0:1000000"
            [[patch]]
            species = ""
            [[patch]]
            species = ""
            """
        );
        Simulation simulation = spec.CreateSimulation(1);
        simulation.Advance(1);

        double PValue(ulong genome, double rate)
        {
            double all = simulation.GetSpecies().Single(one => one.Genome == genome).Population;
            double stayed = simulation.GetSpecies(0).Single(one => one.Genome == genome).Population;
            return TwoSided((all - stayed - all * rate) / Math.Sqrt(all * rate * (1 - rate)));
        }

        Assert.All([PValue(0, 0.2), PValue(1, 0.8), PValue(2, 0.2)], Accept);
        Reject(PValue(1, 0.2));
    }

    [Fact]
    public void Immigrants_follow_their_definition_and_have_every_value_of_a_trait()
    {
        var spec = RunSpec.Parse(
            "equations = '''\noffspring[i] = 0\nimmigration_rate = 9000 * (t == 2)\n'''\n"
                + "inherited.x = { start = 0, deviation = 1, step = 1, range = [-1, 3] }"
        );
        Simulation simulation = spec.CreateSimulation(1);

        simulation.Advance(2);
        Assert.Equal((2, 0), (simulation.Generation, simulation.Population));
        simulation.Advance(1);
        Assert.Equal([-1.0, 0, 1, 2, 3], simulation.GetSpecies().Select(one => spec.Inherited[0].ValueIn(one.Genome)).Order());
        Assert.All(simulation.GetSpecies(), one => Accept(TwoSided((one.Population - 1800) / Math.Sqrt(1800))));
    }

    private static IEnumerable<double> PValues(LiteralEcology model, int generations, int repeats, Fault fault)
    {
        RunSpec spec = model.Spec;
        var random = new Random(1);
        double[][] ours =
        [
            .. Enumerable.Range(0, repeats).Select(seed => Features(LiteralEcology.Simulate(spec, seed, generations))),
        ];
        double[][] literal = [.. Enumerable.Range(0, repeats).Select(_ => Features(model.Simulate(random, generations, fault)))];
        return ours[0].Select((_, i) => SameMean([.. ours.Select(one => one[i])], [.. literal.Select(one => one[i])]));
    }

    /// <summary>The last of these count individuals in which two things have mutated at once.</summary>
    private static double[] Features(Individual[] all) =>
        [
            all.Length,
            Math.Pow(all.Length, 2),
            all.Distinct().Count(),
            all.Sum(one => one.X),
            all.Sum(one => one.Y == 0 ? one.X * one.X : 0),
            all.Sum(one => one.Y * one.Y),
            all.Count(one => one.X is 6 or -10),
            .. Enumerable.Range(0, 4).Select(genes => all.Count(one => one.Genes == genes)),
            all.Count(one => one.Genes is 0 or 3 && one.X is not (0 or -6)),
            all.Count(one => one.Y is 1 or 3 && one.X is not (0 or -6)),
        ];
}

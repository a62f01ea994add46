using System.Numerics;

namespace Coevo.Tests.Theory;

public class InvaderTests
{
    /// <summary>The literal equations need whole numbers, so one invader meets residents scaled up to 1e13.</summary>
    [Theory]
    [InlineData("mutualistic", "carrying_capacity")]
    [InlineData("predator-prey connectance=0.4 producer_fraction=0.3", "resource")]
    [InlineData("functional-response connectance=0.4 producer_fraction=0.3 efficiency=0.8", "resource")]
    [InlineData("adaptive-foraging connectance=0.4 producer_fraction=0.3 efficiency=0.8", "resource")]
    public void The_survey_equals_a_plain_count_with_the_literal_equations(string line, string scale)
    {
        (RunSpec spec, Equilibrium point) = EvolvedCore($"{line} genome_length=9");
        RunSpec large = spec.With(
            SpecKeys.All.Single(key => key.Name == scale),
            1e10 * (double)spec.Values.Single(entry => entry.Key.Name == scale).Value
        );
        Species[] residents =
        [
            .. point
                .Residents.Zip(point.Populations, (one, n) => one with { Population = (long)(1e10 * n) })
                .Where(one => one.Population > 0),
        ];
        Invader[] everyone =
        [
            .. Enumerable
                .Range(0, 512)
                .Select(genome => (ulong)genome)
                .Except(residents.Select(one => one.Genome))
                .Select(genome => new Invader(
                    genome,
                    spec.Get(SpecKeys.Fecundity) * LiteralModels.Probabilities(large, [.. residents, new Species(genome, 1)])[^1],
                    residents.Min(one => BitOperations.PopCount(one.Genome ^ genome))
                )),
        ];

        ProtectionZone zone = point.SurveyInvaders();
        Assert.All(everyone, one => Assert.Equal(one.MultiplicationRate, point.MultiplicationRate(one.Genome).Value, 1e-7));
        Assert.Equal(
            everyone
                .GroupBy(one => one.Distance)
                .OrderBy(shell => shell.Key)
                .Select(shell => new Shell(shell.Key, shell.Count(), shell.Count(one => one.MultiplicationRate > 1), false)),
            zone.Shells
        );
        Assert.Equal(
            everyone.Select(one => one.MultiplicationRate).Where(rate => rate > 1).OrderDescending().Take(10),
            zone.Strongest.Select(one => one.MultiplicationRate),
            (one, other) => Math.Abs(one - other) < 1e-7
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_large_pool_is_enumerated_nearby_and_sampled_evenly_further_out()
    {
        const int Length = 23;
        (_, Equilibrium point) = EvolvedCore($"mutualistic genome_length={Length}");
        ulong[] residents = [.. point.Residents.Select(one => one.Genome)];
        long[] candidates = new long[Length + 1],
            invading = [.. candidates];
        for (ulong genome = 0; genome < 1 << Length; genome++)
        {
            int distance = Length;
            foreach (ulong resident in residents)
            {
                distance = Math.Min(distance, BitOperations.PopCount(resident ^ genome));
            }

            candidates[distance]++;
            invading[distance] += point.MultiplicationRate(genome) > 1 ? 1 : 0;
        }

        IReadOnlyList<Shell> shells = point.SurveyInvaders().Shells;
        Assert.Equal([false, true, false], [shells[0].IsSampled, shells[10].IsSampled, shells[^1].IsSampled]);
        Assert.All(
            shells.Where(shell => !shell.IsSampled),
            shell => Assert.Equal((candidates[shell.Distance], invading[shell.Distance]), (shell.Candidates, shell.Invading))
        );
        Assert.All(
            shells.Where(shell => shell.IsSampled),
            shell =>
            {
                // The share of tries that are kept estimates the size of the shell, which a biased sample would get wrong.
                double reach = residents.Length * MathNet.Numerics.SpecialFunctions.Binomial(Length, shell.Distance);
                Statistics.Accept(Proportion(shell.Candidates, 1 << 15, candidates[shell.Distance] / reach));
                Statistics.Reject(Proportion(shell.Candidates, 1 << 15, 0.7 * candidates[shell.Distance] / reach));
                Statistics.Accept(
                    Proportion(shell.Invading, shell.Candidates, (double)invading[shell.Distance] / candidates[shell.Distance])
                );
            }
        );

        static double Proportion(long hits, long tries, double p) =>
            Statistics.TwoSided((hits - tries * p) / Math.Sqrt(tries * p * (1 - p)));
    }

    [Fact]
    public void Genomes_of_64_bits_are_surveyed()
    {
        RunSpec spec = Specs.Of("mutualistic genome_length=64 seed=1", [ulong.MaxValue]);
        IReadOnlyList<Shell> shells = spec.CreateMeanField().Solve(spec.StartingSpecies).SurveyInvaders().Shells;
        Assert.Equal([64, 2016, 41664, 635376, 32768], shells.Take(5).Select(shell => shell.Candidates));
        Assert.Equal((64, 1), (shells[^1].Distance, shells[^1].Candidates));

        // Whoever gains from the resident beats it.
        Assert.Equal(0.5, shells[3].InvadingFraction, 0.003);
    }

    [Fact]
    public void A_stranger_without_links_is_no_invader()
    {
        RunSpec spec = Specs.Of("mutualistic connectance=0 seed=1", [5]);
        Assert.Empty(spec.CreateMeanField().Solve(spec.StartingSpecies).SurveyInvaders().Strongest);
    }

    [Fact]
    public void A_rare_cannibal_feeds_on_itself()
    {
        // Food per head is η² R / D + m = 0.25 + 0.5, and the share m / (1 + 0.75) is eaten.
        var web = new Web(
            "functional-response",
            [
                [0, 0],
                [0, .5],
            ],
            [100, 0],
            [1, .5]
        );
        Assert.Equal(2 * (0.75 / 1.75) * (1 - 0.5 / 1.75), (double)web.Ask()["invaders"]["b"], 1e-12);
    }

    private static (RunSpec, Equilibrium) EvolvedCore(string line)
    {
        RunSpec spec = Specs.Of($"{line} seed=1");
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(3000);
        IReadOnlyList<Species> core = new CoreFinder(spec.CreateMeanField())
            .Reduce(CoreCommunity.Lasting(simulation.GetSpecies(), null))
            .Core;
        return (spec, spec.CreateMeanField().Solve(core));
    }
}

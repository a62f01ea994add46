using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Theory;

/// <summary>The theory of tangled-nature, in which time is continuous.</summary>
public class OverlappingTheoryTests : Scratch
{
    private const string Trio = """
        model = "tangled-nature"
        seed = 1
        mutation_rate = 0
        death_probability = 0.4
        matrix = [[0, .9, .6, 0], [.7, 0, .8, 0], [.85, .75, 0, 0], [.56, .56, .56, 0]]
        species = [{ population = 900 }, { population = 900 }, { population = 900 }, { population = 0 }]
        """;

    /// <summary>
    /// N = N0 ln(1 / p - 1) relaxes at the rate (1 - p) N / N0, and a step changes it with variance 2 p (1 - p).
    /// </summary>
    [Fact]
    public void A_lone_species_has_the_closed_form()
    {
        Equilibrium point = Specs.Of("tangled-nature seed=1").CreateMeanField().Solve([new Species(7, 100)]);

        Assert.Equal(143 * Math.Log(4), point.Total!.Value, 1e-9);
        Assert.Equal(Math.Pow(4, -0.8), point.SpectralRadius!.Value, 1e-12);
        Assert.Equal(143, point.Covariance![0][0], 1e-7);
    }

    [Fact]
    public void Means_and_fluctuations_are_those_of_the_engine()
    {
        var spec = RunSpec.Parse(Trio);
        Equilibrium point = spec.CreateMeanField().Solve(spec.StartingSpecies);
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(20);
        double[][] samples =
        [
            .. Enumerable
                .Range(0, 8000)
                .Select(_ =>
                {
                    simulation.Advance(1);
                    return simulation.GetSpecies().Select(one => (double)one.Population).ToArray();
                }),
        ];

        // A whole generation at once would overshoot so far that the point would be unstable.
        Assert.Equal(Stability.Stable, point.Stability);
        Assert.All(point.Populations!, (population, i) => Assert.Equal(population, samples.Average(sample => sample[i]), 1.0));
        double[] totals = [.. samples.Select(sample => sample.Sum())];
        Statistics.Accept(OfVariance(totals, point.Covariance!.Sum(row => row.Sum())));
        Assert.All(point.Covariance, (row, i) => Statistics.Accept(OfVariance([.. samples.Select(sample => sample[i])], row[i])));

        // The noise of independent births and deaths, without the limit of one each in a step.
        Statistics.Reject(OfVariance(totals, point.Covariance.Sum(row => row.Sum()) / 0.6));

        static double OfVariance(double[] values, double expected) =>
            Statistics.TwoSided((values.Variance() / expected - 1) / Math.Sqrt(2.0 / values.Length));
    }

    [Fact]
    public void A_rare_invader_multiplies_as_in_the_engine()
    {
        var spec = RunSpec.Parse(Trio);
        Equilibrium point = spec.CreateMeanField().Solve(spec.StartingSpecies);
        double rate = point.MultiplicationRate(3)!.Value;
        RunSpec invaded = spec.StartingFrom([.. point.InWholeNumbers()!, new Species(3, 3)]);
        double[] factors =
        [
            .. Enumerable
                .Range(0, 4000)
                .Select(seed =>
                {
                    Simulation simulation = invaded.CreateSimulation((ulong)seed);
                    simulation.Advance(1);
                    return simulation.GetSpecies().FirstOrDefault(one => one.Genome == 3).Population / 3.0;
                }),
        ];

        Statistics.Accept(Statistics.SameMean(factors, [rate, rate]));
        Statistics.Reject(Statistics.SameMean(factors, [1 + Math.Log(rate), 1 + Math.Log(rate)]));
    }

    [Theory]
    [InlineData("split")]
    [InlineData("bud")]
    public void Mutation_shifts_the_fixed_point_as_in_the_engine(string reproduction)
    {
        // A community that seed 2 evolves, and that no single mutation can invade.
        RunSpec spec = Specs.Of(
            $"tangled-nature seed=2 mutation_rate=0.005 reproduction={reproduction}",
            [new(97, 1231), new(879, 1069), new Species(887, 145)]
        );
        Equilibrium point = spec.CreateMeanField().Solve(spec.StartingSpecies);
        MutationShift shift = point.ShiftByMutation(0.005)!;
        (double Residents, double Mutants) MeansOf(int seed)
        {
            Simulation simulation = spec.CreateSimulation((ulong)seed);
            (double own, double all) = (0, 0);
            for (int generation = 0; generation < 2000; generation++)
            {
                simulation.Advance(1);
                own += simulation
                    .GetSpecies()
                    .IntersectBy(spec.StartingSpecies.Select(one => one.Genome), one => one.Genome)
                    .Sum(one => one.Population);
                all += simulation.Population;
            }

            return (own / 2000, (all - own) / 2000);
        }

        // About one run in sixteen has a burst of mutants that the first order lacks, so the median of five is taken.
        (double residents, double mutants) = Enumerable.Range(0, 5).Select(MeansOf).OrderBy(run => run.Mutants).ElementAt(2);

        Assert.Equal(1, mutants / shift.Mutants, 0.1);
        Assert.Equal(1, (residents - point.Total!.Value) / shift.Residents.Sum(), 0.1);
    }

    [Fact]
    public void Integration_finds_what_the_closed_form_gives()
    {
        TestModels.Register();
        static Equilibrium Of(RunSpec spec) => spec.CreateMeanField().Solve(spec.StartingSpecies);
        (Equilibrium exact, Equilibrium found) = (
            Of(RunSpec.Parse(Trio)),
            Of(RunSpec.Parse(Trio.Replace("tangled-nature", "own-tangled")))
        );

        Assert.Equal(FateKind.Settles, found.Fate.Kind);
        Assert.All(exact.Populations!, (population, i) => Assert.Equal(population, found.Populations![i], 1e-7));
        Assert.Equal(exact.SpectralRadius!.Value, found.SpectralRadius!.Value, 1e-7);
        Assert.Equal(exact.Covariance![0][1], found.Covariance![0][1], 1e-4);
    }

    /// <summary>Far below its fixed point a lone species has P = 1/2, and so grows by exp(1/2 / p - 1).</summary>
    [Fact]
    public void The_flow_follows_an_exact_solution()
    {
        var flow = new ContinuousFlow(new GrowthRates(Specs.Of("tangled-nature seed=1").CreateMeanField(), [7]));
        double population = 20 * flow.FactorsFrom([20])[0];

        Assert.Equal(Math.Exp(1.5), flow.FactorsFrom([1e-12])[0], 1e-9);
        Assert.Equal(
            1,
            MathNet.Numerics.Integrate.OnClosedInterval(n => 1 / (n * (5 / (1 + Math.Exp(n / 143)) - 1)), 20, population),
            1e-8
        );
    }
}

namespace Coevo.Tests.Engine;

/// <summary>Where generations overlap, rough sums may only find the answer of the full sums sooner.</summary>
public class WholeSumTests : Scratch
{
    public const string Explodes = "gaia carrying_capacity=1000 damping=0 habitat_strength=0.002 founders=6 founder_size=5";
    public const string Collapses = "gaia founder_size=60000";

    public static T WithDoubts<T>(double factor, Func<T> work)
    {
        LastingRoster.DoubtFactor = factor;
        try
        {
            return work();
        }
        finally
        {
            LastingRoster.DoubtFactor = null;
        }
    }

    [Theory]
    [InlineData("gaia", 150)]
    [InlineData("gaia habitat_strength=0 damping=0", 150)]
    [InlineData("gaia reproduction=split death_probability=0.1 landscape=correlated", 30)]
    [InlineData("gaia grid=3x1 migration_rate=0.01 immigration_rate=2", 40)]
    [InlineData("gaia-equations", 100)]
    [InlineData("tangled-nature", 300)]
    [InlineData("tangled-nature founders=300 founder_size=1 mutation_rate=0.2 carrying_capacity=40", 100)]
    [InlineData("tangled-nature connectance=0", 100)]
    public void Full_sums_alone_give_the_same_trajectory(string line, int generations)
    {
        long[] hashes = HashesOf(line, generations, out Simulation quick);

        Assert.Equal(hashes, WithDoubts(double.PositiveInfinity, () => HashesOf(line, generations, out _)));
        Assert.False(quick.IsExtinct);
    }

    [Theory]
    [InlineData(Explodes, 100, 1e6)]
    [InlineData(Collapses, 0, 0.01)]
    [Trait("Tier", "Slow")]
    public void So_they_do_across_a_resume_while_the_population_changes_a_hundredfold(string line, double least, double most)
    {
        line += " seed=1";
        string broken = Simulate($"{line} generations=1", "broken");

        Array.ForEach([2, 3, 5, 8, 12], generations => Runner.Resume(broken, generations));

        AssertSameRun(WithDoubts(double.PositiveInfinity, () => Simulate($"{line} generations=12")), broken);
        double start = Specs.Of(line).CreateSimulation().Population;
        Assert.InRange(Rows(broken, "series")[^1]["population"] / start, least, most);
    }

    [Theory]
    [InlineData("gaia", 150, 0.05)]
    [InlineData("gaia-equations", 150, 0.05)]
    [InlineData("tangled-nature", 3000, 0)]
    [Trait("Tier", "Slow")]
    public void A_doubt_that_is_too_narrow_changes_the_trajectory(string line, int generations, double factor) =>
        Assert.NotEqual(HashesOf(line, generations, out _), WithDoubts(factor, () => HashesOf(line, generations, out _)));

    [Fact]
    public void The_error_of_the_rough_variates_is_bounded_tightly()
    {
        var rough = new RoughLogisticStream(1, SeedUse.Births);
        var exact = new LogisticStream(1, SeedUse.Births);
        double largest = 0;
        for (int i = 0; i < 1_000_000; i++)
        {
            double variate = exact.Next();
            largest = Math.Max(largest, Math.Abs(rough.Next() - variate));
            Assert.True(variate == rough.LastExactly());
        }

        Assert.InRange(largest, RoughLogisticStream.Error / 2, RoughLogisticStream.Error);
    }

    /// <summary>A maximum hides the form of a score, which is then worked out for all species after every event.</summary>
    [Theory]
    [InlineData("30 * sum(j, M[i,j] * n[j]) / N - N / 40", true)]
    [InlineData(
        "(20 * vigour[i] * sum(j, M[i,j] * n[j]) - sum(j, vigour[j] * n[j])) / N + vigour[i] - n[i] / 50 - N^2 / 1e5",
        true
    )]
    [InlineData("food - sum(j, exp(-hamming[i,j]) * n[j]) / 60 - vigour[i] * N / 300", true)]
    [InlineData("sum(j, M[i,j] * n[j]) / N + sum(j, M[i,j] * n[j]) + 1 - (N / 30)^2", true)]
    [InlineData("1 - N / 50", true)]
    [InlineData("30 * sum(j, M[i,j] * n[j]) / N - (N - 100)^2 / 1e3", false)]
    [InlineData("30 * sum(j, M[i,j] * n[j]) / N - sqrt(N) / 4", false)]
    public void A_linear_score_is_recognised_and_gives_the_trajectory_of_its_equations(string score, bool isLinear)
    {
        (bool IsLinear, IReadOnlyList<Species> Species) Run(string argument)
        {
            string spec = Save(
                "spec.toml",
                $"""
                model = "equations"
                based_on = "tangled-nature"
                mutation_rate = 0.05
                equations = '''
                birth[i] = logistic({argument})
                next food = 0.9 * food + 0.1 + all_vigour / 1e5
                all_vigour = sum(i, vigour[i] * n[i])
                '''
                [environment]
                food = 2
                [traits]
                vigour = "uniform(0, 1)"
                """
            );
            RunSpec read = Specs.Of($"{spec} seed=1");
            Simulation simulation = read.CreateSimulation();
            simulation.Advance(200);
            return (LinearScore.IsOf(read.CreateModel()), simulation.GetSpecies());
        }

        var (plain, hidden) = (Run(score), Run($"max({score}, -1e9)"));

        Assert.Equal((isLinear, false), (plain.IsLinear, hidden.IsLinear));
        Assert.NotEmpty(plain.Species);
        Assert.Equal(hidden.Species, plain.Species);
    }

    [Fact]
    public void A_linear_score_that_is_no_number_names_its_species()
    {
        string spec = Save(
            "spec.toml",
            """
            model = "equations"
            based_on = "tangled-nature"
            equations = "birth[i] = logistic(1 + sum(j, sqrt(0.5 - hamming[i,j]) * n[j]) / N - N / 100)"
            """
        );
        Simulation simulation = Specs.Of($"{spec} seed=1").CreateSimulation();

        Assert.Matches(@"species \d+ birth = NaN", Assert.Throws<ModelException>(() => simulation.Advance(100)).Message);
    }

    private static long[] HashesOf(string line, int generations, out Simulation simulation)
    {
        Simulation run = simulation = Specs.Of($"{line} seed=1").CreateSimulation();
        return
        [
            .. Enumerable
                .Range(0, generations)
                .Select(_ =>
                {
                    run.Advance(1);
                    return run.GetSpecies()
                        .Aggregate(run.Population, (hash, one) => 31 * hash + (long)one.Genome + one.Population);
                }),
        ];
    }
}

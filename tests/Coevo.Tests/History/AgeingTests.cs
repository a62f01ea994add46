using System.Text.Json.Nodes;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>The measures of ageing, on histories whose laws are known.</summary>
public class AgeingTests : Scratch
{
    private static readonly AgeWindows Windows = new(8192);
    private static readonly int[] Fitted = Windows.Within(new Interval(128, 8192));

    [Theory]
    [InlineData(1, "1-1")]
    [InlineData(11, "1-1 2-2 3-4 5-11")]
    [InlineData(12, "1-1 2-2 3-4 5-8 9-12")]
    [InlineData(16, "1-1 2-2 3-4 5-8 9-16")]
    public void Windows_are_octaves_and_a_short_rest_joins_the_last(long end, string expected)
    {
        var windows = new AgeWindows(end);

        Assert.Equal(
            expected,
            string.Join(' ', windows.Within(Interval.Everything).Select(i => $"{windows[i].From}-{windows[i].To}"))
        );
    }

    [Fact]
    public void The_slope_of_a_stationary_population_is_zero_within_errors_that_cover()
    {
        static MeansByAge[] Runs(Random random) => [.. Enumerable.Range(0, 24).Select(_ => Stationary(random))];
        static Estimate AsIfWindowsWereIndependent(MeansByAge[] runs)
        {
            Estimate[] means = [.. Fitted.Select(window => Estimate.MeanOf(runs, run => run.MeanIn(window)))];
            double slope = Fit.Line([.. Fitted.Select(window => window * Math.Log(2))], [.. means.Select(mean => mean.Value)]).B;
            return new(slope, means.Average(mean => mean.Error) / Math.Log(2) / Math.Sqrt(17.5));
        }

        Calibration.Of(0, random => Estimate.MeanOf(Runs(random), run => run.SlopeOver(Fitted))).AssertSound();
        Assert.False(Calibration.Of(0, random => AsIfWindowsWereIndependent(Runs(random))).IsSound);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_exponent_of_quakes_is_found_in_runs_that_differ_and_end_early(double exponent)
    {
        QuakeTimes[] Runs(Random random) =>
            [
                .. Enumerable
                    .Range(0, 40)
                    .Select(run => Quakes(random, exponent, Gamma.Sample(random, 2, 0.3), run % 2 == 0 ? 8192 : 1000)),
            ];
        static QuakeTimes[] AsIfAllWentOn(QuakeTimes[] runs) => [.. runs.Select(run => run with { Watched = new(128, 8192) })];

        Calibration.Of(exponent, random => QuakeRate.Exponent(Runs(random))).AssertSound();
        Calibration.Of(exponent, random => QuakeRate.Exponent(AsIfAllWentOn(Runs(random)))).AssertUnsound();
    }

    [Fact]
    public void The_test_of_log_poisson_statistics_rejects_a_steady_rate_and_unequal_runs_but_seldom_the_truth()
    {
        static double Rejected(double exponent, Func<Random, double> count) =>
            Enumerable
                .Range(0, 400)
                .Select(seed => new Random(seed))
                .Select(random => Enumerable.Range(0, 40).Select(_ => Quakes(random, exponent, count(random), 8192)).ToArray())
                .Average(runs => QuakeRate.TestLogPoisson(runs, runs, Fitted.Select(window => Windows[window])) < 0.05 ? 1 : 0);

        Assert.InRange(Rejected(1, _ => 4), 0.015, 0.09);
        Assert.InRange(Rejected(0, _ => 4), 0.99, 1);
        Assert.InRange(Rejected(1, random => Gamma.Sample(random, 1, 0.25)), 0.99, 1);
    }

    [Fact]
    public void Survival_as_a_power_of_the_ratio_has_its_exponent_and_collapses_but_a_steady_loss_does_not()
    {
        static SurvivingShare[][] Runs(Random random, Func<long, double> keptOverOctave) =>
            [.. Enumerable.Range(0, 24).Select(_ => Cohort(random, keptOverOctave))];
        static double AsPower(long age) => Math.Pow(2, -0.3);

        Calibration
            .Of(0.3, random => Jackknife.Over(Runs(random, AsPower), runs => SurvivalLaw.Fit(runs)?.Exponent))
            .AssertSound();
        Calibration.Of(0, random => Jackknife.Over(Runs(random, AsPower), SurvivalLaw.CollapseSlope)).AssertSound();
        Calibration
            .Of(0, random => Jackknife.Over(Runs(random, age => Math.Exp(-age / 2000.0)), SurvivalLaw.CollapseSlope))
            .AssertUnsound();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void A_capacity_that_grows_as_log_t_gives_its_slope_across_the_warm_up(double growth)
    {
        string folder = Ensemble($"birth[i] = logistic(-N / (500 + {growth} * log(t + 1)))", "warmup = 512");
        JsonNode ageing = Results.Analyze(folder)["ageing"];
        double miss = Results.Value(ageing["population_slope"]) - growth * Math.Log(3);

        Statistics.Accept(Statistics.TwoSided(miss / (double)ageing["population_slope"]["error"]));
        Assert.InRange((double)ageing["population_slope"]["error"], 0.1, 3);
        Assert.Equal((0, 0), ((int)ageing["quakes"], Results.Value(ageing["survival_exponent"])));
        Assert.Equal(13, Results.Export(folder, "ageing").Count(row => row["quantity"] == "population"));
    }

    /// <summary>The favoured genome changes at random, three times for each e-fold of age.</summary>
    [Fact]
    public void A_log_poisson_history_has_the_exponent_one_though_its_early_quakes_run_together()
    {
        string spec = """
            equations = '''
            birth[i] = logistic(if(ones[i] == 3 * mod(S, 2), 0, -4) - N / 60)
            next S = S + (0.5 * (1 + erf(noise() / sqrt(2))) < 3 / (t + 3))
            '''
            seed = 1
            replicates = 200
            genome_length = 3
            mutation_rate = 0
            immigration_rate = 4
            warmup = 0
            generations = 16384
            sample_every = 4
            environment.S = 0
            """;
        Command.Coevo("run", Save("spec.toml", spec), "--no-report", "--out", At("runs")).Expect(0);
        double PValue(params string[] options)
        {
            JsonNode exponent = Results.Analyze(At("runs"), options)["ageing"]["quake_exponent"];
            Assert.InRange((double)exponent["error"], 0, 0.2);
            return Statistics.TwoSided((Results.Value(exponent) - 1) / (double)exponent["error"]);
        }

        Statistics.Accept(PValue());
        Statistics.Reject(PValue("--ageing-range", "128..16384"));
    }

    /// <summary>In generation 900 the favoured genome begins to change so often that no community lasts any more.</summary>
    [Fact]
    public void A_community_that_is_gone_counts_for_the_rate_before_it_has_a_successor()
    {
        string spec = """
            equations = 'birth[i] = logistic(if(ones[i] == if(t < 900, 0, 3 * mod(floor(t / 30), 2)), 0, -4) - N / 200)'
            seed = 1
            genome_length = 3
            mutation_rate = 0
            immigration_rate = 8
            warmup = 0
            generations = 2048
            sample_every = 4
            """;
        string folder = Simulate(Save("spec.toml", spec));

        Assert.Empty(Results.Export(folder, "quakes"));
        Assert.Equal(1, (int)Results.Analyze(folder)["ageing"]["quakes"]);
    }

    /// <summary>Each run keeps its own capacity, and the small ones die in generation 600.</summary>
    [Fact]
    public void The_death_of_small_ecosystems_is_not_taken_for_growth()
    {
        string folder = Ensemble(
            "birth[i] = if(t > 598, if(Z > 0, 1, 0), 1) * logistic(-N / if(Z > 0, 1500, 300))\nnext Z = if(t < 1, noise(), Z)",
            "warmup = 0\n[environment]\nZ = 0"
        );
        JsonNode ageing = Results.Analyze(folder)["ageing"];
        ILookup<string, Dictionary<string, string>> rows = Results.Export(folder, "ageing").ToLookup(row => row["quantity"]);
        int dead = (int)ageing["died_out"];

        Assert.InRange(dead, 8, 24);
        Assert.Equal((32 - dead, dead), ((int)ageing["survivors"], (int)ageing["quakes"]));
        Assert.Equal(1 - dead / 32.0, Results.Number(rows["alive"].Last()["mean"]));
        Assert.True(
            Results.Number(rows["population"].Last()["mean"])
                > 1.2 * Results.Number(rows["population"].First(row => row["last"] == "256")["mean"])
        );
        Statistics.Accept(
            Statistics.TwoSided(Results.Value(ageing["population_slope"]) / (double)ageing["population_slope"]["error"])
        );
        Assert.Equal(
            1 - dead / 32.0,
            Results.Number(Results.Export(folder, "survival").Single(row => row["age"] == "256" && row["ratio"] == "8")["mean"])
        );
    }

    /// <summary>Each run has its own level, and a long memory.</summary>
    private static MeansByAge Stationary(Random random)
    {
        var byAge = new MeansByAge(Windows);
        double level = Normal.Sample(random, 1000, 200);
        double swing = Normal.Sample(random, 0, 50);
        for (long generation = 64; generation <= Windows.End; generation += 64)
        {
            swing = 0.9 * swing + Normal.Sample(random, 0, 50 * Math.Sqrt(0.19));
            byAge.Add(generation, level + swing);
        }

        return byAge;
    }

    /// <summary>With the rate t^-α from generation 128 on, and that many quakes on average if the run is whole.</summary>
    private static QuakeTimes Quakes(Random random, double exponent, double count, double end)
    {
        double Time(double share) => exponent == 1 ? 128 * Math.Pow(64, share) : 128 + share * (8192 - 128);
        IEnumerable<double> times = Enumerable.Range(0, Poisson.Sample(random, count)).Select(_ => Time(random.NextDouble()));
        return new(new Interval(128, end), [.. times.Where(time => time <= end)]);
    }

    /// <summary>Five species, each of which is replaced by a new one unless it is kept. A rare one lives for ever.</summary>
    private static SurvivingShare[] Cohort(Random random, Func<long, double> keptOverOctave)
    {
        var cohorts = new Cohorts();
        ulong[] genomes = [1, 2, 3, 4, 5];
        for (long age = 128; age <= 8192; age *= 2)
        {
            cohorts.Add(age, [new(0, 4), .. genomes.Select(genome => new Species(genome, 100))]);
            genomes = [.. genomes.Select(genome => random.NextDouble() < keptOverOctave(age) ? genome : genome + 5)];
        }

        return cohorts.Shares(8192, 0);
    }

    private string Ensemble(string equations, string rest)
    {
        string spec =
            $"equations = \"\"\"\n{equations}\n\"\"\"\nseed = 1\nreplicates = 32\nmutation_rate = 0\ngenerations = 3584\n"
                + $"{rest}\n";
        Command.Coevo("run", Save("spec.toml", spec), "--no-report", "--out", At("runs")).Expect(0);
        return At("runs");
    }
}

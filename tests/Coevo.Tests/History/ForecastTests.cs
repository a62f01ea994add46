using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>The scores of indicators, where it is known what can be foreseen.</summary>
public class ForecastTests : Scratch
{
    /// <summary>
    /// Two species, of which the environment favours one. At random times a countdown W starts, and 100 generations later the
    /// other is favoured. With an omen, the population swings during the countdown, and the rare species does a little better.
    /// </summary>
    private const string Switching = """
        equations = '''
        birth[i] = logistic(if(ones[i] == S, 0, -1 + omen * if(W > 0, 0.5, 0)) - N / 500 + Z)
        next W = if(W > 0, W - 1, if(noise() > 2.9, 100, 0))
        next S = if(W == 1, 1 - S, S)
        next Z = if(W > 0, 0.2 * omen, 0) * noise()
        '''
        seed = 1
        genome_length = 1
        mutation_rate = 0.005
        warmup = 64
        generations = 4096
        sample_every = 1
        snapshot_every = 16
        [parameters]
        omen = 0
        [environment]
        S = 0
        W = 0
        Z = 0
        """;

    private static readonly ForecastChoices Choices = new(Lead: 16, Window: 64, Lasting: 100, ControlsPerOctave: 1024);

    [Fact]
    public void A_known_ranking_has_its_area_and_its_hit_rates()
    {
        double[] controls = [1, 2, 3, 3];
        var curve = new RocCurve([
            .. controls.Select(value => new ScoredWindow(0, false, value)),
            new(0, true, 3),
            new(0, true, 1.5),
            new(1, true, 9),
        ]);

        Assert.Equal((2, (0.75 + 0.25) / 2), (curve.Quakes, curve.Area));
        Assert.Equal([0, 0.25, 0.5, 1], ((double[])[0, 0.25, 0.5, 0.75]).Select(curve.HitRateAt));
    }

    [Fact]
    public void Known_swings_have_their_variance_and_autocorrelation_around_a_trend()
    {
        var window = new Fluctuations([.. ((double[])[1, -1, -1, 1]).Select((swing, time) => 10 + 2 * time + swing)]);

        Assert.Equal(4 / 2.0 / 13, window.Variance!.Value, 12);
        Assert.Equal(-0.25, window.Autocorrelation!.Value, 12);
    }

    [Fact]
    public void Without_a_precursor_the_area_is_one_half_within_errors_that_cover_though_the_indicator_drifts_with_age()
    {
        static ScoredWindow[][] WithoutAges(ScoredWindow[][] runs) =>
            [.. runs.Select(run => run.Select(window => window with { Age = 0 }).ToArray())];

        Calibration.Of(0.5, random => Skill.Measure(Runs(random, 0), 0.1).Area).AssertSound();
        Calibration.Of(0.5, random => Skill.Measure(WithoutAges(Runs(random, 0)), 0.1).Area).AssertUnsound();
        Assert.InRange(
            Enumerable.Range(0, 200).Count(seed => Skill.Measure(Runs(new Random(seed), 0), 0.1).PValue < 0.05),
            1,
            18
        );
    }

    [Fact]
    public void A_planted_precursor_has_the_area_and_the_hit_rate_of_its_size()
    {
        // The values have the variance 2, so a shift of 2 is one of √2 standard deviations.
        Skill[] skills = [.. Enumerable.Range(0, 200).Select(seed => Skill.Measure(Runs(new Random(seed), 2), 0.1))];

        Assert.Equal(Normal.CDF(0, 1, 1), skills.Average(skill => skill.Area.Value), 0.01);
        Assert.Equal(
            Normal.CDF(0, 1, Math.Sqrt(2) + Normal.InvCDF(0, 1, 0.1)),
            skills.Average(skill => skill.HitRate.Value),
            0.03
        );
        Assert.All(skills, skill => Assert.InRange(skill.PValue!.Value, 0, 0.01));
    }

    [Fact]
    public void Quakes_out_of_the_blue_are_not_foreseen_and_an_indicator_that_looks_ahead_is_caught()
    {
        // A takeover needs up to 20 generations, and with a shorter lead the windows would see it begin.
        string folder = Ensemble(omen: 0);
        JsonNode forecast = Command.Coevo("forecast", folder, "--json", "--lead", "32", "--window", "64").Expect(0).Json;

        Assert.Equal(Results.Export(folder, "quakes").Length, (int)forecast["quakes"]);
        Assert.All(forecast["indicators"].AsArray(), one =>
        {
            Assert.InRange((int)one["quakes"], 60, 200);
            Assert.False((bool)one["beats_chance"]);
            Statistics.Accept((double)one["p"]);
        });
        Assert.Contains("No indicator beats chance.", Command.Coevo("forecast", folder).Expect(0).Output);

        // The same windows, but with the samples of 64 generations later.
        SetForecast study = new ForecastRequest(folder) { Lead = 32, Window = 64 }.Run().Groups[0];
        WatchedRun[] peeking = [.. study.Runs.Zip(study.Group.Runs, (run, stored) => Peeking(run, stored.Folder, 64))];
        Statistics.Reject(
            new SetForecast(study.Group, study.Choices, 0.1, peeking, Indicator.All).Indicators[0].P!.Value
        );
    }

    [Fact]
    public void An_omen_is_found_unless_the_lead_is_longer_than_it_lasts()
    {
        string folder = Ensemble(omen: 1);
        string[] Better(string lead) =>
            [
                .. new ForecastRequest(folder) { Lead = lead, Window = 64 }
                    .Run()
                    .Groups[0]
                    .Indicators.Where(one => one.BeatsChance == true)
                    .Select(one => one.Name),
            ];

        Assert.Subset(Better("16").ToHashSet(), new HashSet<string> { "variance", "mutant_growth" });
        Assert.Empty(Better("128"));
    }

    [Fact]
    public void The_snapshots_change_neither_the_windows_nor_the_quakes_that_are_scored()
    {
        JsonNode Forecast(int interval)
        {
            string line = $"mutualistic seed=1 warmup=0 generations=16384 replicates=8 snapshot_every={interval}";
            Command.Coevo(Specs.RunArguments(line, At($"{interval}"))).Expect(0);
            return Command.Coevo("forecast", At($"{interval}"), "--json").Expect(0).Json;
        }

        static object Windows(JsonNode json) =>
            ((int)json["lead"], (int)json["window"], (int)json["quakes"], (int)json["scored"], $"{json["indicators"][0]}");
        JsonNode usual = Forecast(256);

        Assert.Equal(Windows(Forecast(16)), Windows(usual));
        Assert.Contains(usual["indicators"].AsArray(), one => (bool?)one["beats_chance"] == true);
        Command.Coevo("forecast", At("256")).Expect(0);
        Assert.Contains($"{usual["scored"]} could be scored", File.ReadAllText(At("256/forecast.html")));
    }

    [Fact]
    public void No_indicator_changes_with_what_happens_after_its_window()
    {
        const long Parting = 1024;
        double?[] ValuesOf(string name, string events, int ahead)
        {
            string spec =
                "model = \"mutualistic\"\nseed = 1\nwarmup = 0\ngenerations = 1200\nsample_every = 1\nsnapshot_every = 16\n"
                    + $"{events}";
            StoredRun run = Runner.Start(RunSpec.Parse(spec), At($"{name}{ahead}"));
            WatchedRun watched = WatchedRun.Read(run, Choices with { Lasting = 16 });
            PastWindow last = (ahead > 0 ? Peeking(watched, run.Folder, ahead) : watched)
                .Windows.Single(one => one.Past.Generation == Parting)
                .Past;
            return [.. Indicator.All.Select(indicator => indicator.ValueIn(last))];
        }

        string change =
            $"[[event]]\nat = {Parting + 1}\ncull = 0.2\n[[event]]\nat = {Parting + 1}\nset.carrying_capacity = 3000\n";
        double?[] plain = ValuesOf("plain", "", 0);

        Assert.All(plain, value => Assert.True(value is not (null or 0)));
        Assert.Equal(plain, ValuesOf("changed", change, 0));
        Assert.NotEqual(ValuesOf("plain", "", 1), ValuesOf("changed", change, 1));
    }

    [Theory]
    [InlineData("mutualistic seed=1 generations=10")]
    [InlineData("mutualistic seed=1 generations=4096 grid=2x2 migration_rate=0.01")]
    [InlineData("functional-response seed=1 fecundity=1")]
    public void With_too_few_quakes_it_says_so(string line) =>
        Assert.Contains("Nothing can be said", Command.Coevo("forecast", Simulate(line)).Expect(0).Output);

    /// <summary>Runs have levels of their own, and values rise with age, while quakes get rarer.</summary>
    private static ScoredWindow[][] Runs(Random random, double precursor)
    {
        ScoredWindow[] Run(double level) =>
            [
                .. from age in Enumerable.Range(0, 3)
                from window in Enumerable.Range(0, 12)
                let precedesQuake = random.NextDouble() < 0.2 / (1 << age)
                select new ScoredWindow(
                    age,
                    precedesQuake,
                    Normal.Sample(random, level + age + (precedesQuake ? precursor : 0), 1)
                ),
            ];
        return [.. Enumerable.Range(0, 24).Select(_ => Run(Normal.Sample(random, 0, 1)))];
    }

    private static WatchedRun Peeking(WatchedRun run, string folder, int ahead)
    {
        Dictionary<string, double>[] series = Rows(folder, "series");
        Fluctuations Later(long end) =>
            new([
                .. series
                    .Where(row => row["generation"] - ahead > end - Choices.Window && row["generation"] - ahead <= end)
                    .Select(row => row["population"]),
            ]);
        return run with
        {
            Windows =
            [
                .. run.Windows.Select(window =>
                    window with
                    {
                        Past = window.Past with { Population = Later(window.Past.Generation) },
                    }
                ),
            ],
        };
    }

    private string Ensemble(int omen)
    {
        Command
            .Coevo(
                "run",
                Save("spec.toml", Switching),
                "--replicates",
                "24",
                "--set",
                $"omen={omen}",
                "--no-report",
                "--out",
                At("runs")
            )
            .Expect(0);
        return At("runs");
    }
}

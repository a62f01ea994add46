using System.Numerics;
using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Results;

namespace Coevo.Tests;

/// <summary>What analyze and export give, against the same measures worked out literally from the stored tables.</summary>
public class AnalyzeTests : Scratch
{
    private static readonly string[] Means = ["mean_population", "mean_diversity", "mean_richness", "quiet_fraction"];
    private static readonly string[] Exponents = ["lifetime_exponent", "quiet_exponent", "spectrum_exponent"];

    /// <summary>The tolerances are those by which the published claims are judged.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void A_run_of_the_papers_length_has_their_statistics()
    {
        JsonNode group = Analyze(Simulate("mutualistic seed=1 generations=2^25"));
        Assert.Equal(0.974, Value(group["quiet_fraction"]), 0.01);
        Assert.Equal(2, Value(group["lifetime_exponent"]), 0.3);
        Assert.Equal(1, Value(group["spectrum_exponent"]), 0.3);
        Assert.All([.. Means, .. Exponents], name =>
            Assert.InRange((double)group[name]!["error"]!, 1e-9, 0.05 * Value(group[name]))
        );
    }

    [Theory]
    [InlineData(16, 0.015)]
    [InlineData(4, 0.005)]
    public void Quiet_and_active_periods_follow_their_definition(int sampleEvery, double cutoff)
    {
        string folder = Simulate($"mutualistic seed=3 generations=60000 sample_every={sampleEvery}");
        var entropy = Rows(folder, "series").ToDictionary(row => row["generation"], row => Math.Log(row["diversity"]));
        (double Time, double Rate)[] samples =
        [
            .. entropy.Keys.Where(t => entropy.ContainsKey(t - 16)).Select(t => (t, (entropy[t] - entropy[t - 16]) / 16)),
        ];
        string[] option = ["--cutoff", $"{cutoff}"];

        Dictionary<string, string>[] periods = Export(folder, "periods", option);
        Assert.Equal(
            samples.Select(sample => (sample.Time, Math.Abs(sample.Rate) < cutoff)),
            periods.SelectMany(
                period => Enumerable.Range(1, (int)Number(period["duration"]) / sampleEvery),
                (period, i) => (Number(period["start"]) + i * sampleEvery, period["quiet"] == "true")
            )
        );
        Assert.All(periods.Zip(periods.Skip(1)), pair => Assert.NotEqual(pair.First["quiet"], pair.Second["quiet"]));
        Assert.Equal(
            [0, periods.Length - 1],
            periods.Index().Where(period => period.Item["censored"] == "true").Select(period => period.Index)
        );
        Assert.Equal(
            samples.Average(sample => Math.Abs(sample.Rate) < cutoff ? 1.0 : 0),
            Value(Analyze(folder, option)["quiet_fraction"]),
            1e-12
        );

        double[] quiet =
        [
            .. periods[1..^1].Where(period => period["quiet"] == "true").Select(period => Number(period["duration"])),
        ];
        AssertOctaves(
            Export(folder, "durations", option).Where(row => row["quantity"] == "quiet"),
            quiet,
            quiet.Length,
            sampleEvery
        );
        Assert.All(Export(folder, "entropy_rates"), bin =>
            Assert.Equal(
                samples.Count(sample => Math.Abs(sample.Rate - Number(bin["rate"])) < 0.0005) / 0.001 / samples.Length,
                Number(bin["density"]),
                1e-9
            )
        );
    }

    [Theory]
    [MemberData(nameof(Specs.Models), MemberType = typeof(Specs))]
    [Trait("Tier", "Slow")]
    public void Means_windows_and_histograms_equal_those_of_the_stored_tables(string model)
    {
        string folder = Simulate($"{model} seed=2 warmup=1000 generations=70000");
        Dictionary<string, double>[] series = Rows(folder, "series");
        JsonNode group = Analyze(folder);
        Assert.All(series[0].Keys.Skip(1), name =>
            Assert.Equal(1, Value(group[$"mean_{name}"]) / series.Average(row => row[name]), 1e-12)
        );

        Dictionary<string, string>[] windows =
        [
            .. Export(folder, "windows", "--window", "2e4").Where(row => row["quantity"] == "richness"),
        ];
        Assert.Equal(["1001", "21001", "41001"], windows.Select(window => window["first"]));
        Assert.All(windows, window =>
            Assert.Equal(
                series
                    .Where(row => row["generation"] >= Number(window["first"]) && row["generation"] <= Number(window["last"]))
                    .Average(row => row["richness"]),
                Number(window["mean"]),
                1e-9
            )
        );

        AssertOctaves(
            Export(folder, "extinction_sizes").Where(row => row["quantity"] == "extinction_size"),
            [.. series.Select(row => row["extinction_size"])],
            series.Length
        );
        Assert.Equal(
            Rows(folder, "lifetimes")
                .Where(row => row["count"] > 0)
                .Select(row => (row["shortest"], row["count"], row["density"])),
            Export(folder, "durations")
                .Where(row => row["quantity"] == "lifetime" && row["count"] != "0")
                .Select(row => (Number(row["from"]), Number(row["count"]), Number(row["density"])))
        );

        IGrouping<double, Dictionary<string, double>>[] snapshots =
        [
            .. Rows(folder, "snapshots")
                .GroupBy(row => row["generation"])
                .Where(snapshot => snapshot.Key > 1000 && (snapshot.Key - 1000) % 256 == 0),
        ];
        AssertOctaves(
            Export(folder, "abundances").Where(row => row["species"] == "all"),
            [.. snapshots.SelectMany(snapshot => snapshot, (_, row) => row["population"])],
            snapshots.Length
        );
        double hamming = snapshots.Where(snapshot => snapshot.Count() > 1).Average(snapshot => Hamming([.. snapshot]));
        Assert.Equal(hamming, Value(group["mean_hamming_mean"]), 1e-9);
        Assert.Equal(hamming, Export(folder, "hamming").Sum(row => Number(row["distance"]) * Number(row["share"])), 1e-9);

        static double Hamming(Dictionary<string, double>[] species)
        {
            double total = species.Sum(one => one["population"]);
            return species.Sum(one =>
                species.Sum(other =>
                    one["population"]
                    / total
                    * other["population"]
                    / (total - one["population"])
                    * BitOperations.PopCount((ulong)one["genome"] ^ (ulong)other["genome"])
                )
            );
        }
    }

    [Theory]
    [InlineData("mutualistic")]
    [InlineData("predator-prey")]
    public void The_cores_along_a_run_are_those_that_the_community_command_solves(string model)
    {
        string folder = Simulate($"{model} seed=4 genome_length=13 warmup=20000 generations=40000");
        Dictionary<string, string>[] cores = [.. Export(folder, "cores").Where(core => core["theta"] != "")];
        Assert.Equal("0", cores[0]["first"]);
        foreach (Dictionary<string, string> core in cores.Where((_, i) => i % (cores.Length / 12 + 1) == 0))
        {
            JsonNode solved = Command.Coevo("community", folder, "--at", core["last"], "--json").Expect(0).Json;
            Assert.Equal(Number(core["richness"]), solved["fixed_point"]!.AsObject().Count);
            Assert.All(["total", "theta", "community_fitness"], name =>
                Assert.Equal(1, Number(core[name]) / (double)solved[name]!, 1e-8)
            );
        }
    }

    [Fact]
    public void The_spectrum_of_a_run_is_that_of_its_exported_series_without_the_row_of_its_extinction()
    {
        string folder = Simulate("adaptive-foraging seed=1 warmup=500000");
        string[] lines = Csv(folder, "series").TrimEnd().Split('\n');
        Assert.Equal((RunStatus.Extinct, "0"), (StoredRun.Open(folder).Status, lines[^1].Split(',')[1]));

        string file = Save("series.csv", string.Join('\n', lines[..^1]));
        JsonNode own = Command.Coevo("spectrum", file, "--column", "diversity", "--time", "generation", "--json").Expect(0).Json;
        Assert.Equal(Value(Analyze(folder)["spectrum_exponent"]), (double)own["exponent"]!, 1e-12);
        Assert.Equal(
            own["power"]!.AsArray().Select(power => (double)power!),
            Export(folder, "spectra").Where(row => row["quantity"] == "diversity").Select(row => Number(row["power"]))
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Runs_are_grouped_by_parameters_with_errors_from_their_spread()
    {
        foreach (int seed in (int[])[1, 2, 3, 4])
        {
            Simulate($"mutualistic seed={seed} generations=30000 carrying_capacity={(seed < 4 ? 2000 : 3000)}", $"all/{seed}");
        }

        JsonArray groups = Command.Coevo("analyze", At("all"), "--json").Expect(0).Json["groups"]!.AsArray();
        Assert.Equal(
            [(3, 2000), (1, 3000)],
            groups.Select(group => ((int)group!["runs"]!, (double)group["parameters"]!["carrying_capacity"]!))
        );
        foreach (string name in Means)
        {
            double[] runs = [.. Enumerable.Range(1, 3).Select(seed => Value(Analyze(At($"all/{seed}"))[name]))];
            Assert.Equal(runs.Mean(), Value(groups[0]![name]), 1e-9);
            Assert.Equal(runs.StandardDeviation() / Math.Sqrt(3), (double)groups[0]![name]!["error"]!, 1e-9);
        }

        string[] canBeEmpty =
        [
            "phases",
            "phase_means",
            "species_area",
            "distance_decay",
            "quakes",
            .. ResponseTables.All.Select(table => table.Name),
        ];
        Assert.All(AnalysisTables.Names.Except(canBeEmpty), table =>
            Assert.Equal(["2000", "3000"], Export(At("all"), table).Select(row => row["carrying_capacity"]).Distinct())
        );
        Assert.Equal(4, Export(At("all"), "periods").DistinctBy(row => row["run"]).Count());
    }

    [Theory]
    [InlineData("mutualistic seed=1 generations=1000", true)]
    [InlineData("mutualistic seed=1 generations=1", false)]
    [InlineData("predator-prey seed=1 warmup=0 generations=40", true)]
    [InlineData("mutualistic seed=1 fecundity=1", false)]
    [InlineData("mutualistic seed=1 fecundity=1 warmup=0", false)]
    public void Too_little_data_gives_no_number(string line, bool hasMean)
    {
        string folder = Simulate(line);
        JsonNode group = Analyze(folder);
        Assert.All([.. Exponents], name => Assert.True(group[name]!["value"] is null && group[name]!["error"] is null, name));
        Assert.Equal(hasMean, group["mean_population"]!["value"] is not null);
        Assert.Contains("not enough data", Command.Coevo("analyze", folder).Expect(0).Output, StringComparison.Ordinal);
        Assert.All(AnalysisTables.Names.Except(ResponseTables.All.Select(table => table.Name)), table =>
            Assert.DoesNotContain("NaN", Command.Coevo("export", folder, table).Expect(0).Output, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Samples_that_never_lie_sixteen_generations_apart_give_no_quiet_periods()
    {
        string folder = Simulate("mutualistic seed=1 generations=1e5 sample_every=10");
        Assert.Null(Analyze(folder)["quiet_fraction"]!["value"]);
        Assert.NotNull(Analyze(folder)["spectrum_exponent"]!["value"]);
        Assert.Contains(
            "sample_every does not divide 16",
            Command.Coevo("analyze", folder).Output.Replace('\n', ' '),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_chosen_range_is_kept()
    {
        string folder = Simulate("mutualistic seed=5 generations=2^19");
        JsonNode group = Analyze(folder, "--lifetime-range", "100..5000", "--spectrum-range", "1e-4..");
        Assert.Equal((128, 4095), ((double)group["lifetime_exponent"]!["from"]!, (double)group["lifetime_exponent"]!["to"]!));
        Assert.Equal(1.0 / 8192, (double)group["spectrum_exponent"]!["from"]!);
    }

    [Theory]
    [InlineData("analyze --cutoff 0", "--cutoff: the value must be a number from")]
    [InlineData("analyze --quiet-range 1e6..10", "lower end first")]
    [InlineData("report --lifetime-range 10", "must be FROM..TO")]
    [InlineData("analyze --window 1", "the limit is 100,000")]
    [InlineData("export series --cutoff 0.1", "no effect on a stored table")]
    [InlineData("export spectrum", "did you mean spectra?")]
    public void A_wrong_option_is_named(string words, string message)
    {
        string[] parts = words.Split(' ');
        string folder = Simulate("mutualistic seed=1 generations=2e5");
        Assert.Contains(message, Command.Coevo([parts[0], folder, .. parts[1..]]).Expect(2).Error, StringComparison.Ordinal);
    }

    private static void AssertOctaves(IEnumerable<Dictionary<string, string>> octaves, double[] values, int total, int step = 1)
    {
        Assert.Equal(values.Count(value => value > 0), octaves.Sum(octave => Number(octave["count"])));
        foreach (Dictionary<string, string> octave in octaves)
        {
            (double from, double to) = (Number(octave["from"]), Number(octave["to"]));
            Assert.Equal(2 * from - step, to);
            Assert.Equal(
                values.Count(value => value >= from && value <= to) / (from / step) / total,
                Number(octave["density"]),
                1e-12
            );
        }
    }
}

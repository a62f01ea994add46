using System.Text.Json.Nodes;
using static Coevo.Tests.Results;

namespace Coevo.Tests.History;

/// <summary>The catalogue, the phases and the returns of real runs, against known answers and literal counts.</summary>
public class RecordedHistoryTests : Scratch
{
    [Fact]
    public void The_catalogue_gives_the_worked_values_of_a_community_that_never_changes()
    {
        string spec =
            "model = mutualistic\nmutation_rate = 0\nseed = 1\nwarmup = 100\ngenerations = 32000\n"
            + "matrix = [[0, 0.9, 0.6], [0.7, 0, 0.8], [0.85, 0.75, 0]]\n"
            + string.Concat("abc".Select(name => $"[[species]]\nname = {name}\npopulation = 1000\n"));
        string folder = Runner.Start(RunSpec.Parse(spec), At("run")).Folder;
        JsonNode entry = Assert.Single(Analyze(folder)["catalogue"]!.AsArray())!;
        Assert.Equal(
            (116, 31984, true, true),
            ((int)entry["start"], (int)entry["duration"], (bool)entry["censored"], (bool)entry["stable"])
        );
        Assert.Equal(1.607953, (double)entry["theta"], 1e-6);
        Assert.Equal(2078691.37, (double)entry["community_fitness"], 0.01);
        Assert.Equal(0.809745, (double)entry["spectral_radius"], 1e-6);
        Assert.Equal(4.6 / 6, (double)entry["mean_interaction"], 1e-12);
        Assert.Equal(0.1080123, (double)entry["interaction_deviation"], 1e-7);
        Assert.Equal(
            1166.2076,
            (double)entry["species"]!.AsArray().Single(one => (string)one!["name"] == "c")!["fixed_point"],
            1e-4
        );
        Assert.Empty(Analyze(folder, "--long-quiet", "32000")["catalogue"]!.AsArray());
        Assert.Equal(
            [(1, 1), (1, 1)],
            Analyze(folder)["revisits"]!.AsArray().Select(one => ((int)one!["communities"], (int)one["prototypes"]))
        );
    }

    [Fact]
    public void Each_long_quiet_period_is_catalogued_with_the_core_that_community_finds_there()
    {
        string folder = Simulate("mutualistic seed=1 generations=3e5");
        Dictionary<string, string>[] catalogue = Export(folder, "catalogue", "--long-quiet", "5000");
        Assert.InRange(catalogue.Length, 4, 40);
        Assert.Equal(
            Export(folder, "periods")
                .Where(row => row["quiet"] == "true" && Number(row["duration"]) >= 5000)
                .Select(row => (row["start"], row["duration"], row["censored"])),
            catalogue.Select(row => (row["start"], row["duration"], row["censored"]))
        );
        Assert.All(catalogue, row =>
        {
            JsonNode community = Command.Coevo("community", folder, "--at", row["generation"], "--json").Expect(0).Json;
            Assert.InRange(Number(row["generation"]) - Number(row["start"]), 1, Number(row["duration"]));
            Assert.Equal(community["fixed_point"]!.AsObject().Select(one => one.Key), row["species"].Split(' '));
            Assert.Equal((double)community["theta"], Number(row["theta"]), 1e-9);
        });
    }

    [Theory]
    [InlineData("mutualistic seed=2 genome_length=7 mutation_rate=0.004 carrying_capacity=1200")]
    [InlineData("functional-response seed=3 genome_length=11 producer_fraction=0.2 connectance=0.3 resource=8000")]
    [Trait("Tier", "Slow")]
    public void Visits_revisits_and_recurrence_equal_literal_counts_from_every_generation(string line)
    {
        string folder = Simulate($"{line} warmup=0 generations=12001 sample_every=4 snapshot_every=1");
        Dictionary<double, double>[] history =
        [
            .. Rows(folder, "snapshots")
                .GroupBy(
                    row => row["generation"],
                    (_, rows) => rows.ToDictionary(row => row["genome"], row => row["population"])
                ),
        ];
        JsonNode analysis = Analyze(folder, "--abundant", "300");
        Dictionary<string, double>[] visited = Rows(folder, "visited");
        Assert.Equal((0, 12001), (visited[0]["generation"], visited[^1]["generation"]));
        foreach (int level in (int[])[1, 2, 11, 101, 1001])
        {
            int[] firstTimes =
            [
                .. history
                    .SelectMany((now, time) => now.Where(one => one.Value >= level).Select(one => (one.Key, time)))
                    .DistinctBy(one => one.Key)
                    .Select(one => one.time),
            ];
            Assert.All(visited, row =>
                Assert.Equal(firstTimes.Count(time => time <= row["generation"]), row[$"reached_{level}"])
            );
            JsonNode reported = analysis["genotypes_visited"]!.AsArray().Single(one => (int)one!["population"] == level)!;
            Assert.Equal(firstTimes.Length, Value(reported["count"]));
            Assert.Equal(
                firstTimes.Length == 1 << Specs.Of(line).Landscape.GenomeLength
                    ? visited.First(row => row["generation"] >= firstTimes[^1])["generation"]
                    : null,
                (double?)reported["all_by"]!["value"]
            );
        }

        foreach ((int index, double cutoff) in ((double[])[0.9, 0.95]).Index())
        {
            List<(int Time, int Prototype)> list = [];
            for (int time = 0; time < history.Length; time += 4)
            {
                if (time == 0 || Cosine(history[list[^1].Time], history[time]) < cutoff)
                {
                    list.Add(
                        (
                            time,
                            list.Select(one => one.Prototype)
                                .Distinct()
                                .FirstOrDefault(old => Cosine(history[old], history[time]) > cutoff, time)
                        )
                    );
                }
            }

            Assert.InRange(list.Count(one => one.Prototype != one.Time), 5, list.Count - 5);
            Assert.Equal(
                list,
                Export(folder, "revisits")
                    .Where(row => Number(row["overlap"]) == cutoff)
                    .Select(row => ((int)Number(row["generation"]), (int)Number(row["prototype"])))
            );
            Assert.Equal(
                list.Average(one => one.Prototype == one.Time ? 0.0 : 1),
                Value(analysis["revisits"]![index]!["share"]),
                1e-12
            );
        }

        // A stay is counted at the moment at which it first exceeds the level.
        List<double> stays = [];
        HashSet<double> counted = [];
        foreach (Dictionary<double, double> now in history)
        {
            counted.IntersectWith(now.Keys);
            stays.AddRange(now.Keys.Where(genome => now[genome] > 300 && counted.Add(genome)));
        }

        Assert.Equal(
            stays.CountBy(genome => genome).ToDictionary(),
            Export(folder, "recurrence", "--abundant", "300")
                .ToDictionary(row => Number(row["genome"]), row => (int)Number(row["stays"]))
        );
        Assert.Equal((double)stays.Count / stays.Distinct().Count(), Value(analysis["recurrence"]), 1e-12);
        Assert.True(Value(analysis["recurrence"]) > 1);
        Assert.Null(Analyze(folder, "--abundant", "50")["recurrence"]!["value"]);
    }

    [Fact]
    public void The_list_of_communities_ends_at_its_limit_and_says_so()
    {
        string folder = Simulate("mutualistic seed=1 landscape=neutral generations=20000 community_rows=300");
        Dictionary<string, double>[] rows = Rows(folder, "communities");
        Assert.InRange(rows.Length, 300, 330);
        Assert.Equal(rows[^1]["generation"], (double)Analyze(folder)["revisits"]![0]!["list_full_at"]);
        Assert.Contains("community_rows", Command.Coevo("analyze", folder).Output);
        Assert.Empty(Analyze(Simulate("mutualistic seed=1 generations=2000 community_rows=0", "none"))["revisits"]!.AsArray());
    }

    /// <summary>The consumer cannot quite replace itself, and the producer alone has N = η R / b.</summary>
    [Fact]
    public void The_loss_of_the_consumers_starts_a_phase_with_its_own_statistics()
    {
        const string Spec = """
            model = "predator-prey"
            seed = 1
            mutation_rate = 0
            resource = 1e7
            warmup = 0
            generations = 6000
            matrix = [[0, -0.001], [0.001, 0]]
            species = [{ population = 2e7, coupling = 1, cost = 0.25 }, { population = 2e7, cost = 0.011 }]
            """;
        string folder = Runner.Start(RunSpec.Parse(Spec), At("run")).Folder;
        Dictionary<string, double>[] series = Rows(folder, "series");
        double end = series.Last(row => row["consumer_population"] >= 0.01 * row["population"])["generation"];
        Assert.InRange(end, 500, 1200);
        Assert.Equal(
            [("with-consumers", 0, end), ("no-consumers", end, 6000 - end)],
            Export(folder, "phases").Select(row => (row["phase"], Number(row["start"]), Number(row["duration"])))
        );
        JsonNode without = Analyze(folder)["phases"]![0]!;
        Assert.Equal(end, Value(without["onset"]));
        Assert.Equal(1 - end / 6000, Value(without["share"]), 1e-12);
        Assert.Equal(4e7, Value(without["mean_population"]), 2e4);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void The_switch_to_high_diversity_divides_every_statistic()
    {
        string folder = Simulate("adaptive-foraging seed=2 connectance=0.15 warmup=0 generations=32000 sample_every=1");
        Dictionary<string, double>[] series = Rows(folder, "series");
        JsonNode whole = Analyze(folder);
        Dictionary<string, string> spell = Export(folder, "phases")[^1];
        double onset = Number(spell["start"]);
        Assert.Equal(("high-diversity", 32000), (spell["phase"], onset + Number(spell["duration"])));
        Assert.Equal(
            series.Index().First(row => series.Skip(row.Index).Take(256).All(next => next["diversity"] > 30)).Index,
            onset
        );
        Assert.Contains($"generation {onset:N0}", Command.Coevo("analyze", folder).Output.ReplaceLineEndings(" "));

        JsonNode high = Analyze(folder, "--phase", "High-Diversity");
        Assert.All(["population", "diversity", "consumer_richness"], (string name) =>
        {
            double mean = series.Where(row => row["generation"] > onset).Average(row => row[name]);
            Assert.Equal(mean, Value(whole["phases"]![2]![$"mean_{name}"]), 1e-8);
            Assert.Equal(mean, Value(high[$"mean_{name}"]), 1e-8);
        });
        Assert.InRange(Value(high["mean_core_richness"]), 50, 150);
        Assert.InRange(Value(Analyze(folder, "--phase", "low-diversity")["mean_core_richness"]), 2, 20);
        Assert.Equal(
            Rows(folder, "lifetime_blocks")
                .Where(row => Math.Floor((row["generation"] - 1) / 4096) * 4096 >= onset)
                .Sum(row => row["count"]),
            Export(folder, "durations", "--phase", "high-diversity")
                .Where(row => row["quantity"] == "lifetime")
                .Sum(row => Number(row["count"]))
        );
        Assert.Contains("never came", Command.Coevo("analyze", folder, "--phase", "no-consumers").Expect(0).Output);
        Command.Coevo("report", folder, "--phase", "no-consumers").Expect(0);
        Command.Coevo("report", folder, "--phase", "low-diversity").Expect(0);
        Assert.All(File.ReadLines(At("run/figures/diversity.csv")).Skip(1), line =>
            Assert.InRange(Number(line.Split(',')[^3]), 0, onset)
        );
        Assert.Contains("low-diversity or high-diversity", Command.Coevo("analyze", folder, "--phase", "eden").Expect(2).Error);
    }

    private static double Cosine(Dictionary<double, double> one, Dictionary<double, double> other) =>
        one.Sum(species => species.Value * other.GetValueOrDefault(species.Key))
        / Math.Sqrt(one.Values.Sum(n => n * n) * other.Values.Sum(n => n * n));
}

using static Coevo.Tests.Results;

namespace Coevo.Tests.Ecology;

/// <summary>What runs with inherited traits record, and what the analyses make of them.</summary>
public class TraitRunTests : Scratch
{
    private const string OwnDeviation = """
        equations = 'offspring[i] = 100 / N'
        parameters.width = 1
        inherited.x = { start = 0, deviation = 'width', range = [-9, 9] }
        """;

    [Fact]
    public void The_tables_agree_with_each_other()
    {
        string run = Simulate("branching seed=1 generations=200 grid=2x2 migration_rate=0.01 ancestry=true");
        Dictionary<string, double>[] last = [.. Rows(run, "snapshots").Where(row => row["generation"] == 200)];
        Dictionary<string, double> sample = Rows(run, "series")[^1];
        double Mean(Func<Dictionary<string, double>, double> value) =>
            last.Sum(row => row["population"] * value(row)) / sample["population"];

        Assert.All([.. last, .. Rows(run, "patch_snapshots")], row =>
            Assert.Equal(2000 * Math.Exp(-row["x"] * row["x"] / 2), row["capacity"], 1e-9)
        );
        Assert.All(last, row => Assert.Equal(Math.Round(row["x"], 3), row["x"]));
        Assert.Equal(Mean(row => row["x"]), sample["mean_x"], 1e-12);
        Assert.Equal(Math.Sqrt(Mean(row => Math.Pow(row["x"] - sample["mean_x"], 2))), sample["deviation_x"], 1e-12);
        Assert.Equal(Mean(row => row["capacity"]), sample["mean_capacity"], 1e-9);
        Assert.Equal(
            last.Select(row => (row["x"], row["population"])).Order(),
            Export(run, "traits")
                .Where(row => row["generation"] == "200")
                .Select(row => (Number(row["value"]), Number(row["population"])))
        );
        Assert.Single(Export(run, "lineages"), row => row["parent"] == "");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_cluster_that_climbs_is_one_morph_without_a_quake_and_one_that_splits_is_more(int seed)
    {
        string whole = Simulate($"branching seed={seed} generations=2000 niche=1.5", "whole");
        Dictionary<string, string>[] morphs = Export(whole, "morphs");

        Assert.All(morphs, row => Assert.Equal("1", row["morph"]));
        Assert.Equal(1, Number(morphs[0]["x"]) - Number(morphs[^1]["x"]), 0.15);
        Assert.True(Rows(whole, "spells").DistinctBy(row => row["first"]).Count() > 2);
        Assert.Empty(Export(whole, "quakes"));
        Assert.Equal(1, Value(Analyze(whole)["mean_morphs"]));
        Assert.Contains(Export(Simulate($"branching seed={seed} generations=2000", "split"), "morphs"), row =>
            row["generation"] == "2000" && row["morph"] == "2"
        );
    }

    [Fact]
    public void A_sudden_replacement_is_a_quake()
    {
        string spec = Save(
            "spec.toml",
            $"{Examples.Find("branching")}\n[[event]]\nat = 1502\ncull = 1\n[[event]]\nat = 1502\nintroduce = 900\nx = -1"
        );

        Assert.Equal(
            "1504",
            Assert.Single(Export(Simulate($"{spec} seed=1 generations=2000 niche=1.5 mutation_rate=0.002"), "quakes"))["start"]
        );
    }

    [Fact]
    public void Morphs_are_the_peaks_of_the_smoothed_distribution()
    {
        string run = Simulate("branching seed=1 generations=6000 snapshot_every=200");
        ILookup<string, double> found = Export(run, "morphs").ToLookup(row => row["generation"], row => Number(row["x"]));

        Assert.All(Rows(run, "snapshots").GroupBy(row => row["generation"]), snapshot =>
        {
            double Height(double x) =>
                snapshot.Sum(row => row["population"] * Math.Exp(-Math.Pow(x - row["x"], 2) / (2 * 0.25 * 0.25)));
            IEnumerable<double> peaks = Enumerable
                .Range(-500, 1000)
                .Select(k => 0.005 * k)
                .Where(x => Height(x) > Math.Max(Height(x - 0.005), Height(x + 0.005)));

            Assert.Equal(peaks, found[$"{snapshot.Key}"], (a, b) => Math.Abs(a - b) < 0.011);
        });
    }

    [Fact]
    public void Species_are_alike_by_their_traits_unless_their_genes_differ()
    {
        var spec = RunSpec.Parse(
            "equations = 'offspring[i] = gene[i,1]'\n[inherited]\nx = { start = 0, deviation = 0.1, range = [-2, 2] }\n"
                + "y = { start = 0, deviation = 1, step = 1e-4, resolution = 2, range = [-9, 9] }"
        );
        Species[] Of(params string[] genomes) =>
            [.. genomes.Select(text => new Species(GenomeText.Read(Setting.Named("genome", text), spec.Landscape), 10))];
        double alike = Math.Exp(-0.3 * 0.3 / (2 * 0.5 * 0.5) - 1 / 8.0);

        Assert.Equal(alike, spec.Likeness.Overlap(Of("x=0.1"), Of("x=-0.2 y=1")), 1e-14);
        Assert.Equal(0, spec.Likeness.Overlap(Of("x=0.1"), Of("1 x=0.1")));
        Assert.Equal(10 * Math.Sqrt(3 + 2 * alike), spec.Likeness.Length(Of("x=0.1", "x=-0.2 y=1", "1 x=0.1")), 1e-12);
    }

    [Fact]
    public void A_fork_starts_from_the_same_phenotypes_and_takes_events_by_their_traits()
    {
        string parent = Simulate("branching seed=1 generations=100");
        Command
            .Coevo(
                "fork",
                parent,
                "--event",
                "at=50, introduce=7, x=-2.501",
                "--generations",
                "50",
                "--out",
                At("fork"),
                "--no-report"
            )
            .Expect(0);
        IEnumerable<(double, double)> In(string run, int generation) =>
            Rows(run, "snapshots").Where(row => row["generation"] == generation).Select(row => (row["x"], row["population"]));

        Assert.Equal(In(parent, 100), In(At("fork"), 0));
        Assert.Contains((-2.5, 7), In(At("fork"), 50));
        Assert.Contains(
            "landscape",
            Command
                .Coevo(
                    "fork",
                    Simulate($"{Save("own.toml", OwnDeviation)} generations=8", "own"),
                    "--event",
                    "at=5, set.width=2",
                    "--out",
                    At("no")
                )
                .Expect(2)
                .Error
        );
    }

    [Fact]
    public void An_extended_run_has_the_bytes_of_one_that_was_never_stopped()
    {
        string whole = Simulate("body-size seed=1 generations=600", "whole");
        Command.Coevo("resume", Simulate("body-size seed=1 generations=90"), "--generations", "600", "--no-report").Expect(0);

        AssertSameRun(whole, At("run"));
    }

    [Fact]
    public void The_report_draws_the_fork()
    {
        string run = Simulate("branching seed=1 generations=1500");
        Command.Coevo("report", run).Expect(0);
        Dictionary<string, string>[] strokes = RowsOf(File.ReadAllText(Path.Combine(run, "figures", "trait_x.csv")));
        double[] ValuesAt(int generation) =>
            [
                .. strokes
                    .Where(row => Number(row["from"]) <= generation && generation <= Number(row["to"]))
                    .Select(row => Number(row["value"])),
            ];

        Assert.All(ValuesAt(50), x => Assert.Equal(1, x, 0.3));
        Assert.True(ValuesAt(1500).Min() < -0.4 && ValuesAt(1500).Max() > 0.4);
        Assert.Contains("2 morphs", File.ReadAllText(Path.Combine(run, "report.html")));
    }
}

using System.Text.Json.Nodes;
using Coevo.Reports;

namespace Coevo.Tests.Space;

public class GridRunTests : Scratch
{
    private const string Events = """
        [[event]]
        at = 40
        until = 160
        set = { migration_rate = 0.05, mutation_rate = 0.004 }
        [[event]]
        at = 90
        until = 110
        cull = 0.1
        [[event]]
        at = 100
        cull = 1
        patch = [1, 2]
        [[event]]
        at = 130
        introduce = 50
        genome = 7
        """;

    [Theory]
    [InlineData("mutualistic migration_rate=0")]
    [InlineData("mutualistic migration_rate=0.5")]
    [InlineData("predator-prey migration_rate=0.0001")]
    [InlineData("functional-response migration_rate=1")]
    [InlineData("adaptive-foraging migration_rate=0.01")]
    [InlineData("tangled-nature migration_rate=0.01")]
    public void One_patch_is_the_plain_run(string line)
    {
        const string Length = "seed=3 warmup=100 generations=1500";
        var plain = StoredRun.Open(Simulate($"{line.Split(' ')[0]} {Length}", "plain"));
        var patch = StoredRun.Open(Simulate($"{line} {Length} grid=1x1", "patch"));

        Assert.Equal((RunStatus.Complete, plain.StateHash), (patch.Status, patch.StateHash));
        Assert.All(["series", "snapshots", "species", "lifetimes", "visited", "communities"], table =>
            Assert.Equal(Csv(plain.Folder, table), Csv(patch.Folder, table))
        );
    }

    [Theory]
    [InlineData("model = mutualistic")]
    [InlineData("model = adaptive-foraging\nfounders = 50\nresource = 1000")]
    [InlineData("model = predator-prey\nlandscape = correlated\ngenome_length = 10\nproducer_fraction = 0.3")]
    [InlineData("model = tangled-nature\ncarrying_capacity = 20")]
    [Trait("Tier", "Slow")]
    public void Threads_and_resumes_leave_the_bits_alone(string model)
    {
        var spec = RunSpec.Parse(
            $"{model}\nseed = 1\nwarmup = 10\ngenerations = 200\nsnapshot_every = 32\ngrid = [5, 4]\nmigration_rate = 0.002\n"
                + $"{Stops.Often}\n{Events}"
        );
        Assert.Equal(RunStatus.Complete, Runner.Start(spec, At("one"), new CallOptions { Threads = 1 }).Status);
        Runner.Start(spec, At("two"), new CallOptions { Threads = 2 });
        AssertSameRun(At("one"), At("two"));

        // The stop is in the middle of the ramp and of the harvest.
        Stops.Interrupt(spec, At("broken"), 92, threads: 3);
        Runner.Resume(At("broken"), null, new CallOptions { Threads = 5 });
        AssertSameRun(At("one"), At("broken"));
    }

    [Fact]
    public void The_tables_of_space_follow_from_the_patches()
    {
        string run = Simulate("predator-prey seed=1 warmup=0 generations=512 grid=3x2 migration_rate=0.0002 founders=40");
        Dictionary<string, double>[] patches = [.. Rows(run, "patch_snapshots").Where(row => row["generation"] == 512)];
        (Dictionary<string, double> space, Dictionary<string, double> series) = (Rows(run, "space")[^1], Rows(run, "series")[^1]);
        static double Size(IEnumerable<Dictionary<string, double>> rows) => rows.Sum(row => row["population"]);
        static double Entropy(IEnumerable<Dictionary<string, double>> rows) =>
            -rows.GroupBy(row => row["genome"], (_, local) => Size(local) / Size(rows)).Sum(share => share * Math.Log(share));
        double local = Math.Exp(patches.GroupBy(row => row["patch"]).Sum(patch => Size(patch) * Entropy(patch)) / Size(patches));

        Assert.Equal(
            (Size(patches), patches.DistinctBy(row => row["genome"]).Count()),
            (series["population"], (int)series["richness"])
        );
        Assert.Equal(Math.Exp(Entropy(patches)), series["diversity"], 1e-9);
        Assert.Equal(series["diversity"], space["regional_diversity"]);
        Assert.Equal(local, space["local_diversity"], 1e-9);
        Assert.Equal(series["diversity"] / local, space["between_diversity"], 1e-9);
        Assert.Equal(patches.Length / 6.0, space["local_richness"], 1e-9);
        Assert.InRange(space["between_diversity"], 1.001, 6);
    }

    [Fact]
    public void Islands_with_a_species_each_have_an_area_exponent_of_one()
    {
        var web = new Web(
            "predator-prey",
            [.. Enumerable.Range(0, 8).Select(i => Enumerable.Range(0, 8).Select(j => i == j ? -0.5 : 0).ToArray())],
            new long[8],
            [.. Enumerable.Repeat(0.5, 8)]
        )
        {
            Keys = "grid = [4, 2]\nwarmup = 0\ngenerations = 512",
        };
        Runner.Start(
            RunSpec.Parse(web.Toml + string.Concat(Enumerable.Range(0, 8).Select(i => $"[[patch]]\nspecies = '{i}:2000'\n"))),
            At("run")
        );
        JsonNode result = Results.Analyze(At("run"));

        Assert.Equal(1, Results.Value(result["mean_area_exponent"]), 1e-9);
        Assert.Equal(1, Results.Value(result["mean_local_diversity"]), 1e-9);
        Assert.Equal(8, Results.Value(result["mean_between_diversity"]), 0.01);
        Assert.Equal(
            ["1 1", "2 2", "4 4", "8 8"],
            Results
                .Export(At("run"), "species_area")
                .Where(row => row["species"] == "all")
                .Select(row => $"{row["patches"]} {row["richness"]}")
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Commands_about_one_community_take_a_patch()
    {
        string run = Simulate("predator-prey seed=1 warmup=0 generations=1024 grid=3x2 migration_rate=0.0002 founders=40");
        double[] present =
        [
            .. Rows(run, "patch_snapshots")
                .Where(row => row["generation"] == 1024 && row["patch"] == 5)
                .Select(row => row["population"]),
        ];

        Assert.All(["community", "escape", "web"], command =>
            Assert.Contains("--patch", Command.Coevo(command, run).Expect(2).Error)
        );
        Assert.Contains("--patch", Command.Coevo("export", run, "cores").Expect(2).Error);
        Assert.Contains("from 0,0 to 2,1", Command.Coevo("community", run, "--patch", "6").Expect(2).Error);
        Assert.Equal(Ask("5"), Ask("2,1"));
        Assert.NotEqual(Ask("5"), Ask("0"));
        Command.Coevo("fork", run, "--patch", "2,1", "--generations", "16", "--out", At("fork"), "--no-report").Expect(0);
        Assert.Equal(present, StoredRun.Open(At("fork")).Spec.StartingSpecies.Select(one => (double)one.Population));
        Command.Coevo("web", run, "--patch", "5", "--json").Expect(0);

        string Ask(string patch) => Command.Coevo("community", run, "--patch", patch, "--json").Expect(0).Output;
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_map_follows_its_slider_and_events_are_marked()
    {
        Runner.Start(
            RunSpec.Parse(
                $"model = predator-prey\nseed = 1\nwarmup = 0\ngenerations = 200\nsnapshot_every = 50\ngrid = 4x3\n{Events}"
            ),
            At("run")
        );
        await using Browser browser = await Browser.Open(Report.Write(At("run")));
        async Task<string> Point(double generation)
        {
            await browser.Page.Locator("#map-time").FillAsync($"{generation}");
            await browser
                .Page.Locator("#map")
                .HoverAsync(
                    new()
                    {
                        Position = new() { X = 200, Y = 10 },
                    }
                );
            return $"{await browser.Page.InnerTextAsync("#map-generation")} {await browser.Page.InnerTextAsync("#map-patch")}";
        }

        double last = Rows(At("run"), "patch_snapshots")
            .Where(row => row["generation"] == 200 && row["patch"] == 9)
            .Sum(row => row["population"]);
        Assert.Equal("generation 100 Patch 1,2: empty; migration_rate 0.025; mutation_rate 0.0025.", await Point(100));
        Assert.StartsWith($"generation 200 Patch 1,2: {last:N0} individuals", await Point(200));
        await browser.Page.SelectOptionAsync("#map-layer", "population");
        Assert.Contains("culled in patch 9", File.ReadAllText(At("run/figures/diversity.svg")));
        await browser.AssertClean();
    }
}

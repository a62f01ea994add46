using System.Text.Json.Nodes;
using Coevo.Live;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests.Space;

/// <summary>Stored runs whose patches, routes and drivers come from files.</summary>
public class NetworkRunTests : Scratch
{
    private const string Hostile = "=1+'''<img src=x onerror=alert(1)>$(id)";

    [Fact]
    public void A_run_resumes_forks_and_repeats_without_its_files_and_on_any_threads()
    {
        string spec = SaveStudy();
        Coevo("run", spec, "--out", At("whole"), "--jobs", "1");
        Coevo("run", spec, "--out", At("part"), "--generations", "77", "--jobs", "3");
        Coevo("run", spec, "--out", At("set"), "--replicates", "1", "--sweep", "dispersal_distance=1,5");
        Coevo("run", spec, "--out", At("wider"), "--replicates", "2", "--sweep", "dispersal_distance=1,5");
        Coevo("fork", At("whole"), "--seed", "2", "--out", At("fork"));
        Save("sites.csv", "name\nother\n");
        File.Delete(At("routes.csv"));
        File.Delete(At("weather.csv"));

        Coevo("resume", At("part"), "--generations", "200", "--jobs", "2");
        Coevo("run", At("whole/spec.toml"), "--out", At("again"));
        Coevo("resume", At("set"), "--replicates", "2");
        Coevo("run", At("wider/spec.toml"), "--out", At("wider again"));
        Coevo("fork", At("part"), "--seed", "2", "--out", At("later fork"));
        AssertSameRun(At("whole"), At("part"));
        AssertSameRun(At("whole"), At("again"));
        AssertSameRuns(At("wider"), At("set"), 4);
        AssertSameRuns(At("wider"), At("wider again"), 4);
        Assert.Equal(Csv(At("fork"), "patch_snapshots"), Csv(At("later fork"), "patch_snapshots"));
    }

    [Fact]
    public void A_fork_can_cut_routes_but_keeps_the_patches()
    {
        Coevo("run", SaveStudy(), "--out", At("run"));
        string dammed = Save("dammed.csv", "from,to,distance\nsite 1,site 2,1\n");

        Assert.Contains(
            "Nothing can reach 11 patches",
            Coevo("fork", At("run"), "--set", $"routes={dammed}", "--out", At("dam")).Error
        );
        Assert.Equal("from,to,probability\nsite 1,site 2,1\n", Command.Coevo("export", At("dam"), "routes").Expect(0).Output);
        string[] lines = File.ReadAllLines(At("sites.csv"));
        string turned = Save("turned.csv", string.Join('\n', lines[1..].Reverse().Prepend(lines[0])));
        Assert.Contains("in the same order", Command.Coevo("fork", At("run"), "--set", $"patches={turned}").Expect(2).Error);
    }

    [Fact]
    public void The_theory_takes_a_patch_by_its_name_and_with_its_values()
    {
        string sites = Save("sites.csv", "name,resource\n1,1000\n0,3000\n");
        string run = Simulate($"predator-prey seed=1 warmup=0 generations=600 mutation_rate=0 patches={sites}");
        double TotalIn(string patch)
        {
            JsonNode community = Command.Coevo("community", run, "--patch", patch, "--json").Expect(0).Json;
            return community["fixed_point"].AsObject().Sum(one => (double)one.Value);
        }

        Dictionary<string, string>[] last = Results.Export(run, "patches")[^2..];
        Assert.Equal(["1", "0"], last.Select(row => row["patch_name"]));
        Assert.All(last, row => Assert.Equal(1, Results.Number(row["population"]) / TotalIn(row["patch_name"]), 0.15));
        Assert.Contains("choose one by its name, as in --patch 1", Command.Coevo("community", run).Expect(2).Error);
    }

    /// <summary>Nobody breeds or dies, so every snapshot is the start.</summary>
    [Theory]
    [InlineData("routes = { from = ['a', 'c'], to = ['b', 'b'] }", "1 2", 2)]
    [InlineData("dispersal_distance = 1\nroutes = { from = ['a', 'c'], to = ['b', 'b'], distance = [3, 3] }", "3 6", 2)]
    public void Diversity_is_divided_and_decays_on_any_network(string routes, string distances, int nearPairs)
    {
        string toml = $$"""
            generations = 100
            {{routes}}
            patches = { name = ["a", "b", "c"] }
            equations = "offspring[i] = 0\nsurvival[i] = 1"
            patch = [{ species = "1:10 2:10" }, { species = "2:10 3:10" }, { species = "3:10 4:10" }]
            """;
        string run = Runner.Start(RunSpec.Parse(toml), At("run")).Folder;
        Dictionary<string, string>[] decay = Results.Export(run, "distance_decay");

        Assert.Equal(distances, string.Join(' ', decay.Select(row => row["distance"])));
        Assert.Equal([nearPairs, 1], decay.Select(row => Results.Number(row["pairs"])));
        Assert.Equal([1 / 3.0, 0], decay.Select(row => Results.Number(row["jaccard"])), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal([0.5, 0], decay.Select(row => Results.Number(row["bray_curtis"])));
        Assert.Equal(
            ["2", "3", "4"],
            Results.Export(run, "species_area").Where(row => row["species"] == "all").Select(row => row["richness"])
        );
        Assert.Equal(Math.Cbrt(6 * 3 * 3) / 2, Results.Value(Results.Analyze(run)["mean_between_diversity"]), 1e-12);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_map_of_a_report_shows_any_measure_and_names_stay_text()
    {
        Command.Coevo("run", SaveStudy(), "--out", At("run")).Expect(0);
        Dictionary<string, string> first = Results.Export(At("run"), "patches")[^12];
        Assert.Equal($"'{Hostile}", first["patch_name"]);
        Assert.Contains($",'{Hostile},", Csv(At("run"), "patch_snapshots"));
        Assert.Contains($",'{Hostile},", File.ReadAllText(At("run/figures/patches.csv")));

        await using Browser browser = await Browser.Open(At("run/report.html"));
        Task<string> Picture() => browser.Page.Locator("#map").EvaluateAsync<string>("canvas => canvas.toDataURL()");
        await browser.Page.SelectOptionAsync("#map-layer", "mean_x");
        string atEnd = await Picture();
        await browser.Page.Locator("#map").PressAsync("ArrowRight");
        await browser.Page.Locator("#map").PressAsync("ArrowLeft");
        await Expect(browser.Page.Locator("#map-patch"))
            .ToContainTextAsync($"Patch {Hostile}: {Results.Number(first["population"]):N0} individuals");
        await Expect(browser.Page.Locator("#map-patch")).ToContainTextAsync($"mean_x {Results.Number(first["mean_x"]):G2}"[..10]);
        string command = await browser.Page.InnerTextAsync("#map-patch code");
        Assert.Equal($"--patch={Hostile}", Command.Run(["sh", "-c", $"set -- {command}; printf %s \"$4\""]).Output);
        await browser.Page.Locator("#map-time").PressAsync("Home");
        Assert.NotEqual(atEnd, await Picture());
        await browser.AssertClean();
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_live_page_has_a_map_that_follows_the_time()
    {
        using LiveResult live = new LiveRequest(SaveStudy()).Run();
        await using Browser browser = await Browser.Open(live.Url);
        await browser.Page.SelectOptionAsync("#map-layer", "K");
        await browser.Page.Locator("#map").PressAsync("ArrowRight");
        await Expect(browser.Page.Locator("#map-patch")).ToContainTextAsync("Patch site 1: 100 individuals of 1 species");
        await browser.Page.ClickAsync("button.main");
        await Expect(browser.Page.Locator("#map-generation")).Not.ToHaveTextAsync("generation 0");
        Assert.Equal(0, await browser.Page.Locator("#slider-r").CountAsync());
        await browser.AssertClean();
    }

    private static Outcome Coevo(params string[] words) => Command.Coevo([.. words, "--no-report"]).Expect(0);

    private string SaveStudy()
    {
        string[] names = [Hostile, .. Enumerable.Range(1, 11).Select(i => $"site {i}")];
        Save("sites.csv", "name,K\n" + string.Concat(names.Select((name, i) => $"{name},{200 + 30 * i}\n")));
        Save(
            "routes.csv",
            "from,to,distance\n"
                + string.Concat(names.Select((name, i) => $"{name},{names[(i + 1) % 12]},1\n{name},{names[(i + 5) % 12]},3\n"))
        );
        Save(
            "weather.csv",
            "generation,patch,r\n" + string.Concat(names.Select((name, i) => $"0,{name},0.3\n{9 + i},{name},0.8\n"))
        );
        string keys = $"""
            seed = 1
            generations = 200
            patches = "sites.csv"
            routes = "routes.csv"
            drivers = "weather.csv"
            drivers_after = "repeat"
            dispersal_distance = 2
            migration_rate = 0.05
            ancestry = true
            event = [{"{"} at = 50, cull = 0.5, patch = "{Hostile}" {"}"}]

            """;
        return Save("study.toml", keys + Examples.Find("branching"));
    }
}

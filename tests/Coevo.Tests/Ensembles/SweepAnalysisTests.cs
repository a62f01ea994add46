using System.Text.Json.Nodes;
using System.Xml.Linq;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Results;

namespace Coevo.Tests.Ensembles;

/// <summary>What analyze, export, report, web, community and escape make of a sweep.</summary>
public class SweepAnalysisTests : Scratch
{
    private const string Grid =
        "run functional-response --seed 1 --warmup 200 --generations 3000 --replicates 3 --sweep resource=9000,3000,30000 "
        + "--sweep connectance=0.1,0.3";

    [Fact]
    [Trait("Tier", "Slow")]
    public void Tidy_tables_hold_each_set_with_errors_over_its_runs()
    {
        JsonArray runs = Sweep(Grid).Json["runs"]!.AsArray();
        Dictionary<string, string>[] summary =
        [
            .. Export(At("sweep"), "summary").Where(row => row["measure"] == "mean_diversity"),
        ];
        JsonArray groups = Command.Coevo("analyze", At("sweep"), "--json").Json["groups"]!.AsArray();
        Assert.Equal((6, 6), (summary.Length, groups.Count));
        foreach ((int set, JsonNode[] replicates) in runs.Chunk(3).Index())
        {
            double[] means = [.. replicates.Select(run => (double?)run["mean_diversity"]).OfType<double>()];
            Assert.Equal((3, means.Length), ((int)Number(summary[set]["runs"]), (int)Number(summary[set]["sampled"])));
            Assert.All(["resource", "connectance"], (string key) =>
                Assert.Equal(
                    [(double)replicates[0]["parameters"]![key], (double)groups[set]!["swept"]![key]],
                    [Number(summary[set][key]), Number(summary[set][key])]
                )
            );
            Assert.Equal(means.Mean(), Number(summary[set]["value"]), 1e-9);
            Assert.Equal(means.StandardDeviation() / Math.Sqrt(means.Length), Number(summary[set]["error"]), 1e-9);
            Assert.Equal(Value(groups[set]!["mean_diversity"]), Number(summary[set]["value"]));
        }

        Assert.Equal(
            runs.Select(run =>
                (
                    (string)run!["folder"],
                    $"{run["replicate"]}",
                    $"{run["seed"]}",
                    Math.Round((double?)run["mean_richness"] ?? 0, 9)
                )
            ),
            Export(At("sweep"), "runs")
                .Select(row => (row["run"], row["replicate"], row["seed"], Math.Round(Number("0" + row["mean_richness"]), 9)))
        );
        Assert.Equal(
            runs.Skip(6)
                .Take(3)
                .SelectMany(
                    run => Csv((string)run!["folder"], "series").Split('\n')[1..^1],
                    (run, line) => $"3000,0.1,{run!["folder"]},{line},{Path.GetFileName((string)run["folder"])}"
                ),
            Command
                .Coevo("export", At("sweep"), "series", "--where", "resource=3e3", "--where", "connectance=0.1")
                .Expect(0)
                .Output.Split('\n')[1..^1]
        );
        Assert.Contains("9000, 3000 or 30000", Command.Coevo("analyze", At("sweep"), "--where", "resource=1").Expect(2).Error);
        Assert.Contains("do not differ", Command.Coevo("analyze", At("sweep"), "--where", "fecundity=2").Expect(2).Error);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_pages_draw_each_measure_along_the_sweep_and_as_a_heat_map()
    {
        Sweep(Grid);
        Command.Coevo("report", At("sweep")).Expect(0);
        double[] means =
        [
            .. Export(At("sweep"), "summary")
                .Where(row => row["measure"] == "mean_population")
                .Select(row => Number(row["value"])),
        ];
        Assert.Equal(
            means,
            File.ReadLines(At("sweep/figures/sweep_mean_population.csv")).Skip(1).Select(line => Number(line.Split(',')[2]))
        );

        // The tiles are in the order of the sets. They lie by rising values, and a larger population is greener.
        XElement[] tiles =
        [
            .. XDocument
                .Load(At("sweep/figures/sweep_mean_population_map.svg"))
                .Descendants()
                .Where(element =>
                    element.Name.LocalName == "rect"
                    && element.Attribute("style") is not null
                    && (double)element.Attribute("width") is > 50 and < 200
                ),
        ];
        Assert.Equal(
            [2, 3, 0, 1, 4, 5],
            tiles
                .Index()
                .OrderBy(tile => (Math.Round((double)tile.Item.Attribute("x")), -(double)tile.Item.Attribute("y")))
                .Select(tile => tile.Index)
        );
        int[] greens =
        [
            .. tiles
                .Zip(means)
                .OrderBy(tile => tile.Second)
                .Select(tile => (int)Number(((string)tile.First.Attribute("style")).Split(',')[1])),
        ];
        Assert.Equal(greens.Order(), greens);
        Assert.True(greens[^1] - greens[0] > 200);

        JsonArray webs = Command.Coevo("web", At("sweep"), "--json", "--community", "full", "--out", At("sweep")).Expect(0).Json[
            "webs"
        ]!.AsArray();
        Assert.Equal(
            webs.Select(web =>
                $"{web!["swept"]!["resource"]},{web["swept"]!["connectance"]},{web["linkage_density"]},"
                + $"{web["errors"]!["linkage_density"]},{web["runs"]},{web["extinct"]}"
            ),
            File.ReadLines(At("sweep/figures/webs_sweep1_linkage_density_map.csv")).Skip(1)
        );
        Assert.EndsWith(
            "resource,connectance,community,runs,sampled,extinct,failed,unfinished,unstarted",
            File.ReadLines(At("sweep/webs.csv")).First()
        );
        foreach (string page in (string[])["report.html", "web.html"])
        {
            await using Browser browser = await Browser.Open(At($"sweep/{page}"));
            Assert.True(await browser.Page.Locator("figure[id$=_map] svg").CountAsync() >= 8);
            await browser.AssertClean();
        }
    }

    [Theory]
    [InlineData("--sweep model=mutualistic,predator-prey --sweep landscape=neutral,xor-sum", 4)]
    [InlineData("--sweep landscape_seed=1,2 --replicates 2", 2)]
    [InlineData("--sweep generations=1,500 --sweep fecundity=1,4 --sweep founders=1,2", 8)]
    [InlineData("--sweep carrying_capacity=inf,100 --set fecundity=2 --replicates 2", 2)]
    [Trait("Tier", "Slow")]
    public void Any_key_can_be_swept_and_every_table_has_its_column(string options, int sets)
    {
        Sweep(
            "run mutualistic --seed 1 --warmup 50 "
                + $"{(options.Contains("generations", StringComparison.Ordinal) ? "" : "--generations 500 ")}{options}"
        );
        string key = options.Split(' ', '=')[1];
        Assert.Equal(sets, Command.Coevo("analyze", At("sweep"), "--json").Expect(0).Json["groups"]!.AsArray().Count);
        Command.Coevo("analyze", At("sweep")).Expect(0);
        Command.Coevo("report", At("sweep")).Expect(0);
        Assert.Contains(key, File.ReadAllText(At("sweep/figures/sweep_mean_population.svg")));
        Assert.All(["summary", "runs", "snapshots", "periods"], (string table) =>
            Assert.Contains(key, Export(At("sweep"), table)[0].Keys)
        );
    }

    [Fact]
    public void Community_and_escape_answer_for_each_run_that_has_an_answer()
    {
        string[] folders = Sweep("run mutualistic --seed 1 --generations 500 --sweep fecundity=1,4 --replicates 2")
            .Each<string>("folder");
        Outcome all = Command.Coevo("community", At("sweep"), "--at", "4500", "--json").Expect(0);
        Assert.Equal(folders[2..], all.Each<string>("folder"));
        JsonObject last = all.Json["runs"]![1]!.AsObject();
        last.Remove("folder");
        Assert.Equal(Command.Coevo("community", folders[3], "--at", "4500", "--json").Json.ToJsonString(), last.ToJsonString());
        Assert.Contains($"Left out: {folders[0]}", all.Error);
        Assert.Equal(
            [3, 3],
            Command
                .Coevo("escape", At("sweep"), "--trials", "3", "--cap", "100", "--json", "--no-report")
                .Expect(0)
                .Each<int>("trials")
        );
        Command.Coevo("community", At("sweep"), "--at", "1e9").Expect(2);
    }

    private Outcome Sweep(string line) =>
        Command.Coevo([.. line.Split(' '), "--out", At("sweep"), "--json", "--no-report"]).Expect(0);
}

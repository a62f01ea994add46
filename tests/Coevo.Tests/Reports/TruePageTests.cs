using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coevo.Reports;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>Pages and summaries say only what their data show, and lead the reader on.</summary>
[Trait("Tier", "Slow")]
public partial class TruePageTests : Scratch
{
    private const string Pond = "prey,predator\nalgae,snail\nalgae,flea\nflea,roach\nsnail,roach\nroach,pike\nflea,pike\n";

    [Fact]
    public async Task The_panel_lists_species_by_abundance_and_its_command_answers_without_a_core()
    {
        string folder = Simulate("mutualistic seed=1 warmup=810000 generations=10240 snapshot_every=128 sample_every=16");
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        await page.FocusAsync("#previous-community");
        int outranked = 0;
        string coreless = null;
        for (int step = 0; step < 80; step++)
        {
            await page.Keyboard.PressAsync("Enter");
            string[][] rows = await page.EvaluateAsync<string[][]>(
                "[...document.querySelectorAll('#community tr[class]')].map((row) => [row.className, row.cells[1].textContent])"
            );
            double[] populations = [.. rows.Select(row => Results.Number(row[1]))];
            Assert.Equal(populations.OrderDescending(), populations);
            outranked += rows[0][0] == "outside" ? 1 : 0;
            coreless ??= rows[0][0] == "outside" ? await page.Locator("#community code").Last.InnerTextAsync() : null;
        }

        Assert.NotEqual(0, outranked);
        await Expect(page.Locator("#previous-community")).ToBeFocusedAsync();
        string[] words = [.. coreless.Split(' ').Skip(1).Select(word => word == "DIR" ? folder : word)];
        var commonest = StoredRun.Open(folder).ReadSnapshot((long)Results.Number(words[^1])).Species.MaxBy(one => one.Population);
        Assert.Contains(
            $"{commonest.Genome} ({commonest.Population:N0})",
            Command.Coevo(words).Expect(0).Output,
            StringComparison.Ordinal
        );

        // No line of the species figure begins or ends where the species is absent.
        var present = StoredRun
            .Open(folder)
            .Snapshots.SelectMany(one => one.Species, (one, species) => $"{species.Genome},{one.Generation}")
            .ToHashSet();
        string[][] lines = [.. File.ReadLines(At("run/figures/species.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.NotEmpty(lines);
        Assert.All(lines, line => Assert.Superset((HashSet<string>)[$"{line[0]},{line[1]}", $"{line[0]},{line[2]}"], present));
    }

    [Fact]
    public async Task A_large_core_keeps_its_labels_shows_that_rows_are_folded_and_names_the_command_for_its_web()
    {
        string folder = Simulate("adaptive-foraging seed=2 founders=500 warmup=512 generations=1024");
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        await page.ClickAsync("#all-species");
        string[] core = [.. await page.Locator("#community tr.core td:first-child").AllInnerTextsAsync()];
        Assert.True(core.Length > 24);
        Assert.Equivalent(core, await page.Locator("#community .web [data-species] text").AllTextContentsAsync());
        await Expect(page.Locator("#community .matrix text")).ToHaveCountAsync(2 * core.Length);
        await page.ClickAsync("#all-species");
        await Expect(page.Locator("#community tr[class]:visible")).ToHaveCountAsync(12);

        string command = await page.Locator("#community code").First.InnerTextAsync();
        Command
            .Coevo([
                .. command
                    .Split(' ')
                    .Skip(1)
                    .Select(word =>
                        word switch
                        {
                            "DIR" => folder,
                            "web.csv" => At(word),
                            _ => word,
                        }
                    ),
            ])
            .Expect(0);
        await Expect(page.Locator("#community .web path"))
            .ToHaveCountAsync(File.ReadLines(At("web.csv")).Skip(1).Count(line => line.Split(',')[1] != ""));

        string time = await page.InnerTextAsync("#community-time");
        await page.ClickAsync("#zoom-in");
        await page.DblClickAsync("#pane-diversity .u-over");
        await Expect(page.Locator("#range")).ToHaveTextAsync("generations 512 to 1,536");
        await Expect(page.Locator("#community-time")).ToHaveTextAsync(time);
        await Expect(page.Locator("#timeline > p")).ToContainTextAsync("one sample in 16 generations, so a briefer dip");
        await browser.AssertClean();
    }

    [Fact]
    public async Task A_grid_that_breaks_up_is_not_called_quiet_and_its_map_holds_a_patch()
    {
        string parent = Simulate("mutualistic seed=1");
        Command
            .Coevo(
                "fork",
                parent,
                "--set",
                "grid=8x8",
                "--set",
                "migration_rate=0.001",
                "--generations",
                "2^13",
                "--seed",
                "3",
                "--out",
                At("grid")
            )
            .Expect(0);
        await using Browser browser = await Browser.Open(At("grid/report.html"));
        IPage page = browser.Page;
        double[] diversity = [.. Rows(At("grid"), "series").Select(row => row["diversity"])];
        string story = await page.InnerTextAsync(".story");
        Match change = Change().Match(story);
        Assert.Equal(diversity[..16].Average(), Results.Number(change.Groups[1].Value), 0.5);
        Assert.Equal(diversity[^16..].Average(), Results.Number(change.Groups[2].Value), 0.5);
        Assert.DoesNotMatch("was quiet|no trend", story);
        await Expect(page.Locator(".headlines")).Not.ToContainTextAsync("quiet");

        await Expect(page.Locator("#map-columns")).ToHaveTextAsync("01234567");
        await Expect(page.Locator("#map-scale span").Last).ToHaveTextAsync("8,192");
        await page.ClickAsync("#map", new() { Position = new() { X = 5, Y = 5 } });
        await page.HoverAsync("#map");
        await page.Locator("#map-time").PressAsync("Home");
        await Expect(page.Locator("#map-patch code")).ToHaveTextAsync("coevo community DIR --patch 0,7 --at 0");
        await page.Locator("#map").PressAsync("ArrowLeft");
        await Expect(page.Locator("#map-patch")).ToContainTextAsync("Patch 7,7");
        await browser.AssertClean();
    }

    [Fact]
    public async Task A_response_tells_a_measured_recovery_from_one_that_takes_no_time_and_its_figures_zoom()
    {
        string parent = Simulate("predator-prey seed=1 warmup=0 generations=3e5");
        string[] events = ["--event", "at=100, cull=0.9", "--event", "at=600, cull=0.5"];
        Command
            .Coevo(["fork", parent, .. events, "--controls", "--replicates", "4", "--seed", "1", "--out", At("fork")])
            .Expect(0);
        JsonNode response = Command.Coevo("analyze", At("fork"), "--json").Expect(0).Json["groups"][0]["response"];
        await using Browser browser = await Browser.Open(At("fork/report.html"));
        IPage page = browser.Page;
        string story = await page.Locator(".story").First.InnerTextAsync();
        bool[] known =
        [
            .. ((string[])["population", "diversity"])
                .Select(name => response[$"{name}_recovery_time"])
                .Select(time => (double?)time["error"] < (double)time["value"]),
        ];
        Assert.Equal([true, false], known);
        Assert.Matches(
            @"population fell by [0-9.]+%, and was back [0-9.]+ ± [0-9.]+ gen[a-z ]+\. The diversity fell .* already back",
            story
        );
        await Expect(page.Locator("#pane-response_population .legend")).ToContainTextAsync("recovery");
        await Expect(page.Locator("#pane-response_diversity .legend")).ToContainTextAsync("recovery");
        Assert.Contains("events,99,1,", File.ReadAllText(At("fork/figures/response_population.csv")), StringComparison.Ordinal);

        string whole = await page.InnerTextAsync("#response-range");
        await page.ClickAsync("#response-zoom-in");
        await Expect(page.Locator("#response-range")).Not.ToHaveTextAsync(whole);
        await browser.AssertClean();
    }

    [Fact]
    public async Task A_sweep_starts_with_its_whole_table_leads_to_its_runs_and_is_repeated_by_one_command()
    {
        string[] sweep = ["--sweep", "resource=1000,2000,4000", "--sweep", "mutation_rate=0.001,0.002", "--replicates", "2"];
        Command
            .Coevo([
                "run",
                "predator-prey",
                "--warmup",
                "4096",
                "--generations",
                "4096",
                .. sweep,
                "--seed",
                "1",
                "--out",
                At("sweep"),
            ])
            .Expect(0);
        await using (
            Browser browser = await Browser.Open(
                At("sweep/report.html"),
                new()
                {
                    ViewportSize = new() { Width = 1280, Height = 800 },
                }
            )
        )
        {
            IPage page = browser.Page;
            await Expect(page.Locator("table").First).ToBeInViewportAsync(new() { Ratio = 1 });
            Assert.Equal(["coevo run spec.toml"], (await page.Locator(".command").AllTextContentsAsync()).Distinct());
            await Expect(page.Locator("#runs li")).ToHaveCountAsync(12);
            await Expect(page.Locator("#runs a")).ToHaveCountAsync(6);
            await browser.AssertClean();
            await page.Locator("#runs a").Last.ClickAsync();
            await Expect(page.Locator("#community-time")).ToHaveTextAsync("Generation 8,192");
            await Expect(page.Locator("h1")).ToContainTextAsync("resource = 4000, mutation_rate = 0.002");
            await page.GetByText("All the runs").ClickAsync();
            await Expect(page.Locator("h1")).ToHaveTextAsync("predator-prey: 6 parameter sets");
        }

        Command.Coevo("run", At("sweep/spec.toml"), "--out", At("again")).Expect(0);
        AssertSameRuns(At("sweep"), At("again"), 12);

        JsonNode[] webs =
        [
            .. Command
                .Coevo("web", At("sweep"), Save("pond.csv", Pond), "--out", At("webs"), "--json")
                .Expect(0)
                .Json["webs"]
                .AsArray(),
        ];
        JsonNode[] ranked = [.. webs.SkipLast(1).OrderBy(web => (double)web["distances"]["pond.csv"]["distance"])];
        Assert.Equal(Enumerable.Range(1, 12), ranked.Select(web => (int)web["distances"]["pond.csv"]["rank"]));
        await using Browser phone = await Browser.Open(
            At("webs/web.html"),
            new()
            {
                ViewportSize = new() { Width = 360, Height = 740 },
            }
        );
        await Expect(phone.Page.Locator(".story")).ToContainTextAsync($"The nearest is {ranked[0]["name"]},");
        await Expect(phone.Page.Locator(".story")).ToContainTextAsync("The niche model lies at");
        await Expect(phone.Page.Locator("table").First.Locator("tr")).ToHaveCountAsync(1 + 8);
        ILocator measures = phone.Page.Locator("[id^=webs_sweep]:not([id*=real]):not([id$=_map]) svg");
        Assert.All(await measures.AllTextContentsAsync(), text => Assert.Contains("pond.csv", text, StringComparison.Ordinal));
        await phone.Page.ClickAsync("summary");
        await phone
            .Page.Locator("details .sheet")
            .First.EvaluateAsync("sheet => { sheet.scrollIntoView(); sheet.scrollLeft = 400; }");
        await Expect(phone.Page.Locator("details .sheet td").First).ToBeInViewportAsync(new() { Ratio = 0.99f });
        await phone.AssertClean();
    }

    [Fact]
    public void A_value_keeps_its_colour_where_another_has_no_data_and_the_legend_names_its_key()
    {
        static SetSummary Point(double resource, double rate) =>
            new(
                [("resource", resource), ("mutation_rate", rate)],
                new Outcomes { Runs = 1 },
                new() { ["all"] = new Estimate(resource, null), ["some"] = rate > 0.1 ? new Estimate(resource, null) : null }
            );
        SetSummary[] points = [.. ((double[])[1, 2, 3]).SelectMany(_ => (double[])[0.1, 0.2], Point)];
        Figure[] figures = [.. new SweepFigures(points).Create(["all", "some"], "").Where(figure => figure.Tiles.Count == 0)];
        Assert.All(figures, figure =>
            Assert.Equal(Colour.Vermillion, figure.Curves.Single(curve => curve.Label == "mutation_rate = 0.2").Colour)
        );
        Assert.Contains("mutation_rate = 0.2", SvgFigure.Draw(figures[1]).File, StringComparison.Ordinal);
    }

    [Fact]
    public void The_distance_of_two_webs_is_the_mean_of_their_eight_scaled_differences()
    {
        static Dictionary<string, Estimate> MeasuresOf(FoodWeb web) =>
            WebMeasures
                .Names.Zip(new WebMeasures(web).Values)
                .ToDictionary(one => one.First, one => double.IsFinite(one.Second) ? new Estimate(one.Second, null) : null);
        var pair = MeasuresOf(new FoodWeb(2, [new(1, 0)]));
        var chain = MeasuresOf(new FoodWeb(3, [new(1, 0), new(2, 1)]));

        // The species are 2 and 3, the links of each 1/2 and 2/3, the levels 3/2 and 2, the chains 1/2 and 1, the basal and the
        // top shares 1/2 and 1/3, and the correlations -1 and -1/2. Neither has an omnivore.
        double expected = (1.0 / 5 + 1.0 / 7 + 1.0 / 7 + 1.0 / 3 + 1.0 / 6 + 1.0 / 6 + 0 + 1.0 / 4) / 8;
        Assert.Equal(expected, WebDistance.Between(pair, chain).Value, 1e-12);
        Assert.Equal(new Estimate(0, null), WebDistance.Between(chain, chain));
    }

    [GeneratedRegex("diversity went from ([0-9.]+) to ([0-9]+(?:\\.[0-9]+)?)")]
    private static partial Regex Change();
}

using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coevo.Reports;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>The report in a real browser.</summary>
[Trait("Tier", "Slow")]
public partial class PageTests : Scratch
{
    [Theory]
    [InlineData("mutualistic seed=1 generations=3e5", 6)]
    [InlineData("predator-prey seed=1 warmup=2e4 generations=4e4", 6)]
    [InlineData("functional-response seed=1 warmup=0 generations=2e4", 6)]
    [InlineData("adaptive-foraging seed=2 founders=500 warmup=0 generations=2000", 6)]
    [InlineData("mutualistic seed=1 genome_length=64 generations=20", 3)]
    [InlineData("functional-response seed=1 fecundity=1", 3)]
    [InlineData("functional-response seed=1 fecundity=1 founder_size=1 resource=0.001 warmup=0", 2)]
    public async Task The_page_draws_every_figure_without_errors_or_requests(string line, int panes)
    {
        await using Browser browser = await Browser.Open(Report.Write(Simulate(line)));
        await Expect(browser.Page.Locator("#community h3").First).ToContainTextAsync("Generation");
        int[] inked = await browser.Page.EvaluateAsync<int[]>(
            """
            [...document.querySelectorAll("canvas")].map((canvas) =>
              canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter((byte) => byte > 0).length)
            """
        );
        Assert.Equal(panes, inked.Count(bytes => bytes > 1000));
        await browser.AssertClean();
    }

    [Fact]
    public async Task The_pages_of_experiments_are_clean_and_clip_no_label_in_a_wide_font()
    {
        string run = Simulate("functional-response seed=3 warmup=0 generations=2e4");
        Command.Coevo("escape", run, "--trials", "5", "--cap", "1e4").Expect(0);
        Command.Coevo("landscape", run, "--communities", "5").Expect(0);
        foreach (string page in (string[])[Report.Write(run), At("run/landscape.html"), At("run/escape-20000/report.html")])
        {
            await using Browser browser = await Browser.Open(page);
            await browser.Page.AddStyleTagAsync(new() { Content = "svg text { font-family: 'DejaVu Sans' }" });
            double[] room = await browser.Page.EvaluateAsync<double[]>(
                """
                [...document.querySelectorAll(".figures g[clip-path] > text")].map((text) => {
                  const clip = document.querySelector(text.parentNode.getAttribute("clip-path").slice(4, -1) + " rect");
                  return clip.x.baseVal.value + clip.width.baseVal.value
                    - text.transform.baseVal[0].matrix.e - text.getBBox().x - text.getBBox().width;
                })
                """
            );
            Assert.True(room.Min() > -0.5, page);
            await browser.AssertClean();
        }
    }

    [Fact]
    public async Task The_reader_jumps_from_quake_to_quake_and_the_pages_of_trees_and_forecasts_are_clean()
    {
        string folder = Simulate("mutualistic seed=1 generations=1e5 ancestry=true");
        string[] starts = [.. Results.Export(folder, "quakes").Select(row => $"{Results.Number(row["start"]):N0}")];
        await using Browser browser = await Browser.Open(Report.Write(folder));
        await Expect(browser.Page.Locator("#ancestry_muller polygon").First).ToBeAttachedAsync();
        await Expect(browser.Page.Locator("#range")).ToHaveTextAsync("generations 4,096 to 104,096");
        foreach (
            (string button, int quake) in (IEnumerable<(string, int)>)
                [("next", 0), ("next", 1), ("previous", 0), ("previous", starts.Length - 1)]
        )
        {
            await browser.Page.ClickAsync($"#{button}-quake");
            await Expect(browser.Page.Locator("#turnover h3"))
                .ToContainTextAsync($"Quake {quake + 1} of {starts.Length}, in generation {starts[quake]}");
        }

        await Expect(browser.Page.Locator("#range")).Not.ToContainTextAsync("generations 4,096");
        await browser.AssertClean();
        foreach (string command in (string[])["tree", "forecast"])
        {
            Command.Coevo(command, folder).Expect(0);
            await using Browser other = await Browser.Open(At($"run/{command}.html"));
            await Expect(other.Page.Locator("figure svg")).ToHaveCountAsync(3);
            await other.AssertClean();
        }
    }

    [Fact]
    public async Task Dragging_zooms_all_figures_and_a_click_shows_the_community_of_that_time()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=4e5");
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        ILocator plot = page.Locator("#pane-diversity .u-over");
        Task<string> Picture(string pane) =>
            page.Locator($"#pane-{pane} canvas").EvaluateAsync<string>("canvas => canvas.toDataURL()");
        await Expect(page.Locator("#range")).ToHaveTextAsync("generations 0 to 400,000");
        string before = await Picture("species");

        LocatorBoundingBoxResult box = (await plot.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(box.X + 0.25f * box.Width, box.Y + 50);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + 0.5f * box.Width, box.Y + 50, new() { Steps = 5 });
        await page.Mouse.UpAsync();
        double[] range = Numbers(await page.InnerTextAsync("#range"));
        Assert.Equal(1e5, range[0], 1000.0);
        Assert.Equal(2e5, range[1], 1000.0);
        Assert.NotEqual(before, await Picture("species"));
        await Expect(page.Locator("#community h3").First).ToContainTextAsync("Generation 400,000");

        // The other figure has followed, so its middle is the middle of the new range.
        await page.Locator("#pane-population .u-over").ClickAsync();
        double generation = Numbers(await page.Locator("#community h3").First.InnerTextAsync())[0];
        Assert.Equal(1.5e5, generation, 1500.0);
        JsonNode solved = Command.Coevo("community", folder, "--at", $"{generation}", "--json").Expect(0).Json;
        double[][] rows = [.. (await page.Locator("#community tr.core").AllInnerTextsAsync()).Select(Numbers)];
        Assert.Equal(solved["fixed_point"]!.AsObject().Select(species => species.Key), rows.Select(row => $"{row[0]}"));
        Assert.All(rows, row => Assert.Equal((double)solved["fixed_point"]![$"{row[0]}"]!, row[2], 0.6));
        Assert.Equal(StoredRun.Open(folder).ReadSnapshot((long)generation)!.Species.Max(one => one.Population), rows[0][1]);
        await Expect(page.Locator("#community svg rect[data-tooltip]")).ToHaveCountAsync(rows.Length * (rows.Length - 1));

        await page.ClickAsync("#whole");
        await Expect(page.Locator("#range")).ToHaveTextAsync("generations 0 to 400,000");
        await browser.AssertClean();
    }

    [Fact]
    public async Task On_a_dark_phone_the_page_fits_and_answers_to_taps()
    {
        var phone = new BrowserNewPageOptions
        {
            ViewportSize = new() { Width = 360, Height = 740 },
            HasTouch = true,
            IsMobile = true,
            ColorScheme = ColorScheme.Dark,
        };
        await using Browser browser = await Browser.Open(
            Report.Write(Simulate("predator-prey seed=1 warmup=0 generations=5e4")),
            phone
        );
        IPage page = browser.Page;
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(20, 23, 27)");
        await Expect(page.Locator("#lifetimes text").First).ToHaveCSSAsync("fill", "rgb(230, 233, 236)");
        await Expect(page.Locator("#range")).ToHaveTextAsync("generations 0 to 50,000");
        await page.TapAsync("#zoom-in");
        await Expect(page.Locator("#range")).ToHaveTextAsync("generations 15,000 to 35,000");
        await page.TapAsync("#pane-diversity .u-over");
        Assert.Equal(25_000, Numbers(await page.Locator("#community h3").First.InnerTextAsync())[0], 500.0);
        await browser.AssertClean();
    }

    [Fact]
    public async Task Names_that_look_like_markup_stay_text()
    {
        string[] names = ["<script>", "</script><img src=x onerror=alert(1)>", "{{ title }} & <!--"];
        string spec = ((string[])["grass", "trèfle", "hare"])
            .Zip(names)
            .Aggregate(Specs.GrassCloverHare, (text, name) => text.Replace(name.First, name.Second, StringComparison.Ordinal));
        Command.Coevo("run", Save("spec.toml", spec), "--out", At("run")).Expect(0);
        await using Browser browser = await Browser.Open(At("run/report.html"));
        await Expect(browser.Page.Locator("#community tr")).ToHaveCountAsync(4);
        Assert.Equivalent(names, await browser.Page.Locator("#community td:first-child").AllTextContentsAsync());
        Assert.Equal(File.ReadAllText(At("run/spec.toml")), await browser.Page.TextContentAsync("details pre"));
        await Expect(browser.Page.Locator("script, img")).ToHaveCountAsync(2);
        await browser.AssertClean();
    }

    private static double[] Numbers(string text) =>
        [.. Number().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"[0-9][0-9,]*(\.[0-9]+)?")]
    private static partial Regex Number();
}

using System.Text.RegularExpressions;
using Coevo.Reports;
using Microsoft.Playwright;
using static Coevo.Tests.Results;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>Pages name who left, who came and who descends from whom, on a laptop and on a phone.</summary>
[Trait("Tier", "Slow")]
public class StoryPageTests : Scratch
{
    [Fact]
    public async Task Every_quake_of_a_long_run_names_the_species_of_its_row_and_shows_its_own_successor()
    {
        string folder = Simulate("mutualistic seed=4");
        var quakes = Export(folder, "quakes").ToArray();
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        await Expect(page.Locator("#community-time")).ToContainTextAsync("Generation");
        await page.FocusAsync("#next-quake");
        int withSnapshot = 0;
        foreach ((int i, var quake) in quakes.Index())
        {
            await page.Keyboard.PressAsync("Enter");
            string heading = $"Quake {i + 1} of {quakes.Length}, in generation {Number(quake["start"]):N0}";
            Assert.Equal([heading, quake["lost"], quake["gained"]], await browser.ShownQuake());

            string shown = await page.TextContentAsync("#community-time");
            if (shown != "The new community")
            {
                double next = i + 1 < quakes.Length ? Number(quakes[i + 1]["start"]) : double.MaxValue;
                Assert.InRange(Number(shown.Split(' ')[1]), Number(quake["end"]), next - 1);
                withSnapshot++;
            }
        }

        Assert.InRange(withSnapshot, 100, quakes.Length - 100);
        await browser.AssertClean();
    }

    [Fact]
    public async Task Each_line_of_the_tree_names_its_species_and_leads_to_its_row_of_the_lineages()
    {
        string folder = Simulate("predator-prey seed=1 warmup=0 generations=65536 ancestry=true");
        var lineages = Export(folder, "lineages").ToDictionary(row => row["id"]);
        Command.Coevo("tree", folder).Expect(0);
        await using Browser browser = await Browser.Open(At("run/tree.html"));
        IPage page = browser.Page;
        string[][] lines = await page.EvaluateAsync<string[][]>(
            """
            [...document.querySelectorAll("#tree .tooltips path")].map((line) => {
              const row = document.querySelector(line.closest("a").getAttribute("href"));
              return [line.dataset.tooltip, ...[...row.cells].map((cell) => cell.textContent.replaceAll(",", ""))];
            })
            """
        );
        Assert.All(lines, line =>
        {
            var row = lineages[line[1]];
            Assert.StartsWith($"Species {row["genome"]}, lineage {row["id"]},", line[0]);
            Assert.Equal([row["genome"], row["parent"] == "" ? "none" : row["parent"]], line[2..4]);
            Assert.Equal([row["arrival"], row["lifetime"], row["peak_population"]], line[5..]);
        });
        string[][] drawn = [.. File.ReadLines(At("run/figures/tree.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.Equal(drawn.Select(row => row[0]).Order(), lines.Select(line => line[1]).Distinct().Order());
        Assert.Equal(24, drawn.Count(row => row[3] == "true"));

        LocatorBoundingBoxResult longest = await page.Locator("#tree [data-tooltip^='Species 988194,']").Last.BoundingBoxAsync();
        await page.Mouse.MoveAsync(longest.X + longest.Width / 2, longest.Y + longest.Height / 2);
        await Expect(page.Locator("#tooltip")).ToContainTextAsync("Species 988194");
        await page.Mouse.DownAsync();
        await page.Mouse.UpAsync();
        await Expect(page.Locator("tr:target td").Nth(1)).ToHaveTextAsync("988194");
        await Expect(page.Locator("tr:target")).ToBeInViewportAsync();
        await browser.AssertClean();
    }

    [Fact]
    public async Task Pointing_at_a_line_names_its_species_or_its_curve()
    {
        Command.Coevo("run", Save("spec.toml", Specs.GrassCloverHare), "--seed", "1", "--out", At("run")).Expect(0);
        await using Browser browser = await Browser.Open(At("run/report.html"));
        string[] species = [.. (await browser.NamesAlong("species", 0.5)).Select(name => name.Split(',')[0]).Distinct()];
        Assert.Equivalent((string[])["Species grass", "Species trèfle", "Species hare"], species, strict: true);
        Assert.Contains(await browser.NamesAlong("population", 0.5), name => Regex.IsMatch(name, "^producers: .* in generation"));
    }

    [Fact]
    public async Task One_finger_chooses_a_stretch_of_time_and_two_fingers_zoom()
    {
        string folder = Simulate("mutualistic seed=1 warmup=0 generations=1e5");
        await using Browser browser = await Browser.Open(Report.Write(folder), Browser.Phone);
        ILocator plot = browser.Page.Locator("#pane-diversity .u-over");
        async Task AssertShown(double from, double to)
        {
            string[] words = (await browser.Page.InnerTextAsync("#range")).Split(' ');
            Assert.Equal(from, Number(words[1]), 1500.0);
            Assert.Equal(to, Number(words[3]), 1500.0);
        }

        await browser.Stroke(plot, (0.2, 0.5, 0.6, 0.5));
        await AssertShown(20_000, 60_000);
        await browser.Stroke(plot, (0.3, 0.5, 0.1, 0.5), (0.7, 0.5, 0.9, 0.5));
        await AssertShown(30_000, 50_000);
    }

    [Fact]
    public async Task On_a_phone_no_kind_of_page_has_text_under_ten_pixels_or_a_figure_without_a_caption()
    {
        string run = Simulate("predator-prey seed=1 warmup=0 generations=2e4 ancestry=true");
        string counts = Save("counts.csv", "count\n212\n95\n61\n33\n20\n12\n9\n5\n3\n2\n1\n1\n1\n");
        string[] commands =
        [
            $"report|{run}",
            $"tree|{run}",
            $"landscape|{run}|--communities|5",
            $"escape|{run}|--trials|4|--cap|2000",
            $"run|mutualistic|--seed|6|--generations|2^17|--replicates|3|--out|{At("many")}",
            $"forecast|{At("many")}",
            $"fork|{run}|--event|at=100, cull=0.9|--controls|--replicates|3|--seed|1|--out|{At("fork")}",
            $"web|{At("fork")}|{Save("pond.csv", "prey,predator\na,b\na,c\nb,d\nc,d\n")}|--out|{At("webs")}",
            $"run|gaia|--seed|1|--generations|300|--set|grid=2x2|--set|migration_rate=0.01|--out|{At("grid")}",
            $"batch|neutral|--draw|mutation_rate=uniform(3e-4, 3e-2)|--runs=400|--generations=200|--seed=1|--out|{At("prior")}",
            $"infer|{counts}|{At("prior")}|--out|{At("fitted")}",
        ];
        Array.ForEach(commands, command => Command.Coevo(command.Split('|')).Expect(0));
        string[] pages = Directory.GetFiles(Root, "*.html", SearchOption.AllDirectories);
        Assert.InRange(pages.Length, commands.Length, 20);
        await using Browser browser = await Browser.Open(pages[0], Browser.Phone);
        foreach (string page in pages)
        {
            await browser.Page.GotoAsync(new Uri(page).AbsoluteUri);
            Assert.True(await browser.SmallestText() >= 10, page);
            Assert.Equal(390, await browser.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            await Expect(browser.Page.Locator("figure:not(.map):not(:has(.caption)), .caption:empty")).ToHaveCountAsync(0);
        }
    }
}

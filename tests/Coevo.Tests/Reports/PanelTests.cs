using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Coevo.Reports;
using Microsoft.Playwright;

namespace Coevo.Tests;

/// <summary>The community that a click on the report shows is the one of the command for that time.</summary>
[Trait("Tier", "Slow")]
public class PanelTests : Scratch
{
    [Theory]
    [InlineData("predator-prey generations=32768")]
    [InlineData("adaptive-foraging generations=8192 snapshot_every=64 founders=100")]
    [InlineData("gaia generations=2048")]
    [InlineData("thermal-niches generations=4096")]
    public async Task The_panel_equals_the_command_at_every_click(string line)
    {
        string folder = Simulate($"{line} seed=1 warmup=0");
        long end = StoredRun.Open(folder).Generations;
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        ILocator plot = page.Locator("#pane-population .u-over");
        await plot.ScrollIntoViewIfNeededAsync();
        LocatorBoundingBoxResult box = await plot.BoundingBoxAsync();
        long interval = StoredRun.Open(folder).Spec.Get(SpecKeys.SnapshotEvery);
        HashSet<string> seen = [];

        // The clicks lie midway between two snapshots, so that the width of a pixel does not matter.
        for (long time = 2 * interval + interval / 2; time < end; time += end / 32)
        {
            await page.Mouse.ClickAsync(box.X + box.Width * time / end, box.Y + box.Height / 2);
            JsonNode solved = Command.Coevo("community", folder, "--at", $"{time}", "--json").Expect(0).Json;
            string facts = await page.Locator("#community-facts").InnerTextAsync();
            string[][] rows = await page.EvaluateAsync<string[][]>(
                "[...document.querySelectorAll('#community tr:not(.outside)')].map((row) => [...row.cells].map((cell) => cell.textContent))"
            );

            Assert.Equal((long)solved["generation"], Shown(await page.InnerTextAsync("#community-time"), "Generation "));
            Assert.Equal(solved["residents"].AsArray().GetValues<string>().Order(), rows[1..].Select(row => row[0]).Order());
            Assert.Equal(
                (bool?)solved["feasible"] == true && (bool?)solved["stable"] == true,
                facts.Contains("Its fixed point is stable")
            );
            AssertShows(solved["spectral_radius"], Shown(facts, "spectral radius "));
            int column = Array.IndexOf(rows[0], "fixed point");
            Assert.All(rows[1..], row => AssertShows(solved["fixed_point"]?[row[0]], column < 0 ? null : Shown(row[column], "")));
            seen.Add($"{solved["fixed_point"]}");
        }

        Assert.InRange(seen.Count, 4, 32);
        await browser.AssertClean();
    }

    /// <summary>The page shows four digits.</summary>
    private static void AssertShows(JsonNode exact, double? shown)
    {
        Assert.Equal(exact is null, shown is null);
        Assert.Equal((double?)exact ?? 0, shown ?? 0, 1e-3 * Math.Abs(shown ?? 0) + 1e-9);
    }

    private static double? Shown(string text, string label) =>
        Regex.Match(text, label + @"(-?[\d,]+\.?\d*)") is { Success: true } match
            ? Results.Number(match.Groups[1].Value.Replace(",", ""))
            : null;
}

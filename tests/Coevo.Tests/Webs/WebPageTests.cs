using Coevo.Reports;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Coevo.Tests;

/// <summary>Drawn food webs, in a real browser.</summary>
[Trait("Tier", "Slow")]
public class WebPageTests : Scratch
{
    [Fact]
    public async Task A_comparison_draws_each_web_and_keeps_names_as_text()
    {
        string file = Save("<b>.csv", "prey,predator\n<script>,=cod\n=cod,</svg><img src=x>\n<script>,seal\n");
        Command.Coevo("web", file, Simulate("predator-prey seed=1 warmup=0 generations=2e4"), "--out", At("out")).Expect(0);
        await using Browser browser = await Browser.Open(At("out/web.html"));
        IPage page = browser.Page;
        await Expect(page.Locator("svg.web")).ToHaveCountAsync(3);
        await Expect(page.Locator("#webs_generality")).ToContainTextAsync("niche model");
        await Expect(page.Locator("script, img, h2 b")).ToHaveCountAsync(1);
        Assert.Contains("'=cod", File.ReadAllText(At("out/figures/web1.csv")), StringComparison.Ordinal);

        await page.Locator("#web1 [data-species]", new() { HasText = "<script>" }).Locator("circle").HoverAsync();
        await Expect(page.Locator("#web1 path.lit")).ToHaveCountAsync(2);
        await Expect(page.Locator("#web1 [data-species].lit")).ToHaveCountAsync(3);
        await browser.AssertClean();
    }

    [Theory]
    [InlineData(55, "Gammarus wilkitzkii")]
    [InlineData(55, "GAMMARUS WILKITZKII")]
    [InlineData(150, "Gammarus wilkitzkii")]
    public async Task No_species_or_label_covers_another_and_higher_levels_stand_higher(int species, string name)
    {
        FoodWeb links = new NicheModel(species, 8 * species, 1).Draw(1).Single();
        var web = new NamedWeb(
            links,
            [.. Enumerable.Range(0, species).Select(i => new Taxon($"{name} {i}", 1 + i % 7))]
        );
        await using Browser browser = await Browser.Open(
            Save("web.html", $"<!doctype html><meta charset=utf-8>{new WebDrawing(web, small: false).Draw()}")
        );
        double[][] boxes = await browser.Page.EvaluateAsync<double[][]>(
            """
            [...document.querySelectorAll("[data-species] circle, [data-species] text")]
              .map((part) => part.getBBox()).map((box) => [box.x, box.y, box.width, box.height])
            """
        );
        Assert.Equal(2 * species, boxes.Length);
        bool Overlap(double[] one, double[] other, int axis) =>
            Math.Min(one[axis] + one[axis + 2], other[axis] + other[axis + 2]) - Math.Max(one[axis], other[axis]) > 2;
        Assert.All(
            boxes.Index(),
            box =>
                Assert.DoesNotContain(boxes.Take(box.Index), other => Overlap(box.Item, other, 0) && Overlap(box.Item, other, 1))
        );

        (double Level, double Y)[] places = [.. new TrophicLevels(links).Levels.Select((level, i) => (level, boxes[2 * i][1]))];
        Assert.All(places, place => Assert.DoesNotContain(places, other => other.Level > place.Level + 1.5 && other.Y > place.Y));
    }

    [Fact]
    public async Task The_report_of_a_feeding_model_shows_the_web_at_the_clicked_time()
    {
        string folder = Simulate("predator-prey seed=1 warmup=0 generations=5e4");
        await using Browser browser = await Browser.Open(Report.Write(folder));
        IPage page = browser.Page;
        await page.ClickAsync("#pane-diversity .u-over");
        string generation = string.Concat((await page.Locator("#community h3").First.InnerTextAsync()).Where(char.IsDigit));
        var web = Command.Coevo("web", folder, "--at", generation, "--community", "core", "--json").Expect(0).Json["webs"]![0]!;
        await Expect(page.Locator("#community .web circle")).ToHaveCountAsync((int)(double)web["species"]!);
        await Expect(page.Locator("#community .web path")).ToHaveCountAsync((int)(double)web["links"]!);

        string largest = await page.Locator("#community td").First.InnerTextAsync();
        Assert.StartsWith(
            largest,
            await page.EvaluateAsync<string>(
                "[...document.querySelectorAll('.web circle')].sort((a, b) => b.r.baseVal.value - a.r.baseVal.value)[0].parentNode.textContent"
            ),
            StringComparison.Ordinal
        );
        await browser.AssertClean();
    }
}

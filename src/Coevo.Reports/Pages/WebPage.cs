using System.Text.Json.Nodes;
using Coevo.Reports.Drawing;
using Coevo.Reports.Figures;
using Coevo.Reports.Summaries;
using static Coevo.Reports.Pages.Page;

namespace Coevo.Reports.Pages;

/// <summary>The page that compares food webs, with its figures and its table.</summary>
internal static class WebPage
{
    private const string PageFile = "web.html";
    private const int MostDrawings = 40;

    /// <summary>Returns the path of the page.</summary>
    public static string Write(ComparedWeb[] webs, string target)
    {
        var files = new ReportFolder(target);
        files.Add("webs.csv", WebSummary.Data(webs));
        var model = new JsonObject
        {
            ["title"] = webs is [ComparedWeb only] ? only.Name : Wording.Count(webs.Length, "food web"),
            ["tables"] = Tables(WebSummary.Tables(webs)),
            ["figures"] = Page.Figures(
                WebFigures.Overlaid(webs).Select(figure => figure with { Name = $"webs_{figure.Name}" }),
                files
            ),
            ["sweeps"] = Page.Figures(
                webs.Where(web => web.Point is not null).GroupBy(web => (web.Source, web.Scope)).SelectMany(SweepOf),
                files
            ),
            ["webs"] = ListOf(webs.Index(), web =>
                Section(web.Item, Invariant($"web{web.Index + 1}"), web.Index < MostDrawings, files)
            ),
            ["script"] = Asset("web.js"),
        };
        files.Add(PageFile, Render("web.liquid", model));
        files.Save("webs");
        return Path.Combine(target, PageFile);
    }

    /// <summary>Of one kind of web in one folder.</summary>
    private static IEnumerable<Figure> SweepOf(IEnumerable<ComparedWeb> webs, int index)
    {
        string scope = WebComparison.NameOf(webs.First().Scope!.Value);
        return SweepFigures
            .Create([.. webs.Select(web => web.Point!)], WebSummary.MainMeasures, Invariant($"webs_sweep{index + 1}_"))
            .Select(figure => figure with { Title = $"{figure.Title}, {scope} web" });
    }

    private static JsonObject Section(ComparedWeb web, string prefix, bool shown, ReportFolder files)
    {
        var section = new JsonObject
        {
            ["name"] = web.Name,
            ["account"] = string.Join(' ', WebSummary.Account(web)),
            ["figures"] = Page.Figures(
                shown ? WebFigures.Create(web).Select(figure => figure with { Name = $"{prefix}_{figure.Name}" }) : [],
                files
            ),
        };
        if (!shown || !WebDrawing.CanDraw(web.Measured.Web))
        {
            section["undrawn"] =
                !shown ? Invariant($"Only the first {MostDrawings} webs have figures of their own.")
                : web.Measured.Web.Count == 0 ? "There is no species to draw."
                : Invariant($"Webs are drawn up to {WebDrawing.MostSpecies} species and {WebDrawing.MostLinks:N0} links.");
            return section;
        }

        var drawing = new WebDrawing(web.Measured, small: false);
        string svg = drawing.Draw();
        files.Add(prefix, svg, drawing.Data);
        JsonObject figure = Describe(
            prefix,
            web.Generation is { } generation ? $"The web in generation {generation:N0}" : "The web"
        );
        figure["svg"] = Palette.Themed(svg);
        figure["key"] = drawing.IsNamed ? null : ListOf(web.Measured.Taxa, taxon => taxon.Name);
        section["drawing"] = figure;
        return section;
    }
}

using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>The page that compares food webs, with its figures and its table.</summary>
internal static class WebPage
{
    private const string Distance = "distance";
    private const int MostDrawings = 40;

    /// <summary>With more webs than this, their table and their drawings would push the comparison out of sight.</summary>
    private const int MostUnfolded = 6;

    /// <summary>Returns the path of the page.</summary>
    public static string Write(IReadOnlyList<MeasuredWeb> webs, ReportFolder files)
    {
        files.Add("webs.csv", WebSummary.Data(webs));
        ResultInWords[] rankings = DistanceSummary.Describe(webs);
        if (rankings.Length > 0)
        {
            files.Add("distances.csv", DistanceSummary.Data(webs));
        }

        MeasuredWeb[] real = [.. webs.Where(web => web.File is not null)];
        string sweeps = Page.Figures(
            webs.Where(web => web.Set is not null)
                .GroupBy(web => (web.Source, web.Scope))
                .SelectMany((sweep, index) => SweepOf([.. sweep], index, real)),
            files
        );
        var model = new JsonObject
        {
            ["title"] = webs is [MeasuredWeb only] ? only.Name : Wording.Count(webs.Count, "food web"),
            ["tables"] = Tables(WebSummary.Tables(webs)),
            ["figures"] = Page.Figures(WebFigures.Overlaid(webs), files, "webs_"),
            ["rankings"] = ListOf(rankings, ranking => new StudyPage(ranking, []).Section("h2", "", files)),
            ["sweeps"] = sweeps,
            ["folded"] = webs.Count > MostUnfolded,
            ["webs"] = ListOf(webs.Index(), web =>
                Section(web.Item, Invariant($"web{web.Index + 1}"), web.Index < MostDrawings, files)
            ),
        };
        return files.Save("webs", "web.html", Render("web.liquid", model));
    }

    /// <summary>Draws the distance of one kind of web in one folder from each real web, and what that is made of.</summary>
    private static IEnumerable<Figure> SweepOf(IReadOnlyList<MeasuredWeb> webs, int index, MeasuredWeb[] real)
    {
        string scope = WebComparison.NameOf(webs[0].Scope!.Value);
        string prefix = Invariant($"webs_sweep{index + 1}_");
        IEnumerable<Figure> DistanceFrom(MeasuredWeb one, int number)
        {
            SetSummary PointOf(MeasuredWeb web) =>
                new(web.Set!.Labels, web.Set.Outcomes, new()
                {
                    [Distance] = web.Ranks.GetValueOrDefault(one.Name) is { } place ? new(place.Distance, place.Error) : null,
                });
            Estimate? yardstick = one.NicheDistance is { } value ? new(value, null) : null;
            Reference niche = new("niche model", new Dictionary<string, Estimate?> { [Distance] = yardstick });
            return new SweepFigures([.. webs.Select(PointOf)]) { References = [niche], Main = [Distance] }
                .Create([Distance], Invariant($"{prefix}real{number + 1}_"))
                .Where(figure => !figure.Name.Contains(SweepFigures.Ended, StringComparison.Ordinal))
                .Select(figure => figure with { Title = $"Distance from {WebSummary.Heading(one)}" });
        }

        Reference[] levels = [.. real.Select(web => new Reference(web.Name, web.Profile.Values))];
        string[] measures = [.. WebDistance.Names];
        var ofMeasures = new SweepFigures([.. webs.Select(web => web.Set!)]) { References = levels, Main = measures };
        return real.SelectMany(DistanceFrom)
            .Concat(ofMeasures.Create(measures, prefix))
            .Select(figure => figure with { Title = $"{figure.Title}, {scope} web" });
    }

    private static JsonObject Section(MeasuredWeb web, string prefix, bool shown, ReportFolder files)
    {
        var section = new JsonObject
        {
            ["name"] = web.Name,
            ["account"] = string.Join(' ', WebSummary.Sentences(web)),
            ["figures"] = Page.Figures(shown ? WebFigures.Create(web) : [], files, $"{prefix}_"),
        };
        if (!shown || !WebDrawing.CanDraw(web.Measured.Web))
        {
            section["undrawn"] =
                !shown ? Invariant($"Only the first {MostDrawings} webs have figures of their own.")
                : web.Measured.Web.Count == 0 ? "There is no species to draw."
                : Invariant($"Webs are drawn up to {WebDrawing.MostSpecies} species and {WebDrawing.MostLinks:N0} links.");
            return section;
        }

        var drawing = new WebDrawing(web.Measured, small: false, web.Whole.Taxa);
        string title = web.Snapshot is { } generation ? $"The web in generation {generation:N0}" : "The web";
        const string Caption = "Point at a species to see its links. Areas show populations, where they are known.";
        var across = new Axis("", "") { IsHidden = true };
        Figure drawn = new(prefix, title, Caption, across, new("trophic level", ""), []) { Web = drawing };
        JsonObject figure = Describe(drawn);
        figure["svg"] = files.Add(drawn)[0].OnPage;
        figure["key"] = drawing.IsNamed
            ? null
            : ListOf(drawing.Labels.Zip(web.Measured.Taxa), one => ListOf([one.First, one.Second.Name], text => text));
        section["drawing"] = figure;
        return section;
    }
}

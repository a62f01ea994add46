using System.Text.Json.Nodes;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;
using static Coevo.Reports.Page;

namespace Coevo.Papers;

/// <summary>The pages of a reproduction: one for each paper, and one that leads to them.</summary>
internal sealed class PaperPages(Evidence evidence, FinishedReproduction verdicts)
{
    /// <summary>Returns the path of the first page.</summary>
    public string Write(CallOptions options)
    {
        string target = evidence.Folder.Path;
        foreach (Paper paper in options.Follow(verdicts.ByPaper.Keys, verdicts.ByPaper.Count, "pages"))
        {
            var files = new ReportFolder(target);
            if (evidence.Kept.IsDrawn(paper) && files.IsWhole(paper.Name))
            {
                continue;
            }

            options.Notice($"Drawing the figures of {paper.Name}.");
            files.Save(paper.Name, $"{paper.Name}.html", Render("paper.liquid", ModelOf(paper, files)));
            evidence.Kept.NoteDrawn(paper);
        }

        var index = new ReportFolder(target);
        index.Add("claims.csv", Table.FromResults(verdicts.Claims));
        var model = new JsonObject
        {
            ["title"] = "The papers, reproduced",
            ["story"] = verdicts.Story,
            ["papers"] = ListOf(verdicts.ByPaper, paper => new JsonObject
            {
                ["name"] = paper.Key.Name,
                ["citation"] = paper.Key.Citation,
                ["counts"] = ClaimSummary.Counts(paper.Value),
            }),
            ["earlier"] = ListOf(Paper.All.Except(verdicts.ByPaper.Keys).Where(paper => index.IsWhole(paper.Name)), paper =>
                new JsonObject { ["name"] = paper.Name, ["citation"] = paper.Citation }
            ),
            ["claims"] = ClaimTable(
                from paper in verdicts.ByPaper
                from claim in paper.Value
                where claim.Verdict == ClaimVerdict.Differs
                select (paper.Key, claim)
            ),
        };
        return index.Save("papers", RunPage.FileName, Render("papers.liquid", model));
    }

    private static string ClaimTable(IEnumerable<(Paper Paper, ClaimVerdict Claim)> claims)
    {
        JsonArray rows = ListOf(claims.DistinctBy(one => one.Claim.Id), one => Describe(one.Paper, one.Claim));
        var model = new JsonObject { ["rule"] = ClaimSummary.Rule, ["prefixes"] = ClaimSummary.Prefixes, ["claims"] = rows };
        return rows.Count == 0 ? "" : Fill("claims.liquid", model);
    }

    private static JsonObject Describe(Paper paper, ClaimVerdict claim)
    {
        var row = new JsonObject
        {
            ["id"] = claim.Id,
            ["quantity"] = claim.Quantity,
            ["published"] = ClaimSummary.PublishedOf(claim.Claim),
            ["tolerance"] = claim.Tolerance,
            ["accepted"] = ClaimSummary.AcceptedOf(claim),
            ["measured"] = ClaimSummary.MeasuredOf(claim),
            ["verdict"] = claim.Verdict,
            ["reason"] = claim.Doubt,
        };
        if (ClaimFigures.PlaceOf(claim.Claim, paper) is { } place)
        {
            bool isTable = place == ClaimFigures.Table;
            row["link"] = $"{paper.Name}.html#{(isTable ? place : $"{paper.Name}_{PaperFigures.NameOf(place)}")}";
            row["place"] = isTable ? "Table I" : PaperFigures.LabelOf(place);
        }

        return row;
    }

    private JsonObject ModelOf(Paper paper, ReportFolder files)
    {
        (IEnumerable<Figure> drawn, TextTable?[] tables) = paper.Name switch
        {
            Paper.Zia => ZiaFigures.Create(evidence),
            Paper.Comparison => ComparisonFigures.Create(evidence.Comparison, evidence.Lasting),
            Paper.Sevim => SevimFigures.Create(evidence),
            Paper.Letter => ForagingFigures.OfLetter(evidence.Foraging),
            _ => ForagingFigures.OfArticle(evidence.Foraging, evidence.SmallWebs),
        };
        Figure[] figures = [.. drawn];
        return new JsonObject
        {
            ["title"] = paper.Citation,
            ["story"] = $"{ClaimSummary.Counts(verdicts.ByPaper[paper])} {ClaimSummary.Origin(evidence.Folder)}",
            ["claims"] = ClaimTable(verdicts.ByPaper[paper].Select(claim => (paper, claim))),
            ["figures"] = Page.Figures(figures.Select(figure => figure with { IsDetail = false }), files, $"{paper.Name}_"),
            ["missing"] = ListOf(figures.Where(figure => figure.IsEmpty), figure =>
                new JsonObject { ["name"] = $"{paper.Name}_{figure.Name}", ["title"] = figure.Title }
            ),
            ["has_table"] = tables.Length > 0,
            ["tables"] = Tables(tables),
            ["experiments"] = ListOf(paper.Experiments, experiment => new JsonObject
            {
                ["name"] = experiment.Name,
                ["runs"] = Describe(evidence[experiment]),
            }),
        };
    }

    private static string Describe(ExperimentRuns runs) =>
        runs.Sets.Count > 1
            ? $"{Wording.Count(runs.Sets.Count, "parameter set")} with {Wording.Count(runs.Group.Runs.Count, "run")} each"
            : $"{runs.Started.Outcomes}; "
                + $"{Wording.Count(runs.Group.Runs.Sum(run => run.Generations), "generation")} were measured";
}

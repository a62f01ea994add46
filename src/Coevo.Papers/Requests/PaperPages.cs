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
            ["claims"] = ClaimTable([.. verdicts.Claims.Where(claim => claim.Verdict == ClaimVerdict.Differs)]),
        };
        return index.Save("papers", RunPage.FileName, Render("papers.liquid", model));
    }

    private static string ClaimTable(ClaimVerdict[] claims) =>
        claims.Length == 0
            ? ""
            : Fill("claims.liquid", new()
            {
                ["rule"] = ClaimSummary.Rule,
                ["claims"] = ListOf(claims, claim => new JsonObject
                {
                    ["id"] = claim.Id,
                    ["quantity"] = claim.Quantity,
                    ["published"] = ClaimSummary.PublishedOf(claim.Claim),
                    ["tolerance"] = claim.Tolerance,
                    ["measured"] = ClaimSummary.MeasuredOf(claim),
                    ["verdict"] = claim.Verdict,
                    ["reason"] = claim.Doubt,
                })
            });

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
            ["claims"] = ClaimTable(verdicts.ByPaper[paper]),
            ["figures"] = Page.Figures(figures, files, $"{paper.Name}_"),
            ["missing"] = string.Join("; ", figures.Where(figure => figure.IsEmpty).Select(figure => figure.Title)),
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

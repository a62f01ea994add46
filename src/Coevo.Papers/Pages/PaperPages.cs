using System.Text.Json.Nodes;
using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;
using static Coevo.Reports.Page;

namespace Coevo.Papers;

/// <summary>The pages of a reproduction: one for each paper, and one that leads to them.</summary>
internal sealed class PaperPages(Evidence evidence, Verdicts verdicts)
{
    private const string IndexFile = "report.html";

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
            files.Add($"{paper.Name}.html", Render("paper.liquid", ModelOf(paper, files)));
            files.Save(paper.Name);
            evidence.Kept.NoteDrawn(paper);
        }

        var index = new ReportFolder(target);
        index.Add("claims.csv", Table.FromResults(verdicts.Claims.Select(claim => new ClaimVerdict(claim))));
        index.Add(
            IndexFile,
            Render(
                "papers.liquid",
                new JsonObject
                {
                    ["title"] = "The papers, reproduced",
                    ["story"] = verdicts.Story,
                    ["papers"] = ListOf(verdicts.ByPaper, paper => new JsonObject
                    {
                        ["name"] = paper.Key.Name,
                        ["citation"] = paper.Key.Citation,
                        ["counts"] = ClaimSummary.Counts(paper.Value),
                    }),
                    ["claims"] = ClaimTable([.. verdicts.Claims.Where(claim => claim.Verdict == Judgement.Differs)]),
                }
            )
        );
        index.Save("papers");
        return Path.Combine(target, IndexFile);
    }

    private static string ClaimTable(Judgement[] claims) =>
        claims.Length == 0
            ? ""
            : Fill("claims.liquid", new()
            {
                ["rule"] = ClaimSummary.Rule,
                ["claims"] = ListOf(claims, claim => new JsonObject
                {
                    ["id"] = claim.Claim.Id,
                    ["quantity"] = claim.Claim.Quantity,
                    ["published"] = ClaimSummary.PublishedOf(claim.Claim),
                    ["tolerance"] = claim.Claim.Tolerance.InWords,
                    ["measured"] = ClaimSummary.MeasuredOf(claim),
                    ["verdict"] = claim.Verdict,
                    ["reason"] = claim.Reason,
                })
            });

    private JsonObject ModelOf(Paper paper, ReportFolder files)
    {
        Counterparts ours =
            paper == Paper.Zia ? ZiaFigures.Create(evidence)
            : paper == Paper.Comparison ? ComparisonFigures.Create(evidence.Comparison, evidence.Lasting)
            : paper == Paper.Sevim ? SevimFigures.Create(evidence)
            : paper == Paper.Letter ? ForagingFigures.OfLetter(evidence.Foraging)
            : ForagingFigures.OfArticle(evidence.Foraging, evidence.SmallWebs);
        Figure[] figures = [.. ours.Figures.Select(figure => figure with { Name = $"{paper.Name}_{figure.Name}" })];
        return new JsonObject
        {
            ["title"] = paper.Citation,
            ["story"] = $"{ClaimSummary.Counts(verdicts.ByPaper[paper])} {ClaimSummary.Origin(evidence.Folder)}",
            ["claims"] = ClaimTable(verdicts.ByPaper[paper]),
            ["figures"] = Page.Figures(figures, files),
            ["missing"] = string.Join("; ", figures.Where(figure => figure.IsEmpty).Select(figure => figure.Title)),
            ["tables"] = Tables(ours.Tables),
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
                + $"{Wording.Count(runs.Group.Runs.Sum(run => run.Run.Generations), "generation")} were measured";
}

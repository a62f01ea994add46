using System.Text.Json.Nodes;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>Our version of the figures and tables of one paper.</summary>
internal sealed record Counterparts(IEnumerable<Figure> Figures, params TextTable[] Tables);

/// <summary>The judged claims of some papers, and their pages: one for each, and one that leads to them.</summary>
internal sealed class PaperPages
{
    private const string IndexFile = "report.html";

    private readonly Evidence evidence;
    private readonly Action<string> notice;

    public PaperPages(Evidence evidence, Action<string> notice)
    {
        (this.evidence, this.notice) = (evidence, notice);
        foreach (Paper paper in evidence.Folder.Papers)
        {
            notice($"Measuring the claims of {paper.Name}.");
            ByPaper[paper] = Judgement.JudgeAll(paper, evidence);
        }
    }

    public OrderedDictionary<Paper, Judgement[]> ByPaper { get; } = [];

    /// <summary>Each once, as the two papers of 2009 share most of theirs.</summary>
    public Judgement[] Claims => [.. ByPaper.Values.SelectMany(claims => claims).DistinctBy(claim => claim.Claim.Id)];

    public string Story => $"{ClaimSummary.Counts(Claims)} {ClaimSummary.Origin(evidence.Folder)}";

    /// <summary>Returns the path of the first page.</summary>
    public string Write()
    {
        string target = evidence.Folder.Path;
        foreach (Paper paper in ByPaper.Keys)
        {
            notice($"Drawing the figures of {paper.Name}.");
            var files = new ReportFolder(target);
            files.Add($"{paper.Name}.html", Render("paper.liquid", ModelOf(paper, files)));
            files.Save(paper.Name);
        }

        var index = new ReportFolder(target);
        index.Add("claims.csv", Table.FromRows(Claims, ClaimSummary.Fields));
        index.Add(
            IndexFile,
            Render(
                "papers.liquid",
                new JsonObject
                {
                    ["title"] = "The papers, reproduced",
                    ["story"] = Story,
                    ["papers"] = ListOf(ByPaper, paper => new JsonObject
                    {
                        ["name"] = paper.Key.Name,
                        ["citation"] = paper.Key.Citation,
                        ["counts"] = ClaimSummary.Counts(paper.Value),
                    }),
                    ["claims"] = ClaimTable([.. Claims.Where(claim => claim.Verdict == Judgement.Differs)]),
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
                    ["tolerance"] = claim.Claim.Tolerance.Text,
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
            ["story"] = $"{ClaimSummary.Counts(ByPaper[paper])} {ClaimSummary.Origin(evidence.Folder)}",
            ["claims"] = ClaimTable(ByPaper[paper]),
            ["figures"] = Figures(figures, files),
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
            ? $"{Readable.Count(runs.Sets.Count, "parameter set")} with {Readable.Count(runs.Group.Runs.Count, "run")} each"
            : $"{runs.Started.Outcomes}; "
                + $"{Readable.Count(runs.Group.Runs.Sum(run => run.Run.Generations), "generation")} were measured";
}

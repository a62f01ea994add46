using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The judged claims of some papers.</summary>
internal sealed class Verdicts
{
    public Verdicts(Evidence evidence, CallOptions options)
    {
        foreach (Paper paper in options.Follow(evidence.Folder.Papers, evidence.Folder.Papers.Length, "papers"))
        {
            options.Notice(
                evidence.Kept.Has(paper)
                    ? $"The claims of {paper.Name} have been measured before."
                    : $"Measuring the claims of {paper.Name}."
            );
            ByPaper[paper] = Judgement.JudgeAll(paper, evidence);
        }

        Story = $"{ClaimSummary.Counts(Claims)} {ClaimSummary.Origin(evidence.Folder)}";
    }

    public OrderedDictionary<Paper, Judgement[]> ByPaper { get; } = [];

    /// <summary>Each once, as the two papers of 2009 share most of theirs.</summary>
    public Judgement[] Claims => [.. ByPaper.Values.SelectMany(claims => claims).DistinctBy(claim => claim.Claim.Id)];

    public string Story { get; }

    public void WriteText(TextWriter output)
    {
        static string[] Row(Judgement claim) =>
            [
                claim.Claim.Id,
                ClaimSummary.PublishedOf(claim.Claim),
                claim.Claim.Tolerance.InWords,
                ClaimSummary.MeasuredOf(claim),
                ClaimSummary.VerdictOf(claim),
            ];
        HashSet<string> shown = [];
        foreach ((Paper paper, Judgement[] claims) in ByPaper)
        {
            output.WriteLine(paper.Citation);
            IEnumerable<string[]> rows = claims.Where(claim => shown.Add(claim.Claim.Id)).Select(Row);
            Show.Table(output, 5, [["claim", "published", "tolerance", "ours", "verdict"], .. rows]);
            output.WriteLine();
        }

        Show.Paragraph(output, Story);
    }
}

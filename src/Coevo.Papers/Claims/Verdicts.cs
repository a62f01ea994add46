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
            var findings = evidence.Kept.ReadOrMeasure(paper).ToDictionary(finding => finding.Id);
            ByPaper[paper] = [.. Published.ClaimsOf(paper).Select(claim => new ClaimVerdict(claim, findings[claim.Id]))];
        }

        Story = $"{ClaimSummary.Counts(Claims)} {ClaimSummary.Origin(evidence.Folder)}";
    }

    public OrderedDictionary<Paper, ClaimVerdict[]> ByPaper { get; } = [];

    /// <summary>Each once, as the two papers of 2009 share most of theirs.</summary>
    public ClaimVerdict[] Claims => [.. ByPaper.Values.SelectMany(claims => claims).DistinctBy(claim => claim.Id)];

    public string Story { get; }

    public IEnumerable<ResultInWords> Describe()
    {
        HashSet<string> shown = [];
        return
        [
            .. ByPaper.Select(paper => new ResultInWords(
                paper.Key.Citation,
                "",
                ClaimSummary.Table(paper.Value.Where(claim => shown.Add(claim.Id)))
            )),
            new("", Story),
        ];
    }
}

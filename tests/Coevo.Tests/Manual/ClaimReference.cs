using Coevo.Papers;

namespace Coevo.Tests.Manual;

/// <summary>Lists every published claim beside the stored outcome of a reproduction at full scale.</summary>
internal static class ClaimReference
{
    /// <summary>Our value and the verdict, by the name of the claim, as <c>coevo reproduce</c> printed them.</summary>
    public static Dictionary<string, (string Ours, string Verdict)> Outcomes { get; } =
        File.ReadLines(Path.Combine(Scratch.Repository, "tests", "Coevo.Tests", "Manual", "verdicts.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .ToDictionary(cells => cells[0], cells => (cells[1], cells[2]));

    public static string Generate()
    {
        var page = new ReferencePage("The claims of the five papers");
        page.Paragraph(
            "[Checks against published work](../how-it-works/checks.md) says how our values were measured, and examines each "
                + "difference. A published value with \"above\", \"below\" or \"at least\" is the bound that the paper's words "
                + "set. The second paper of 2009 also makes all the claims of the first."
        );
        HashSet<string> listed = [];
        foreach (Paper paper in Paper.All)
        {
            page.Heading(2, paper.Citation);
            page.Table(
                ["Claim", "Quantity", "Published", "Tolerance", "Ours", "Verdict"],
                Published.ClaimsOf(paper).Where(claim => listed.Add(claim.Id)).Select(RowOf)
            );
        }

        return page.ToString();
    }

    private static string[] RowOf(Claim claim)
    {
        (string ours, string verdict) = Outcomes[claim.Id];
        string marked = verdict == ClaimVerdict.Differs ? $"**{verdict}**" : verdict;
        return [$"`{claim.Id}`", claim.Quantity, ClaimSummary.PublishedOf(claim), claim.Tolerance.Text, ours, marked];
    }
}

using Coevo.Import;

namespace Coevo.Papers;

/// <summary>What a paper says of one quantity, beside our measurement of it.</summary>
public sealed record ClaimVerdict
{
    private readonly Judgement judgement;

    internal ClaimVerdict(Judgement judgement) => this.judgement = judgement;

    /// <summary>The name of the claim, which never changes. A claim about several quantities has a suffix for each.</summary>
    public string Id => judgement.Claim.Id;

    /// <summary>What is measured, in a few words.</summary>
    public string Quantity => judgement.Claim.Quantity;

    /// <summary>The paper's value, or the bound that its words set.</summary>
    public double Published => judgement.Claim.Published;

    /// <summary>The paper's error, if it prints one.</summary>
    public double? PublishedError => judgement.Claim.Tolerance.PublishedError;

    /// <summary>The values that agree.</summary>
    public string Tolerance => judgement.Claim.Tolerance.Text;

    /// <summary>Our value; null without enough data.</summary>
    public double? Measured => judgement.Finding.Value?.Value;

    /// <summary>Its standard error.</summary>
    public double? Error => judgement.Finding.Value?.Error;

    /// <summary>It is <c>agrees</c>, <c>differs</c> or <c>undecided</c>.</summary>
    public string Verdict => judgement.Verdict;

    /// <summary>Why it is undecided.</summary>
    public string? Reason => judgement.Reason is { } reason ? Wording.Spell(reason) : null;
}

using Coevo.Analysis;
using Coevo.Import;
using Coevo.Reports;

namespace Coevo.Papers;

/// <summary>What a paper says of one quantity, beside our measurement of it.</summary>
public sealed record ClaimVerdict
{
    internal const string Agrees = "agrees";
    internal const string Differs = "differs";
    internal const string Undecided = "undecided";

    internal ClaimVerdict(Claim claim, Finding finding)
    {
        Claim = claim;
        Value = finding.Value;
        (Verdict, Doubt) = finding.Doubt is null ? Decide(claim, finding.Value) : (Undecided, finding.Doubt);
    }

    /// <summary>The name of the claim. A claim about several quantities has a suffix for each.</summary>
    public string Id => Claim.Id;

    /// <summary>What is measured, in a few words.</summary>
    public string Quantity => Claim.Quantity;

    /// <summary>The paper's value, or the bound that its words set.</summary>
    public double Published => Claim.Published;

    /// <summary>The paper's error, if it prints one.</summary>
    public double? PublishedError => Claim.Tolerance.PublishedError;

    /// <summary>The values that agree.</summary>
    public string Tolerance => Claim.Tolerance.Text;

    /// <summary>Our value; null without enough data.</summary>
    public double? Measured => Value?.Value;

    /// <summary>Its standard error.</summary>
    public double? Error => Value?.Error;

    /// <summary>It is <c>agrees</c>, <c>differs</c> or <c>undecided</c>.</summary>
    public string Verdict { get; }

    /// <summary>Why it is undecided.</summary>
    public string? Reason => Doubt is null ? null : Wording.Spell(Doubt);

    internal Claim Claim { get; }

    internal Estimate? Value { get; }

    /// <summary>The reason, with its settings marked.</summary>
    internal string? Doubt { get; }

    private static (string Verdict, string? Doubt) Decide(Claim claim, Estimate? measured)
    {
        if (measured is not (double value, var error) || !double.IsFinite(value) || (claim.Tolerance.NeedsError && error is null))
        {
            return (Undecided, Readable.TooLittle);
        }

        Interval accepted = claim.Tolerance.Accepted(claim.Published, error ?? 0);
        double beyond = Math.Max(accepted.From - value, value - accepted.To);
        if (beyond <= 0)
        {
            return (Agrees, null);
        }

        return beyond > claim.Tolerance.Margin * error
            ? (Differs, null)
            : (Undecided, error is null ? Readable.TooLittle : "too near the limit");
    }
}

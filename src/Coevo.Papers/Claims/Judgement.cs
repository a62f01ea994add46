using Coevo.Analysis;
using Coevo.Reports;

namespace Coevo.Papers;

/// <summary>What a paper says of one quantity.</summary>
/// <param name="Id">Users' scripts rely on it.</param>
/// <param name="Quantity">What is measured, in a few words.</param>
/// <param name="Published">Its value, or the bound that the paper's words set.</param>
/// <param name="Tolerance">The values that agree.</param>
internal sealed record Claim(string Id, string Quantity, double Published, Tolerance Tolerance);

/// <summary>A claim beside our measurement.</summary>
internal sealed record Judgement(Claim Claim, Finding Finding)
{
    public const string Agrees = "agrees";
    public const string Differs = "differs";
    public const string Undecided = "undecided";

    public string Verdict => Decision.Verdict;

    /// <summary>Why it is undecided.</summary>
    public string? Reason => Decision.Reason;

    private (string Verdict, string? Reason) Decision
    {
        get
        {
            Tolerance tolerance = Claim.Tolerance;
            if (
                Finding is not { Doubt: null, Value: { Value: var value, Error: var error } }
                || !double.IsFinite(value)
                || (tolerance.NeedsError && error is null)
            )
            {
                return (Undecided, Finding.Doubt ?? Readable.TooLittle);
            }

            Interval accepted = tolerance.Accepted(Claim.Published, error ?? 0);
            double beyond = Math.Max(accepted.From - value, value - accepted.To);
            if (beyond <= 0)
            {
                return (Agrees, null);
            }

            return beyond > tolerance.Margin * error
                ? (Differs, null)
                : (Undecided, error is null ? Readable.TooLittle : "too near the limit");
        }
    }

    /// <summary>Each claim of a paper, in the order of <see cref="Published"/>.</summary>
    public static Judgement[] JudgeAll(Paper paper, Evidence evidence)
    {
        var findings = evidence.Kept.ReadOrMeasure(paper).ToDictionary(finding => finding.Id);
        return [.. Published.ClaimsOf(paper).Select(claim => new Judgement(claim, findings[claim.Id]))];
    }
}

using Coevo.Analysis;
using Coevo.Import;
using Coevo.Reports;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Papers;

/// <summary>The verdicts in words and tables, for the terminal and the pages alike.</summary>
internal static class ClaimSummary
{
    public const string Rule =
        "A claim is undecided, whatever our value, if the runs are too short or too few for it, and its row then says so. "
        + "Otherwise it agrees if our value is among those that agree. It differs if our value is beyond them by more than two "
        + "of our standard errors or, where the paper prints an error, at all. In between it is undecided.";

    public const string Prefixes =
        "A name begins with its model. A is Model A (mutualistic), and B13 and B20 are Model B (predator-prey) with genomes of "
        + "13 and 20 bits. FR is functional-response, and AF is adaptive-foraging.";

    public static string Counts(IEnumerable<ClaimVerdict> claims)
    {
        string Having(string verdict, string one, string several) =>
            Wording.Count(claims.Count(claim => claim.Verdict == verdict), one, several);
        return $"Of {Wording.Count(claims.Count(), "claim")}, {Having(ClaimVerdict.Agrees, "agrees", "agree")}, "
            + $"{Having(ClaimVerdict.Differs, "differs", "differ")} and {Having(ClaimVerdict.Undecided, "is", "are")} undecided.";
    }

    /// <summary>How the numbers came about.</summary>
    public static string Origin(ReproductionFolder folder) =>
        Invariant($"This is the {folder.Scale} scale, with the seed {folder.Seed}. ")
        + (
            folder.Scale == ReproductionFolder.Full
                ? "The runs are as many and as long as the papers'."
                : $"The runs are fewer and shorter than the papers'; {Wording.Setting("scale")} full extends them."
        )
        + (
            folder.Changed.Length == 0
                ? ""
                : " These specs were changed, and are not the published ones: "
                    + $"{string.Join(", ", folder.Changed.Select(one => ShippedSpecs.FileOf(one.Name)))}."
        );

    public static string PublishedOf(Claim claim)
    {
        if (claim.Tolerance.PublishedError is { } error)
        {
            return Invariant($"{claim.Published:#,0.#####} ± {error:#,0.#####}");
        }

        return claim.Published < 1e9 ? Invariant($"{claim.Published:#,0.######}") : Number(claim.Published, 3);
    }

    /// <summary>The values that agree. They are unknown where they depend on an error that could not be measured.</summary>
    public static string AcceptedOf(ClaimVerdict verdict)
    {
        (_, _, double published, Tolerance tolerance) = verdict.Claim;
        Interval accepted = tolerance.Accepted(published, verdict.Error ?? 0);

        // A bound that excludes zero is the number next to it.
        static string Bound(double value) =>
            Math.Abs(value) is > 0.001 and < 1000 ? $"{value:G4}" : Number(double.IsSubnormal(value) ? 0 : value, 4);
        return tolerance.NeedsError && verdict.Error is null ? "-"
            : double.IsInfinity(accepted.To) ? $"{(accepted.From == published ? "from" : "above")} {Bound(accepted.From)}"
            : double.IsInfinity(accepted.From) ? $"below {Bound(accepted.To)}"
            : $"{Bound(accepted.From)} to {Bound(accepted.To)}";
    }

    public static string MeasuredOf(ClaimVerdict claim) =>
        claim.Measured is { } value && double.IsFinite(value) ? WithError(claim.Value) : "-";

    public static TextTable? Table(IEnumerable<ClaimVerdict> claims) =>
        TextTable.Of(
            claims,
            "",
            ("claim", claim => claim.Id),
            ("published", claim => PublishedOf(claim.Claim)),
            ("tolerance", claim => claim.Tolerance),
            ("ours", MeasuredOf),
            ("verdict", claim => claim.Doubt is { } reason ? $"{claim.Verdict}: {reason}" : claim.Verdict)
        )?.WithTextColumns(5);
}

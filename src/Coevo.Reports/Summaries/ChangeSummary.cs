using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

/// <summary>Whether an ecosystem stayed the same or changed, in words.</summary>
internal static class ChangeSummary
{
    /// <summary>A change by this factor is plain in a figure, so a summary must not pass over it.</summary>
    private const double PlainFactor = 1.5;

    private static readonly string[] Main = [Population, Richness, Diversity];

    public static string? Rhythm(GroupResult group)
    {
        if (group.Spec.IsSpatial)
        {
            return "Quiet periods say little about many patches, whose total changes slowly even while each turns over.";
        }

        QuietPeriods quiet = group.Get<QuietPeriods>();
        if (quiet.Laws.Count == 0)
        {
            return $"Quiet periods cannot be found, as sample_every does not divide {PeriodSplitter.Lag}.";
        }

        if (group.Averages[QuietFraction].Mean is not { } share)
        {
            return null;
        }

        string count =
            quiet.Number == 0
                ? "The community was never quiet."
                : $"The community was quiet, with a diversity that changed only slowly, for "
                    + $"{Math.Floor(1000 * share.Value) / 10:0.#}% of the time, in {Wording.Count(quiet.Number, "period")}; "
                    + $"the longest lasted {Wording.Count(quiet.Longest, "generation")}.";
        return Invariant($"{count} That depends on the cutoff, here {group.Conventions.Cutoff}, and on sample_every, ")
            + Invariant($"here {group.Spec.Get(SpecKeys.SampleEvery)}: each sample above the cutoff ends a period.");
    }

    /// <summary>A straight line can miss a large change that comes in a step, so the two ends are compared as well.</summary>
    public static string? Drift(GroupResult group)
    {
        if (Main.Any(name => group.Averages[name].Drifts is null))
        {
            return null;
        }

        string[] drifting =
        [
            .. Main.Where(name => group.Averages[name].Drifts == true)
                .Select(name => $"{name} {(group.Averages[name].Change!.Value > 0 ? "rose" : "fell")}"),
        ];
        string[] changes = [.. Main.Select(name => PlainChange(name, group.Averages[name])).OfType<string>()];
        string ends = $"From the first {TimeAverage.Blocks}nd of the time to the last, {Wording.Join(changes, "and")}.";
        if (drifting.Length > 0)
        {
            return $"The ecosystem was not stationary: {Wording.Join(drifting, "and")} by more than three standard errors."
                + (changes.Length > 0 ? $" {ends}" : "");
        }

        return changes.Length > 0
            ? $"{ends} The run was too uneven to tell a steady trend from slow swings."
            : "Population, richness and diversity show no trend beyond three standard errors.";
    }

    private static string? PlainChange(string name, MeanEstimate mean) =>
        mean.Ends is (double first, double last) && Math.Max(first, last) > PlainFactor * Math.Min(first, last)
            ? $"{name} went from {Number(first, 2)} to {Number(last, 2)}"
            : null;
}

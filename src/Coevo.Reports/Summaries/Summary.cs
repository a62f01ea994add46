using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

/// <summary>The results of an analysis in words and small tables, for the terminal and the page alike.</summary>
internal static class Summary
{
    private const int Catalogued = 10;

    /// <summary>The statistics of a folder: each set if they are few, their comparison, and the response to events.</summary>
    public static IEnumerable<ResultInWords> Describe(AnalysisResult result)
    {
        foreach (GroupResult group in result.IsInDetail ? result.Groups : [])
        {
            yield return new(
                Heading(group),
                Story(group),
                [AgeingSummary.Table(group), .. Tables(group), .. HistorySummary.Tables(group, Catalogued)]
            );
        }

        if (result.Groups.Count > 1)
        {
            IEnumerable<string> models = result.Groups.Select(group => group.Model);
            yield return SweepSummary.Describe(models, [.. result.Groups.Select(group => group.Set)], result.IsInDetail);
        }

        if (result.Responses.Length > 0)
        {
            yield return ResponseSummary.Describe(result.Responses);
        }

        string export = $"{Wording.Program} export {Wording.ShellWord(result.Folder)} TABLE";
        yield return new("", $"For CSV: {export}, with {Wording.Join(AnalysisTables.Names, "or")}.");
    }

    public static string Heading(GroupResult group) =>
        group.Runs is [RunDigest only]
            ? Invariant($"{group.Group.Title}, seed {only.Run.Manifest.Seed}")
            : $"{group.Group.Title}, {Wording.Count(group.Runs.Count, "run")}";

    public static string Story(GroupResult group) =>
        Show.Sentences(
            AgeingSummary.QuakeStory(group),
            group is { Runs: [RunDigest only], Group.Set.Unstarted: 0 } ? Outcome(only.Run) : Outcomes(group),
            EventSummary.Setting(group.Spec),
            HistorySummary.Confinement(group),
            Size(group),
            MorphStory(group),
            group.Averages.GetValueOrDefault(CoreRichness)?.Unknown is > 0 and long unsolved
                ? $"In {Wording.Count(unsolved, "snapshot")} more than {MeanField.MostSpecies} species lasted, which are too "
                    + "many to solve. The other cores are the poorer ones, so no mean of the cores is given."
                : null,
            ChangeSummary.Rhythm(group),
            ChangeSummary.Drift(group),
            HistorySummary.Switch(group),
            group.Spec.Events.Length > 0 && group.Group.Set.Control is null
                ? $"To measure the response to the events, run them with {Wording.Setting("controls")}."
                : null,
            group.Spec.Definition.Missing is null
                ? null
                : $"Fixed points are left out, as they need the code of the model ({group.Spec.Definition.Source})."
        );

    public static TextTable?[] Tables(GroupResult group) =>
        group.Averages[Population].Mean is null ? [] : [Means(group), Exponents(group), Abundance(group)];

    private static string Outcome(StoredRun run)
    {
        long last = run.Manifest.Generation;
        string warmup = run.Warmup > 0 ? $" after a warm-up of {run.Warmup:N0}" : "";
        string recorded =
            last > run.Warmup
                ? $"{Wording.Count(run.Generations, "recorded generation")}{warmup}"
                : $"{last:N0} of the {run.Warmup:N0} generations of the warm-up";
        return run.Status switch
        {
            RunStatus.Complete => $"The ecosystem lived through {recorded}.",
            RunStatus.Extinct when last <= run.Warmup => $"The ecosystem died out in generation {last:N0}, "
                + $"during the warm-up of {run.Warmup:N0}, so there are no statistics.",
            RunStatus.Extinct => $"The ecosystem died out in generation {last:N0}, with {recorded}.",
            RunStatus.Failed => $"The run stopped early, with {recorded}, because {run.Manifest.Failure}.",
            _ => $"The run is not finished. So far it has {recorded}.",
        };
    }

    private static string Outcomes(GroupResult group)
    {
        int silent = group.Runs.Count(run => run.Means[Population].Mean is null);
        return $"The runs ({group.Group.Outcomes}) "
            + $"recorded {Wording.Count(group.Runs.Sum(run => run.Run.Generations), "generation")} in all."
            + (silent > 0 ? $" The averages leave out {Wording.Count(silent, "run")} without a sample." : "");
    }

    private static string? Size(GroupResult group) =>
        (group.Averages[Population].Mean, group.Averages[Richness].Mean, group.Averages[Diversity].Mean)
            is ({ } population, { } richness, { } diversity)
            ? $"On average there were {population.Value:N0} individuals of {richness.Value:N1} species, "
                + $"as diverse as {diversity.Value:N1} equally common ones{Deaths(group.Group.Outcomes)}."
            : "There is not enough data for averages, as no sample of a living ecosystem was recorded.";

    private static string? MorphStory(GroupResult group) =>
        group.Get<MorphCounts>().AtTheEnd is { Value: double count }
            ? "Each phenotype counts as a species. In the last snapshot they formed "
                + (group.Runs.Count > 1 ? $"{count:N1} morphs on average." : $"{Wording.Count((long)count, "morph")}.")
            : null;

    /// <summary>What a reader must know beside a mean over runs of which some died out.</summary>
    private static string Deaths(Outcomes outcomes) =>
        outcomes is { Runs: > 1, Extinct: > 0 }
            ? $", but {outcomes.Extinct:N0} of the {outcomes.Runs:N0} runs died out, and each counts for as long as it lived"
            : "";

    private static string Units(GroupResult group) => group.Runs.Count > 1 ? "the spread between runs" : "long blocks of the run";

    private static TextTable? Means(GroupResult group) =>
        TextTable.Of(
            group.Averages,
            $"The standard errors come from {Units(group)}. A mean without one is constant or has too few samples or runs. "
                + Invariant($"A sample is quiet if its entropy changes by less than {group.Conventions.Cutoff} a generation. ")
                + "A star marks a change of more than three standard errors.",
            ("", quantity => Name(quantity.Key)),
            ("mean", quantity => WithError(quantity.Value.Mean)),
            ("change over the run", quantity => WithError(quantity.Value.Change) + (quantity.Value.Drifts == true ? " *" : "")),
            (group.Runs.Count > 1 ? "runs" : null, quantity => $"{quantity.Value.Runs:N0}")
        );

    private static TextTable? Exponents(GroupResult group) =>
        TextTable.Of(
            group.Exponents.Values.Where(law => law.Name != QuietPeriods.Quiet || group.Get<QuietPeriods>().Laws.Count > 0),
            "The scatter is the factor by which octaves typically miss the line. If it is near 1, the law is a clean power. "
                + "Where it is not, the two methods differ, as likelihood follows the many short durations.",
            ("exponent of", SubjectOf),
            ("slope over octaves", law => WithError(law.Slope?.Exponent)),
            ("fit range", law => law.Slope is { } slope ? Range(slope.Range) : ""),
            ("scatter", law => law.Scatter is { } scatter ? $"{Math.Exp(scatter):F2}" : ""),
            ("maximum likelihood", law => law is { Slope: not null, Likelihood: { } likeliest } ? WithError(likeliest) : "")
        );

    private static string SubjectOf(ExponentEstimate law) =>
        law.Name.Split('_') switch
        {
            [.. var quantity, "spectrum"] => $"spectrum of {string.Join(' ', quantity)}",
            [.. var species, "lifetime"] => $"lifetimes of {Name(species.FirstOrDefault(All))}",
            _ => "quiet periods",
        };

    /// <summary>It is of the cores, which a whole grid lacks.</summary>
    private static TextTable? Abundance(GroupResult group) =>
        TextTable.Of(
            group.Spec.IsSpatial || group.AbundanceFit.C is null ? [] : (AbundanceLaw[])[group.AbundanceFit],
            "The fitted law is p(n) = C μ^β n^(β-1) exp(-μn) / Γ(β), Eq. 14 of Rikvold and Sevim (2007).",
            ("core abundances", _ => "fit"),
            ("C", fit => Number(fit.C!.Value, 3)),
            ("μ", fit => WithError(fit.Mu)),
            ("β", fit => WithError(fit.Beta))
        );
}

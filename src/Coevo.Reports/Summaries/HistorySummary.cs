using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The catalogue, the phases and what comes back, in words and small tables.</summary>
internal static class HistorySummary
{
    private const int SpeciesNamed = 4;

    /// <summary>Those that have data. The catalogue is cut to its <paramref name="listed"/> longest periods.</summary>
    public static TextTable?[] Tables(GroupResult group, int listed) =>
        group.Averages[Quantities.Population].Mean is null
            ? []
            : [PhaseTable(group), Catalogue(group, listed), Revisits(group), Visited(group), Recurrence(group)];

    public static string? Confinement(GroupResult group)
    {
        if (group.Measured.Phase is not { } phase)
        {
            return null;
        }

        return group.Measured switch
        {
            { Longest: 0 } => $"The phase {phase} never came, so there are no statistics.",
            { Stretches: [Stretch only] } =>
                $"All that follows describes the longest {phase} spell, from generation {only.Origin:N0} to {only.End:N0}.",
            _ => $"All that follows describes the longest {phase} spell of each run, "
                + $"{Wording.Count(group.Measured.Stretches.Sum(stretch => stretch.Length), "generation")} in all.",
        };
    }

    public static string? Switch(GroupResult group) =>
        group.Phases.FirstOrDefault(phase => phase.Phase == Phases.HighDiversity) switch
        {
            null or { Share: null } => null,
            { Runs: 0 } => "The diversity never switched to its high phase.",
            { Runs: var runs } when group.Runs.Count > 1 => $"{Wording.Count(runs, "run")} reached the phase of high diversity.",
            { Onset: { } onset } => $"The diversity switched to its high phase in generation {onset.Value:N0}.",
            _ => "The diversity was in its high phase when the recording began.",
        };

    private static TextTable? PhaseTable(GroupResult group)
    {
        IReadOnlyList<PhaseStatistics> phases = group.Phases;
        if (phases is [] or [{ Share: null }, ..])
        {
            return null;
        }

        string[] Row(string name, Func<PhaseStatistics, string> cell) =>
            [name, .. phases.Select(phase => phase.Runs > 0 ? cell(phase) : "-")];
        return new(
            [
                ["phase", .. phases.Select(phase => phase.Phase)],
                ["spells", .. phases.Select(phase => $"{phase.Spells:N0}")],
                Row("the longest", phase => $"{phase.AllSpells.Max(spell => spell.Duration):N0}"),
                Row("share of the time", phase => WithError(phase.Share)),
                .. phases[0]
                    .ByQuantity.Keys.Select(quantity => Row(Name(quantity), phase => WithError(phase.ByQuantity[quantity]))),
            ],
            (
                phases[0].Phase == Phases.NoConsumers
                    ? $"In the phase {Phases.NoConsumers}, under {100 * group.Measured.Phases.LeastConsumerShare:0.#}% "
                        + "of the individuals are consumers. "
                    : ""
            )
                + (group.Measured.Phases.DiverseAbove is { } diversity ? Invariant($"High diversity: above {diversity}. ") : "")
                + $"A spell lasts {PhaseSplitter.Shortest} generations at least. "
                + $"{Wording.Setting("phase")} NAME gives all statistics for one phase."
        );
    }

    private static TextTable? Catalogue(GroupResult group, int listed)
    {
        // The catalogue is of cores, which only single communities have.
        if (group.Spec.IsSpatial)
        {
            return null;
        }

        LongQuietPeriod[] all = [.. group.Periods];
        string least = Wording.Count(group.Conventions.LongQuiet, "generation");
        if (all.Length == 0)
        {
            return group.Get<QuietPeriods>().Laws.Count == 0
                ? null
                : new(
                    [
                        ["long quiet periods", "none"],
                    ],
                    $"None lasted {least}; {Wording.Setting("long_quiet")} N lists shorter ones."
                );
        }

        static string Brief(double? value) => value is { } number ? Number(number, 3) : "-";
        bool logistic = group.Spec.Definition.IsLogistic;
        return TextTable.Of(
            Studies.Catalogue.Solved(all.OrderByDescending(entry => entry.Duration).Take(listed)),
            (all.Length > listed ? $"These are the {listed} longest of " : "The catalogue has ")
                + $"{Wording.Count(all.Length, "quiet period")} of at least {least}. "
                + (
                    group.CatalogueInteraction is { } mean
                        ? $"Their mean {group.Spec.InteractionName} ⟨M⟩ is {WithError(mean)}, "
                            + $"from {group.Spec.InteractionKind.Words}. "
                        : ""
                )
                + $"Give {Wording.Setting("at")} to 'coevo community' or 'coevo escape' to study one.",
            ("community (n*)", entry => Members(entry.Portrait, group.Spec)),
            (group.Runs.Count > 1 ? "run" : null, entry => Path.GetFileName(entry.Run)),
            ("start", entry => $"{entry.Start:N0}"),
            ("length", entry => $"{(entry.Censored ? "≥ " : "")}{entry.Duration:N0}"),
            (Wording.Setting("at"), entry => Invariant($"{entry.Generation}")),
            (logistic ? "Θ" : null, entry => Brief(entry.Portrait.Theta)),
            (logistic ? "Φ" : null, entry => entry.Portrait.CommunityFitness is { } fitness ? $"{fitness:0.00e0}" : "-"),
            ("stability", entry => entry.Portrait.Stability?.ToString().ToLowerInvariant() ?? "-"),
            ("⟨M⟩", entry => Brief(entry.Portrait.MeanInteraction)),
            (group.Spec.Landscape.HasGenes ? "⟨H⟩" : null, entry => Brief(entry.Portrait.HammingMean))
        );
    }

    private static string Members(CommunityPortrait community, RunSpec spec)
    {
        int named = community.Species.Count > SpeciesNamed ? SpeciesNamed / 2 : SpeciesNamed;
        IEnumerable<string> members = community
            .Species.Take(named)
            .Select(
                (one, i) =>
                    Wording.OneLine(spec.NameOf(one.Genome), 20) + (community.Populations is { } point ? $" ({point[i]:F0})" : "")
            );
        return community.Species.Count == 0
            ? "no core"
            : string.Join(' ', members) + (community.Species.Count > named ? $" and {community.Species.Count - named} more" : "");
    }

    private static TextTable? Revisits(GroupResult group)
    {
        CommunityRevisits revisits = group.Get<CommunityRevisits>();
        if (revisits.Cutoffs.Length == 0)
        {
            const string Advice = "Runs of format 1 lack these tables. To get them, give the run's spec.toml to 'coevo run'.";
            return revisits.Unfollowed > 0 ? new([["revisits and genotypes", "not recorded"]], Advice) : null;
        }

        string note =
            "A new community begins when the overlap with the last falls below the cutoff. It is a revisit if it overlaps "
            + "an earlier prototype by more.";
        note += revisits.Cutoffs[0].ListFullAt is { } end
            ? $" The list reached community_rows in generation {end:N0}, and ends there."
            : "";
        note += revisits.Unfollowed > 0 ? $" This leaves out {Wording.Count(revisits.Unfollowed, "run")} of format 1." : "";
        return TextTable.Of(
            revisits.Cutoffs,
            note,
            ("overlap", one => $"{one.Overlap:F2}"),
            ("communities", one => $"{one.Communities:N0}"),
            ("prototypes", one => $"{one.Prototypes:N0}"),
            ("share of revisits", one => WithError(one.Share))
        );
    }

    private static TextTable? Visited(GroupResult group) =>
        group.GenotypesVisited is not [var first, ..]
            ? null
            : TextTable.Of(
                group.GenotypesVisited,
                $"The pool has 2^{group.Spec.Landscape.GenomeLength} genotypes, and they are counted from generation "
                    + $"{first.Growth[0].Generation:N0} on. "
                    + (first.Exact ? "The counts are exact." : "The counts are estimates, with a standard error of 0.4%."),
                ("genotypes that reached", level => Wording.Count(level.Population, "individual")),
                ("count", level => WithError(level.Count)),
                ("all of them by generation", level => level.AllBy is null ? "-" : WithError(level.AllBy))
            );

    private static TextTable? Recurrence(GroupResult group) =>
        TextTable.Of(
            group.Recurrence is null ? [] : (RecurrenceTotals[])[group.Get<RecurringSpecies>().Totals],
            "A species that dies out and becomes abundant again starts a new stay.",
            ("recurrence", _ => $"over {Wording.Count(group.Conventions.Abundant, "individual")}"),
            ("stays", totals => $"{totals.Stays:N0}"),
            ("genotypes", totals => $"{totals.Genomes:N0}"),
            ("stays per genotype", totals => WithError(totals.StaysPerGenome))
        );
}

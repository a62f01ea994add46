using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The catalogue, the phases and what comes back, in words and small tables.</summary>
internal static class HistorySummary
{
    private const int SpeciesNamed = 4;

    /// <summary>Those that have data. The catalogue is cut to its <paramref name="listed"/> longest periods.</summary>
    public static TextTable[] Tables(GroupAnalysis group, int listed) =>
        group.Courses[Quantities.Population].Mean is null
            ? []
            :
            [
                .. new[]
                {
                    PhaseTable(group),
                    Catalogue(group, listed),
                    Revisits(group),
                    Visited(group),
                    Recurrence(group),
                }.OfType<TextTable>(),
            ];

    public static string? Confinement(GroupAnalysis group) =>
        group.Phase is null ? null
        : group.Runs.All(run => run.Stretch.Length == 0) ? $"The phase {group.Phase} never came, so there are no statistics."
        : group.Runs is [{ Stretch: var only }]
            ? $"All that follows is of the longest {group.Phase} spell, from generation {only.Origin:N0} to {only.End:N0}."
        : $"All that follows is of the longest {group.Phase} spell of each run, "
            + $"{Count(group.Runs.Sum(run => run.Stretch.Length), "generation")} in all.";

    public static string? Switch(GroupAnalysis group) =>
        group.PhaseStatistics.FirstOrDefault(phase => phase.Name == Phases.HighDiversity) switch
        {
            null or { Share: null } => null,
            { Runs: 0 } => "The diversity never switched to its high phase.",
            { Runs: var runs } when group.Runs.Count > 1 => $"{Count(runs, "run")} reached the phase of high diversity.",
            { Onset: { } onset } => $"The diversity switched to its high phase in generation {onset.Value:N0}.",
            _ => "The diversity was in its high phase when the recording began.",
        };

    private static TextTable? PhaseTable(GroupAnalysis group)
    {
        PhaseStatistics[] phases = group.PhaseStatistics;
        if (phases is [] or [{ Share: null }, ..])
        {
            return null;
        }

        string[] Row(string name, Func<PhaseStatistics, string> cell) =>
            [name, .. phases.Select(phase => phase.Runs > 0 ? cell(phase) : "-")];
        return new(
            [
                ["phase", .. phases.Select(phase => phase.Name)],
                ["spells", .. phases.Select(phase => $"{phase.Spells.Length:N0}")],
                Row("the longest", phase => $"{phase.Spells.Max(spell => spell.Duration):N0}"),
                Row("share of the time", phase => WithError(phase.Share)),
                .. phases[0].Means.Keys.Select(quantity => Row(Name(quantity), phase => WithError(phase.Means[quantity]))),
            ],
            (
                phases[0].Name == Phases.NoConsumers
                    ? $"No consumers: under {100 * group.Phases.LeastConsumerShare:0.#}% of the individuals. "
                    : ""
            )
                + (group.Phases.DiverseAbove is { } diversity ? Invariant($"High diversity: above {diversity}. ") : "")
                + $"A spell lasts {PhaseSplitter.Shortest} generations at least. --phase NAME gives all statistics for one phase."
        );
    }

    private static TextTable? Catalogue(GroupAnalysis group, int listed)
    {
        // The catalogue is of cores, which only single communities have.
        if (group.Spec.IsSpatial)
        {
            return null;
        }

        CatalogueEntry[] all = [.. group.Catalogue];
        string least = Count(group.Conventions.LongQuiet, "generation");
        if (all.Length == 0)
        {
            return group.Periods.Count == 0
                ? null
                : new(
                    [
                        ["long quiet periods", "none"],
                    ],
                    $"None lasted {least}; --long-quiet N lists shorter ones."
                );
        }

        static string Brief(double? value) => value is { } number ? Number(number, 3) : "-";
        bool logistic = group.Spec.Definition.IsLogistic;
        (string Heading, Func<CatalogueEntry, string> Cell, bool Shown)[] columns =
        [
            ("community (n*)", entry => Members(entry.Community, group.Spec), true),
            ("run", entry => Path.GetFileName(entry.Run.Folder), group.Runs.Count > 1),
            ("start", entry => $"{entry.Period.Start:N0}", true),
            ("length", entry => $"{(entry.IsCensored ? "≥ " : "")}{entry.Period.Duration:N0}", true),
            ("--at", entry => Invariant($"{entry.Generation}"), true),
            ("Θ", entry => Brief(entry.Community.Theta), logistic),
            ("Φ", entry => entry.Community.Fitness is { } fitness ? $"{fitness:0.00e0}" : "-", logistic),
            ("stability", entry => entry.Community.Stability?.ToString().ToLowerInvariant() ?? "-", true),
            ("⟨M⟩", entry => Brief(entry.Community.MeanInteraction), true),
            ("⟨H⟩", entry => Brief(entry.Community.Distances?.Mean), group.Spec.Matrix is null),
        ];
        columns = [.. columns.Where(column => column.Shown)];
        return new(
            [
                [.. columns.Select(column => column.Heading)],
                .. all.OrderByDescending(entry => entry.Period.Duration)
                    .Take(listed)
                    .Solved()
                    .Select(entry => columns.Select(column => column.Cell(entry)).ToArray()),
            ],
            $"{(all.Length > listed ? $"The {listed} longest of " : "")}{Count(all.Length, "quiet period")} of at least {least}. "
                + (
                    group.MeanInteraction is { } mean
                        ? $"Their mean {(group.Spec.Definition.HasProducers ? "link strength" : "interaction")} ⟨M⟩ is "
                            + $"{WithError(mean)}. "
                        : ""
                )
                + "Give --at to 'coevo community' or 'coevo escape' to study one."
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

    private static TextTable? Revisits(GroupAnalysis group) =>
        group.History is not { } history ? null
        : history is { Revisits: [], Unfollowed: > 0 }
            ? new(
                [
                    ["revisits and genotypes", "not recorded"],
                ],
                "Runs of format 1 lack these tables. To get them, give the run's spec.toml to 'coevo run'."
            )
        : history.Revisits is [] ? null
        : new(
            [
                ["overlap", "communities", "prototypes", "share of revisits"],
                .. history.Revisits.Select(one =>
                    (string[])[$"{one.Overlap:F2}", $"{one.Communities:N0}", $"{one.Prototypes:N0}", WithError(one.Share)]
                ),
            ],
            "A new community begins when the overlap with the last falls below the cutoff. It is a revisit if it overlaps "
                + "an earlier prototype by more."
                + (
                    history.EndOfList is { } end
                        ? $" The list reached community_rows in generation {end:N0}, and ends there."
                        : ""
                )
                + (history.Unfollowed > 0 ? $" This leaves out {Count(history.Unfollowed, "run")} of format 1." : "")
        );

    private static TextTable? Visited(GroupAnalysis group) =>
        group.History is not { Visited: [var first, ..] } history
            ? null
            : new(
                [
                    ["genotypes that reached", "count", "all of them by generation"],
                    .. history.Visited.Select(level =>
                        (string[])
                            [Count(level.Population, "individual"), WithError(level.Count), level.AllBy is null ? "-" : WithError(level.AllBy)]
                    ),
                ],
                $"Of 2^{group.Spec.Landscape.GenomeLength}, since generation {first.Growth[0].Generation:N0}. "
                    + (history.IsExact ? "The counts are exact." : "The counts are estimates, with a standard error of 0.4%.")
            );

    private static TextTable? Recurrence(GroupAnalysis group) =>
        group.History is not { StaysPerGenome: { } ratio } history
            ? null
            : new(
                [
                    ["recurrence", "stays", "genotypes", "stays per genotype"],
                    [
                        $"over {Count(group.Conventions.Abundant, "individual")}",
                        $"{history.Stays:N0}",
                        $"{history.Genomes:N0}",
                        WithError(ratio),
                    ],
                ],
                "A species that dies out and becomes abundant again starts a new stay."
            );
}

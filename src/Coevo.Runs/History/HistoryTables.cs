namespace Coevo.Runs;

/// <summary>The tables of the catalogue, the phases and what comes back. Users' scripts rely on every name here.</summary>
internal static class HistoryTables
{
    /// <summary>The measures of a community, as they stand in tables and in JSON.</summary>
    public static (string Name, Func<CommunityPortrait, object?> Value)[] Portrait { get; } =
    [
        ("richness", one => one.Species.Count),
        ("total", one => one.Populations?.Sum()),
        (Quantities.Theta, one => one.Theta),
        (Quantities.ResourceCoupling, one => one.ResourceCoupling),
        (Quantities.CommunityFitness, one => one.Fitness),
        ("stable", one => one.Stability is null ? null : one.Stability == Stability.Stable),
        ("spectral_radius", one => one.SpectralRadius),
        ("mean_interaction", one => one.MeanInteraction),
        ("interaction_deviation", one => one.InteractionDeviation),
        (Quantities.HammingMean, one => one.Distances?.Mean),
        (Quantities.HammingSpread, one => one.Distances?.Spread),
    ];

    /// <summary>The measures, and then the genomes and their fixed point as lists with spaces.</summary>
    public static IEnumerable<(string Name, Func<T, object?> Value)> PortraitColumns<T>(Func<T, CommunityPortrait> community) =>
        [
            .. Portrait.Select(column => (column.Name, (Func<T, object?>)(row => column.Value(community(row))))),
            ("species", row => string.Join(' ', community(row).Species.Select(one => one.Genome))),
            ("fixed_point", row => string.Join(' ', (community(row).Populations ?? []).Select(n => Invariant($"{n:0.##}")))),
        ];

    public static Table Catalogue(IEnumerable<CatalogueEntry> entries) =>
        Table.FromRows(
            entries,
            [
                ("start", entry => entry.Period.Start),
                ("duration", entry => entry.Period.Duration),
                ("censored", entry => entry.IsCensored),
                ("generation", entry => entry.Generation),
                .. PortraitColumns<CatalogueEntry>(entry => entry.Community),
            ]
        );

    public static Table Spells(RunMeasures run) =>
        Table.FromRows(
            run.Stretch.Spells,
            ("phase", spell => spell.Phase),
            ("start", spell => spell.Start),
            ("duration", spell => spell.Duration),
            ("censored", spell => spell.Start == run.Stretch.Origin || spell.End == run.Stretch.End)
        );

    public static Table PhaseMeans(GroupAnalysis group) =>
        Table.FromRows(
            group.PhaseStatistics.SelectMany(
                phase => phase.Means.Prepend(KeyValuePair.Create("share_of_time", phase.Share)),
                (phase, mean) => (Phase: phase, Quantity: mean.Key, Mean: mean.Value)
            ),
            ("phase", row => row.Phase.Name),
            ("runs", row => row.Phase.Runs),
            ("quantity", row => row.Quantity),
            ("mean", row => row.Mean?.Value),
            ("error", row => row.Mean?.Error)
        );

    public static Table Revisits(StoredRun run) =>
        Table.FromRows(
            CommunityRecorder
                .Cutoffs.Index()
                .SelectMany(
                    cutoff => Runs.Revisits.Read(run, cutoff.Index),
                    (cutoff, visit) => (cutoff.Item.Overlap, Visit: visit)
                ),
            ("overlap", row => row.Overlap),
            ("generation", row => row.Visit.Generation),
            ("revisit", row => row.Visit.IsRevisit),
            ("prototype", row => row.Visit.Prototype)
        );

    public static Table Recurrence(RunMeasures run, long abundant) =>
        Table.FromRows(
            Runs.Recurrence.IsRecorded(run.Spec, abundant)
                ? Runs.Recurrence.Read(run.Run, abundant).GroupBy(stay => stay.Genome).OrderBy(stays => stays.Key)
                : throw BadInputException.At(
                    run.Run.Folder,
                    Invariant(
                        $"this run lists only species that reached {run.Spec.Get(SpecKeys.AbundanceThreshold)}; raise --abundant"
                    )
                ),
            ("genome", stays => stays.Key),
            ("stays", stays => stays.Count()),
            ("first_arrival", stays => stays.Min(stay => stay.Arrival)),
            ("generations", stays => stays.Sum(stay => stay.Lifetime)),
            ("peak_population", stays => stays.Max(stay => stay.Peak))
        );
}

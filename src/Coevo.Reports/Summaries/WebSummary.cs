using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>A comparison of webs in words and tables, for the terminal and the page alike.</summary>
internal static class WebSummary
{
    private static readonly (string Heading, string Measure, int Decimals)[] Columns =
    [
        ("taxa", "species", 0),
        ("links", "links", 0),
        ("S", WebProfile.Species, 0),
        ("K", WebProfile.Links, 0),
        ("C", "connectance", 3),
        ("z", "linkage_density", 2),
        ("basal", "basal", 2),
        ("interm.", "intermediate", 2),
        ("top", "top", 2),
        ("r", "degree_correlation", 2),
        ("level", "mean_level_above_resource", 2),
        ("highest", "max_level_above_resource", 2),
        ("chain", "mean_chain_length", 2),
        ("omniv.", "omnivory", 2),
    ];

    public static TextTable?[] Tables(IReadOnlyList<MeasuredWeb> webs) =>
        [
            new(
                [
                    ["web", .. Columns.Select(column => column.Heading)],
                    .. webs.SelectMany(RowsOf),
                ],
                "Taxa and links are as read; S and K are the species and links that were measured, after any lumping. "
                    + "C = K/S², z = K/S, and r correlates the numbers of prey and of predators. Level and chain are means over "
                    + "the species, and omniv. is the share that eats on several levels. "
                    + "A level counts the resource as one food of each producer."
            ),
            Diets(webs),
            Selection(webs),
        ];

    /// <summary>A file's name is cut short. That of a parameter set is not, as its end tells it from the others.</summary>
    public static string Heading(MeasuredWeb web) => Wording.OneLine(web.Name, web.File is null ? 200 : 50);

    /// <summary>What was read, and which side eats.</summary>
    public static string[] Sentences(MeasuredWeb web) =>
        [
            web switch
            {
                { File: { } file } => $"Read as {file.Format}: {file.Reason}.",
                { Evolved.WithoutCore: > 0 and long count } => $"Of the snapshots after the warm-up, {count:N0} have no core, as "
                    + $"more than {MeanField.MostSpecies:N0} species lasted. A mean of the others would mislead, "
                    + "so none is given.",
                { Evolved: not null } => web.Profile.Webs == 0
                    ? "No run has lived to its first regular snapshot, snapshot_every generations after the warm-up; "
                        + $"{Wording.Setting("at")} measures one that is stored."
                    : $"These are means over {Wording.Count(web.Profile.Webs, "snapshot")} after the warm-up. " + web.Rule,
                _ => $"This is the snapshot of generation {web.Snapshot:N0}. {web.Rule}",
            },
            .. web.Set is { Outcomes: var runs } && runs.Runs + runs.Unstarted > 1 ? (string[])[$"The runs: {runs}."] : [],
            .. (web.File?.Notes ?? []).Select(note => $"{note}."),
            .. web.File is not null && web.Profile.Values["without_level"]?.Value > 0
                ? (string[])
                    [
                        web.Profile.Values["basal"]!.Value == 0
                            ? "No species is basal, so there are no trophic levels."
                            : "Species without a chain down to a basal one have no trophic level.",
                    ]
                : [],
        ];

    /// <summary>Every value with its error, and the niche model's with its standard deviation.</summary>
    public static Table Data(IReadOnlyList<MeasuredWeb> webs)
    {
        static IReadOnlyList<(string Name, object? Value)> SetOf(MeasuredWeb web) =>
            web.Set is { } point && (point.Labels.Count > 0 || point.Outcomes.Runs > 1)
                ? [.. point.Labels, ("community", WebComparison.NameOf(web.Scope!.Value)), .. point.Outcomes.Fields]
                : [];
        return Table
            .FromRows(
                webs.SelectMany(
                    web => web.Values,
                    (web, value) => (web.Name, value.Key, Own: value.Value, Niche: web.Niche?.Values.GetValueOrDefault(value.Key))
                ),
                ("web", row => row.Name),
                ("measure", row => row.Key),
                ("value", row => row.Own?.Value),
                ("error", row => row.Own?.Error),
                ("niche", row => row.Niche?.Value),
                ("niche_deviation", row => row.Niche?.Error)
            )
            .LabelledByRow([.. webs.SelectMany(web => web.Values, (web, _) => SetOf(web))], inFront: false);
    }

    private static IEnumerable<string[]> RowsOf(MeasuredWeb web)
    {
        string[] Row(string name, IReadOnlyDictionary<string, Estimate?> values, Func<Estimate, double?> part, bool whole) =>
            [
                name,
                .. Columns.Select(column =>
                    values.TryGetValue(column.Measure, out Estimate? value)
                        ? (value is null ? null : part(value))?.ToString($"N{Math.Max(column.Decimals, whole ? 0 : 1)}", null)
                            ?? "-"
                        : ""
                ),
            ];
        var own = web.Values.ToDictionary();
        yield return Row(Heading(web), own, value => value.Value, web.Evolved is null);
        if (web.Evolved is not null)
        {
            yield return Row("  standard error", own, value => value.Error, whole: false);
        }

        if (web is { Evolved: { } evolved, Set.Outcomes.Runs: > 1 })
        {
            yield return ["  runs", .. Columns.Select(column => $"{evolved.RunsBehind[column.Measure]:N0}")];
        }

        if (web.Niche is { } niche)
        {
            yield return Row("  niche model", niche.Values, value => value.Value, whole: true);
        }
    }

    private static TextTable? Diets(IReadOnlyList<MeasuredWeb> webs) =>
        TextTable.Of(
            webs.Where(web => web.Profile.Values.ContainsKey(RealisedDiets.Names[0])),
            "These count by the amounts that are eaten. The level is the mean over individuals, and that of the resource is 0.",
            ("realised diets", Heading),
            ("share of the resource", web => WithError(web.Profile.Values[RealisedDiets.Names[0]])),
            ("level by diet", web => WithError(web.Profile.Values[RealisedDiets.Names[1]]))
        );

    private static TextTable? Selection(IReadOnlyList<MeasuredWeb> webs) =>
        TextTable.Of(
            webs.SelectMany(web => web.Evolved?.Selection ?? [], (web, trait) => (Web: web, Means: trait)),
            "These are means over the species of each snapshot, and over a random sample of the landscape.",
            ("selection", row => $"{Heading(row.Web)}: {Name(row.Means.Trait)}"),
            ("survivors", row => WithError(row.Means.Survivors)),
            ("pool", row => WithError(row.Means.Pool))
        );
}

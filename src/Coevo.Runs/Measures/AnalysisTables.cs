namespace Coevo.Runs;

/// <summary>The results of an analysis as tidy tables. Users' scripts rely on every name here.</summary>
internal static class AnalysisTables
{
    private static readonly OrderedDictionary<string, Func<GroupAnalysis, bool, IEnumerable<Table>>> Makers = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["means"] = (group, _) => [Means(group)],
        ["windows"] = (group, _) =>
            group.Courses.Select(course => Windows(group, course.Value).Labelled([("quantity", course.Key)])),
        ["exponents"] = (group, _) => [Exponents(group)],
        ["entropy_rates"] = (group, _) => [Points(group.EntropyRates, "rate", "density")],
        ["periods"] = (group, several) => ByRun(group, several, Periods),
        ["durations"] = (group, _) =>
            [
                .. group.Lifetimes.Select(law => Durations(Quantities.Within(law.Key, "lifetime"), law.Value)),
                .. group.Periods.Select(law => Durations(law.Key, law.Value)),
            ],
        ["extinction_sizes"] = (group, _) =>
            group.ExtinctionSizes.Select(sizes => Octaves(sizes.Value, "density", null).Labelled([("quantity", sizes.Key)])),
        ["spectra"] = (group, _) => group.Spectra.Select(law => Spectrum(law.Value).Labelled([("quantity", law.Key)])),
        ["abundances"] = (group, _) =>
            group.Abundances.Select(species =>
                Octaves(species.Value, "density", bin =>
                        species.Key == SnapshotMeasures.Core ? group.AbundanceFit?.Predict(bin) : null
                    )
                    .Labelled([("species", species.Key)])
            ),
        ["hamming"] = (group, _) => [Points(group.Distances, "distance", "share")],
        ["cores"] = (group, several) => ByRun(group, several, Cores),
        ["catalogue"] = (group, several) => ByRun(group, several, HistoryTables.Catalogue),
        ["revisits"] = (group, several) => ByRun(group, several, run => HistoryTables.Revisits(run.Run)),
        ["recurrence"] = (group, several) =>
            ByRun(group, several, run => HistoryTables.Recurrence(run, group.Conventions.Abundant)),
        ["phases"] = (group, several) => ByRun(group, several, HistoryTables.Spells),
        ["phase_means"] = (group, _) => [HistoryTables.PhaseMeans(group)],
    };

    public static IEnumerable<string> Names => Makers.Keys;

    public static bool Has(string name) => Makers.ContainsKey(name);

    /// <summary>The parts of one table. With several groups, the parameters in which they differ come first.</summary>
    public static IEnumerable<Table> Of(string name, IReadOnlyList<GroupAnalysis> groups) =>
        groups.SelectMany(
            group => Makers[name](group, groups is not [{ Runs.Count: 1 }]),
            (group, part) => part.Labelled(group.Group.Labels)
        );

    private static IEnumerable<Table> ByRun(GroupAnalysis group, bool several, Func<RunMeasures, Table> table) =>
        group.Runs.Select(run => table(run).Labelled(several ? [("run", run.Run.Folder)] : []));

    private static Table Means(GroupAnalysis group) =>
        Table.Of(
            group.Courses,
            ("quantity", course => course.Key),
            ("mean", course => course.Value.Mean?.Value),
            ("error", course => course.Value.Mean?.Error),
            ("change", course => course.Value.Trend?.Value),
            ("change_error", course => course.Value.Trend?.Error)
        );

    private static Table Windows(GroupAnalysis group, Course course) =>
        Table.Of(
            course.Windows.Index(),
            ("first", window => group.Origin + window.Index * group.Window + 1),
            ("last", window => group.Origin + (window.Index + 1) * group.Window),
            ("mean", window => window.Item?.Value),
            ("error", window => window.Item?.Error)
        );

    private static Table Exponents(GroupAnalysis group) =>
        Table.Of(
            group.Exponents,
            ("quantity", law => law.Name),
            ("exponent", law => law.Slope?.Exponent.Value),
            ("error", law => law.Slope?.Exponent.Error),
            ("from", law => law.Slope?.Range.From),
            ("to", law => law.Slope?.Range.To),
            ("scatter", law => law.Slope?.Scatter),
            ("likelihood_exponent", law => law.Likeliest?.Value),
            ("likelihood_error", law => law.Likeliest?.Error)
        );

    private static Table Periods(RunMeasures run)
    {
        IReadOnlyList<Period> periods = run.Series.Periods?.Periods ?? [];
        return Table.Of(
            periods,
            ("start", period => period.Start),
            ("duration", period => period.Duration),
            ("quiet", period => period.IsQuiet),
            ("censored", period => period == periods[0] || period == periods[^1])
        );
    }

    private static Table Cores(RunMeasures run) =>
        Table.Of(
            run.Snapshots.Spells,
            ("first", spell => spell.First),
            ("last", spell => spell.Last),
            ("richness", spell => spell.Richness),
            ("total", spell => spell.Total),
            (Quantities.Theta, spell => spell.Theta),
            (Quantities.ResourceCoupling, spell => spell.Coupling),
            (Quantities.CommunityFitness, spell => spell.Fitness)
        );

    private static Table Durations(string name, DurationLaw law) =>
        Octaves(law.Octaves, "density", bin => law.Slope?.Predict(bin)).Labelled([("quantity", name)]);

    private static Table Spectrum(SpectralLaw law) => Octaves(law.Octaves, "power", bin => law.Slope?.Predict(bin));

    private static Table Points(Bin[] bins, string position, string value) =>
        Table.Of(bins, (position, bin => bin.From), (value, bin => bin.Mean), ("error", bin => bin.Error));

    private static Table Octaves(IEnumerable<Bin> bins, string value, Func<Bin, double?>? fitted) =>
        Table.Of(
            bins,
            [
                ("from", bin => bin.From),
                ("to", bin => bin.To),
                ("count", bin => bin.Count),
                (value, bin => bin.Mean),
                ("error", bin => bin.Error),
                .. fitted is null ? [] : new (string, Func<Bin, object?>)[] { ("fitted", bin => fitted(bin)) },
            ]
        );
}

namespace Coevo.Runs;

/// <summary>The results of an analysis as tidy tables. Users' scripts rely on every name here.</summary>
internal static class AnalysisTables
{
    private static readonly OrderedDictionary<string, Func<GroupAnalysis, IEnumerable<Table>>> OfSets = new()
    {
        ["summary"] = group => [group.Point.Table],
        ["means"] = group => [Means(group)],
        ["windows"] = group => group.Courses.Select(course => Windows(group, course.Value).Labelled([("quantity", course.Key)])),
        ["exponents"] = group => [Exponents(group)],
        ["entropy_rates"] = group => [Points(group.EntropyRates, "rate", "density")],
        ["durations"] = group =>
            [
                .. group.Lifetimes.Select(law => Durations(Quantities.Within(law.Key, "lifetime"), law.Value)),
                .. group.Periods.Select(law => Durations(law.Key, law.Value)),
            ],
        ["extinction_sizes"] = group =>
            group.ExtinctionSizes.Select(sizes => Octaves(sizes.Value, "density", null).Labelled([("quantity", sizes.Key)])),
        ["spectra"] = group => group.Spectra.Select(law => Spectrum(law.Value).Labelled([("quantity", law.Key)])),
        ["abundances"] = group =>
            group.Abundances.Select(species =>
                Octaves(species.Value, "density", bin =>
                        species.Key == SnapshotMeasures.Core ? group.AbundanceFit?.Predict(bin) : null
                    )
                    .Labelled([("species", species.Key)])
            ),
        ["hamming"] = group => [Points(group.Distances, "distance", "share")],
        ["phase_means"] = group => [HistoryTables.PhaseMeans(group)],
        ["species_area"] = group => [SpeciesArea(group)],
    };

    /// <summary>Each takes the analysis of a single run.</summary>
    private static readonly OrderedDictionary<string, Func<GroupAnalysis, RunMeasures, Table>> OfRuns = new()
    {
        ["runs"] = (alone, _) => Run(alone),
        ["periods"] = (_, run) => Periods(run),
        ["cores"] = (_, run) => Cores(run),
        ["catalogue"] = (alone, _) => HistoryTables.Catalogue(alone.Catalogue.Solved()),
        ["revisits"] = (_, run) => HistoryTables.Revisits(run.Run),
        ["recurrence"] = (alone, run) => HistoryTables.Recurrence(run, alone.Conventions.Abundant),
        ["phases"] = (_, run) => HistoryTables.Spells(run),
    };

    public static IEnumerable<string> Names => [.. OfSets.Keys, .. OfRuns.Keys, .. ResponseTables.Names];

    /// <summary>The parts of one table. With several sets, the parameters in which they differ come first.</summary>
    public static IEnumerable<Table> Of(string name, string folder, AnalysisOptions options)
    {
        IReadOnlyList<ParameterSet> sets = ParameterSet.In(folder, options.Where);
        if (ResponseTables.Names.Contains(name))
        {
            return ResponseTables.Of(name, folder, sets, options);
        }

        if (name is "cores" or "catalogue" && sets.All(set => set.ReadSpec().IsSpatial))
        {
            throw BadInputException.At(
                folder,
                "a grid has no one core; the commands community, escape, web and fork take a --patch"
            );
        }

        return OfSets.TryGetValue(name, out Func<GroupAnalysis, IEnumerable<Table>>? parts)
            ? GroupAnalysis.AnalyzeEach(sets, options).SelectMany(parts, (group, part) => part.Labelled(group.Group.Set.Labels))
            : GroupAnalysis
                .AnalyzeEach(sets.SelectMany(set => set.Split()), options)
                .Select(alone => OfRuns[name](alone, alone.Runs[0].Whole!).Labelled(alone.Group.Set.Labels));
    }

    private static Table Run(GroupAnalysis alone)
    {
        SweepPoint point = alone.Point;
        return Table.FromRows(
            [alone.Runs[0].Run],
            [
                ("replicate", _ => alone.Group.Set.Slots[0].Replicate),
                ("seed", run => run.Seed),
                ("landscape_seed", run => run.LandscapeSeed),
                ("status", run => run.Status.ToString().ToLowerInvariant()),
                ("recorded", run => run.Generations),
                .. SweepPoint.Headlines.Select(name => (name, (Func<StoredRun, object?>)(_ => point.Measures[name]?.Value))),
            ]
        );
    }

    private static Table Means(GroupAnalysis group) =>
        Table.FromRows(
            group.Courses,
            ("quantity", course => course.Key),
            ("mean", course => course.Value.Mean?.Value),
            ("error", course => course.Value.Mean?.Error),
            ("change", course => course.Value.Trend?.Value),
            ("change_error", course => course.Value.Trend?.Error)
        );

    private static Table Windows(GroupAnalysis group, TimeCourse course) =>
        Table.FromRows(
            course.Windows.Index(),
            ("first", window => group.Origin + window.Index * group.Window + 1),
            ("last", window => group.Origin + (window.Index + 1) * group.Window),
            ("mean", window => window.Item?.Value),
            ("error", window => window.Item?.Error)
        );

    private static Table SpeciesArea(GroupAnalysis group) =>
        Table.FromRows(
            group.SpeciesArea,
            ("patches", area => area.Patches),
            ("species", area => area.Established ? "established" : Quantities.All),
            ("richness", area => area.Richness?.Value),
            ("error", area => area.Richness?.Error)
        );

    private static Table Exponents(GroupAnalysis group) =>
        Table.FromRows(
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
        return Table.FromRows(
            periods,
            ("start", period => period.Start),
            ("duration", period => period.Duration),
            ("quiet", period => period.IsQuiet),
            ("censored", period => period == periods[0] || period == periods[^1])
        );
    }

    private static Table Cores(RunMeasures run) =>
        Table.FromRows(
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
        Table.FromRows(bins, (position, bin => bin.From), (value, bin => bin.Mean), ("error", bin => bin.Error));

    private static Table Octaves(IEnumerable<Bin> bins, string value, Func<Bin, double?>? fitted) =>
        Table.FromRows(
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

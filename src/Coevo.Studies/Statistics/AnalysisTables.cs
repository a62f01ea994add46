using Coevo.Studies.Measuring;
using Coevo.Studies.WhatIf;

namespace Coevo.Studies.Statistics;

/// <summary>The results of an analysis as tidy tables. Users' scripts rely on every name here.</summary>
internal static class AnalysisTables
{
    private const string Runs = "runs";

    /// <summary>The tables that gather from all measures.</summary>
    private static readonly OrderedDictionary<string, Func<GroupAnalysis, IEnumerable<Table>>> Overviews = new()
    {
        ["summary"] = group => [group.Point.Table],
        ["means"] = group => [Means(group)],
        ["windows"] = group =>
            group.Courses.Select(course => Windows(group.Set, course.Value).Labelled([("quantity", course.Key)])),
        ["exponents"] = group => [Exponents(group)],
        [Runs] = alone => [Run(alone)],
    };

    public static string[] Names => [.. Overviews.Keys.Union(OfMeasures.Select(table => table.Name)), .. ResponseTables.Names];

    private static IEnumerable<MeasureTable> OfMeasures => MeasureList.Create().SelectMany(measure => measure.Tables);

    /// <summary>The parts of one table. With several sets, the parameters in which they differ come first.</summary>
    public static IEnumerable<Table> Create(string name, AnalysisRequest request, CallOptions options)
    {
        IReadOnlyList<ParameterSet> sets = request.FindSets();
        if (ResponseTables.Names.Contains(name))
        {
            return ResponseTables.Create(name, request.Folder, request.MeasureResponses(sets, options));
        }

        if (name is "cores" or "catalogue" && sets.All(set => set.ReadSpec().IsSpatial))
        {
            throw BadInputException.At(
                request.Folder,
                $"a grid has no one core; the commands community, escape, web and fork take a {Wording.Setting("patch")}"
            );
        }

        if (name == Runs || OfMeasures.Any(table => table.Name == name && table.IsPerRun))
        {
            sets = [.. sets.SelectMany(set => set.Split())];
        }

        Measure[] Needed()
        {
            Measure[] all = MeasureList.Create();
            return all.Where(measure => measure.Tables.Any(table => table.Name == name)).ToArray() is [{ StandsAlone: true } only]
                ? [only]
                : all;
        }

        return GroupAnalysis
            .AnalyzeEach(sets, request.ConventionsOf, options, measures: Needed)
            .SelectMany(group => PartsOf(name, group), (group, part) => group.Group.Set.Label(part));
    }

    public static IEnumerable<Table> PartsOf(string name, GroupAnalysis group) =>
        Overviews.TryGetValue(name, out Func<GroupAnalysis, IEnumerable<Table>>? overview)
            ? overview(group)
            : group.Measures.SelectMany(measure => measure.Tables).Where(one => one.Name == name).SelectMany(one => one.Parts());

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

    private static Table Windows(MeasuredSet set, TimeCourse course) =>
        Table.FromRows(
            course.Windows.Index(),
            ("first", window => set.Origin + window.Index * set.Window + 1),
            ("last", window => set.Origin + (window.Index + 1) * set.Window),
            ("mean", window => window.Item?.Value),
            ("error", window => window.Item?.Error)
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
}

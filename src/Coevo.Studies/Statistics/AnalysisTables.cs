using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The results of an analysis as tidy tables.</summary>
internal static class AnalysisTables
{
    public static IEnumerable<TableLayout> Layouts =>
        [
            .. OverviewTables.All.Select(table => table.Layout),
            .. OfMeasures.Select(table => table.Layout).Distinct(),
            .. ResponseTables.All.Select(table => table.Layout),
        ];

    public static string[] Names => [.. Layouts.Select(layout => layout.Name)];

    private static string[] OfOneCommunity => ["cores", "catalogue"];

    private static IEnumerable<MeasureTable> OfMeasures => MeasureList.Create().SelectMany(measure => measure.Tables);

    /// <summary>The names of those that these sets have.</summary>
    public static IEnumerable<string> NamesFor(IReadOnlyList<ParameterSet> sets) =>
        Names
            .Except(sets.Any(set => set.Control is not null) ? [] : ResponseTables.All.Select(table => table.Name))
            .Except(sets.All(set => set.ReadSpec().IsSpatial) ? OfOneCommunity : []);

    /// <summary>The parts of one table. With several sets, the parameters in which they differ come first.</summary>
    public static IEnumerable<Table> Create<T>(string name, AnalysisRequest<T> request, CallOptions options)
        where T : Result
    {
        IReadOnlyList<ParameterSet> sets = request.FindSets();
        if (ResponseTables.All.FirstOrDefault(table => table.Name == name) is { } ofResponses)
        {
            return ResponseTables.Create(ofResponses, request.Folder, request.MeasureResponses(sets, options));
        }

        if (OfOneCommunity.Contains(name) && sets.All(set => set.ReadSpec().IsSpatial))
        {
            throw new BadInputException(
                request.Folder,
                $"patches have no one core; the commands community, escape, web and fork take a {Wording.Setting("patch")}"
            );
        }

        if (name == OverviewTables.Runs.Name || OfMeasures.Any(table => table.Name == name && table.IsPerRun))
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

        return GroupResult
            .AnalyzeEach(sets, request.ConventionsOf, options, measures: Needed)
            .SelectMany(group => PartsOf(name, group), (group, part) => group.Group.Set.Label(part));
    }

    public static IEnumerable<Table> PartsOf(string name, GroupResult group) =>
        OverviewTables.All.FirstOrDefault(table => table.Name == name) is { } overview
            ? [overview.Fill(group)]
            : group.Measures.SelectMany(measure => measure.Tables).Where(one => one.Name == name).Select(one => one.Fill());
}

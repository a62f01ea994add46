using System.Text.Json.Nodes;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What Python and R show of a folder as its attributes.</summary>
/// <param name="Spec">Its TOML. It is null for runs that merely share a folder.</param>
/// <param name="Parameters">The keys that all its runs share, and the values of each key that is swept.</param>
/// <param name="Tables">Those that it can give, the main one first.</param>
internal sealed record FolderContents(string? Spec, JsonObject Parameters, string[] Tables)
{
    public static FolderContents Of(string folder)
    {
        if (new EscapeFolder(folder) is { HoldsExperiment: true } experiment)
        {
            RunSpec start = experiment.Read().Spec;
            return new(start.ToToml(), SpecWriter.Parameters(start.Values), EscapeTables.Names);
        }

        if (BatchFolder.Find(folder) is { Plan: var batch })
        {
            var shared = batch
                .First.Values.ExceptBy(batch.Keys.Select(one => one.Key.Name), pair => pair.Key.Name)
                .ToDictionary();
            return new(
                SpecWriter.Write(batch.Common),
                SpecWriter.Parameters(shared),
                [.. BatchTables.Names, SiteTable.Layout.Name]
            );
        }

        var work = WorkFolder.Open(folder);
        IReadOnlyList<ParameterSet> sets = work.Slots.Any(slot => slot.HasStarted) ? ParameterSet.In(folder, []) : [];
        RunSpec first = work.Plan?.ParametersOf(0) ?? sets[0].ReadSpec();
        JsonObject parameters = SpecWriter.Parameters(first.Values);
        IEnumerable<(string Name, object? Value)> swept = work.Plan?.Axes.SelectMany(
            axis => axis.Values,
            (axis, value) => (axis.Label, (object?)value)
        ) ?? sets.SelectMany(set => set.Labels);
        foreach (
            IGrouping<string, JsonNode?> key in swept.Distinct().GroupBy(one => one.Name, one => SpecWriter.JsonOf(one.Value))
        )
        {
            parameters[key.Key] = new JsonArray([.. key]);
        }

        string? spec = PlanFile.SpecIn(folder) ?? (work.IsSingle ? first.ToToml() : null);
        return new(spec, parameters, sets is [] ? [] : [.. TablesOf(folder, sets, work.IsSingle)]);
    }

    private static IEnumerable<string> TablesOf(string folder, IReadOnlyList<ParameterSet> sets, bool isSingle)
    {
        var run = StoredRun.Open(sets[0].Slots[0].Folder);
        RunSpec spec = run.Spec;
        (bool Applies, IEnumerable<string> Names)[] kinds =
        [
            (true, Recorder.Kinds.SelectMany(kind => kind.Tables).Intersect(run.Tables).OrderBy(name => name != "series")),
            (true, [SiteTable.Layout.Name, .. AnalysisTables.NamesFor(sets)]),
            (!spec.IsSpatial, TableCatalog.OfTheory),
            (spec.Inherited is not [], TraitTables.Names),
            (spec.Geography is not null, PatchTables.Names),
            (EscapeFolder.In(folder) is not [], EscapeTables.Names),
            (isSingle && spec.Matrix is null && spec.Landscape.HasGenes, PoolTables.Names),
        ];
        return kinds.Where(kind => kind.Applies).SelectMany(kind => kind.Names).Distinct();
    }
}

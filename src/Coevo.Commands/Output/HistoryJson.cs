using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>The fields of analyze for the catalogue, the phases and what comes back.</summary>
internal static class HistoryJson
{
    public static void Add(JsonObject result, GroupAnalysis group)
    {
        GroupHistory? history = group.History;
        result["phase"] = group.Phase;
        result["phases"] = ListOf(group.PhaseStatistics, Describe);
        result["catalogue"] = ListOf(group.Catalogue.Solved(), entry => Describe(entry, group.Spec));
        result["catalogue_interaction"] = Of(group.MeanInteraction);
        result["revisits"] = ListOf(history?.Revisits ?? [], cutoff => new JsonObject
        {
            ["overlap"] = cutoff.Overlap,
            ["communities"] = cutoff.Communities,
            ["prototypes"] = cutoff.Prototypes,
            ["share"] = Of(cutoff.Share),
            ["list_full_at"] = history!.EndOfList,
        });
        result["genotypes_visited"] = ListOf(history?.Visited ?? [], level => new JsonObject
        {
            ["population"] = level.Population,
            ["count"] = Of(level.Count),
            ["exact"] = history!.IsExact,
            ["all_by"] = Of(level.AllBy),
        });
        result["recurrence"] = Of(history?.StaysPerGenome);
    }

    /// <summary>Adds the measures of a community, and its fixed point by name.</summary>
    public static JsonObject With(this JsonObject result, CommunityPortrait community, RunSpec spec)
    {
        foreach ((string name, Func<CommunityPortrait, object?> value) in HistoryTables.Portrait)
        {
            result[name] = Cell(value(community));
        }

        result["species"] = ListOf(community.Species.Index(), one => new JsonObject
        {
            ["genome"] = Cell(one.Item.Genome),
            ["name"] = spec.Names.GetValueOrDefault(one.Item.Genome),
            ["fixed_point"] = community.Populations?[one.Index],
        });
        return result;
    }

    private static JsonObject Describe(CatalogueEntry entry, RunSpec spec) =>
        new JsonObject
        {
            ["run"] = entry.Run.Folder,
            ["start"] = entry.Period.Start,
            ["duration"] = entry.Period.Duration,
            ["censored"] = entry.IsCensored,
            ["generation"] = entry.Generation,
        }.With(entry.Community, spec);

    private static JsonObject Describe(PhaseStatistics phase)
    {
        var result = new JsonObject
        {
            ["phase"] = phase.Name,
            ["runs"] = phase.Runs,
            ["spells"] = phase.Spells.Length,
            ["share"] = Of(phase.Share),
            ["onset"] = Of(phase.Onset),
        };
        foreach ((string quantity, Estimate? mean) in phase.Means)
        {
            result[Quantities.FieldOf(quantity)] = Of(mean);
        }

        return result;
    }
}

using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>What web prints.</summary>
internal static class WebOutput
{
    public static void Write(Terminal terminal, ComparedWeb[] webs, bool json)
    {
        if (json)
        {
            // A script may never look at the field that says which side eats.
            foreach (ComparedWeb web in webs.Where(web => web.File is not null))
            {
                terminal.Notice(Account(web));
            }

            JsonOutput.Write(terminal.Output, "webs", webs.Select(Describe));
            return;
        }

        foreach (ComparedWeb web in webs)
        {
            terminal.Output.WriteLine(Account(web));
        }

        Show.Tables(terminal.Output, WebSummary.Tables(webs));
    }

    private static string Account(ComparedWeb web) =>
        $"{WebSummary.Heading(web)}: {string.Join("\n  ", WebSummary.Account(web))}";

    private static JsonObject Describe(ComparedWeb web)
    {
        var result = new JsonObject
        {
            ["name"] = web.Name,
            ["source"] = web.Source,
            ["community"] = web.Scope is { } scope ? WebComparison.NameOf(scope) : null,
            ["snapshots"] = web.File is null ? web.Profile.Webs : null,
            ["generation"] = web.Evolved is null ? web.Generation : null,
            ["consumers"] = web.File?.Consumers,
            ["consumers_reason"] = web.File?.Reason,
            ["notes"] = ListOf(web.File?.Notes ?? [], note => note),
        };
        if (web.Point is { } point)
        {
            AddSet(result, point.Labels, point.Outcomes);
        }

        foreach ((string name, Estimate? value) in web.Values)
        {
            result[name] = value?.Value;
        }

        result["errors"] = web.Evolved is null ? null : ObjectOf(web.Values, value => value?.Error);
        result["niche_model"] = web.Niche is null
            ? null
            : ObjectOf(web.Niche.Values, value => new JsonObject { ["mean"] = value?.Value, ["deviation"] = value?.Error });
        result["distributions"] = ObjectOf(WebDistributions.Names.ToDictionary(name => name), name =>
            ListOf(web.Profile.Distributions.SharesOf(name), point => point.Share.Value)
        );
        result["rescaled"] = ObjectOf(WebDistributions.Degrees.ToDictionary(name => name), name =>
            ListOf(web.Profile.Distributions.RescaledTailOf(name), point => point.Share.Value)
        );
        result["selection"] = web.Evolved is null
            ? null
            : ObjectOf(web.Evolved.Selection.ToDictionary(trait => trait.Trait), trait => new JsonObject
            {
                ["survivors"] = Of(trait.Survivors),
                ["pool"] = Of(trait.Pool),
            });
        result["trophic_levels"] = web.Evolved is not null
            ? null
            : ObjectOf(
                TaxonNames
                    .Unique(web.Measured.Taxa.Select(taxon => taxon.Name))
                    .Zip(web.Measured.Web.Heights.Levels, KeyValuePair.Create),
                level => level
            );
        return result;
    }

    private static JsonObject ObjectOf<T>(IEnumerable<KeyValuePair<string, T>> pairs, Func<T, JsonNode?> convert) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, convert(pair.Value))));
}

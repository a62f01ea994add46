using System.Text.Json.Nodes;
using static Coevo.Commands.JsonOutput;

namespace Coevo.Commands;

/// <summary>What landscape prints.</summary>
internal static class PoolOutput
{
    public static void Write(TextWriter output, PoolStudy pool, bool json)
    {
        if (!json)
        {
            Account summary = PoolSummary.Describe(pool);
            Show.Account(output, summary.Title, summary.Story, summary.Tables);
            return;
        }

        var result = new JsonObject
        {
            ["model"] = pool.Spec.Model,
            ["seed"] = pool.Spec.Seed,
            ["landscape_seed"] = pool.Spec.LandscapeSeed,
            ["parameters"] = SpecWriter.Parameters(pool.Spec.Values),
        };
        foreach (PoolQuantity quantity in pool.Quantities)
        {
            result[quantity.Name] = Describe(quantity);
        }

        var communities = new JsonObject { ["count"] = pool.Communities.Length, ["tries"] = pool.Tries };
        foreach ((string name, Func<RandomCommunity, double?> measure) in PoolStudy.Measures)
        {
            communities[name] = Of(pool.MeanOf(measure));
        }

        result["random_communities"] = communities;
        JsonOutput.Write(output, result);
    }

    private static JsonObject Describe(PoolQuantity quantity) =>
        new()
        {
            ["share"] = Of(quantity.Share),
            ["mean"] = Of(quantity.Mean),
            ["deviation"] = quantity.Deviation,
            ["distribution"] = ListOf(quantity.Density, bin => new JsonObject
            {
                ["value"] = bin.From,
                ["density"] = bin.Mean,
                ["error"] = bin.Error,
            }),
            ["correlations"] = ListOf(quantity.Correlations.Index(), one => new JsonObject
            {
                ["distance"] = one.Index + 1,
                ["value"] = one.Item?.Value,
                ["error"] = one.Item?.Error,
                ["exact"] = quantity.ExactAt(one.Index)?.Correlation,
                ["kept_components"] = quantity.ExactAt(one.Index)?.KeptShare,
            }),
        };
}

using System.Text.Json;
using System.Text.Json.Nodes;

namespace Coevo.Cli;

/// <summary>The objects that --json prints. Users' scripts rely on every name here.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static void WriteRuns(TextWriter output, IEnumerable<StoredRun> runs) =>
        Write(
            output,
            "runs",
            runs.Select(run => new JsonObject
            {
                ["folder"] = run.Folder,
                ["model"] = run.Model,
                ["seed"] = run.Seed,
                ["landscape_seed"] = run.LandscapeSeed,
                ["parameters"] = run.Manifest.Parameters.DeepClone(),
                ["status"] = Show.Status(run),
                ["failure"] = run.Failure,
                ["generations"] = run.Generations,
                ["last_generation"] = run.Manifest.Generation,
                ["mean_population"] = run.MeanPopulation,
                ["mean_diversity"] = run.MeanDiversity,
                ["mean_richness"] = run.MeanRichness,
                ["generations_per_second"] = run.GenerationsPerSecond,
                ["kernel"] = run.Manifest.Provenance[^1].Kernel,
                ["state_hash"] = run.StateHash,
            })
        );

    public static void WriteModels(TextWriter output, IEnumerable<ModelDefinition> models) =>
        Write(
            output,
            "models",
            models.Select(model => new JsonObject
            {
                ["model"] = model.Name,
                ["summary"] = model.Summary,
                ["source"] = model.Source,
                ["parameters"] = SpecWriter.Parameters(model.Defaults),
            })
        );

    public static void Write(TextWriter output, JsonObject result)
    {
        NullNonFinite(result);
        output.WriteLine(result.ToJsonString(Indented));
    }

    public static JsonObject Of(Estimate? estimate) => new() { ["value"] = estimate?.Value, ["error"] = estimate?.Error };

    /// <summary>A cell of a table. A genome is text, as it can exceed the integers of JSON's readers.</summary>
    public static JsonNode? Cell(object? value) =>
        value switch
        {
            null => null,
            bool flag => flag,
            double real => real,
            int or long => Convert.ToInt64(value, null),
            _ => value.ToString(),
        };

    public static JsonArray? ListOf<T>(IEnumerable<T>? items, Func<T, JsonNode?> convert) =>
        items is null ? null : new([.. items.Select(convert)]);

    public static void Write(TextWriter output, string name, IEnumerable<JsonObject> items) =>
        Write(output, new JsonObject { [name] = new JsonArray([.. items]) });

    /// <summary>JSON has no NaN and no infinity.</summary>
    private static void NullNonFinite(JsonNode node)
    {
        for (int i = 0, count = (node as JsonObject)?.Count ?? (node as JsonArray)?.Count ?? 0; i < count; i++)
        {
            if (node[i] is JsonValue value && value.TryGetValue(out double number) && !double.IsFinite(number))
            {
                node[i] = null;
            }
            else if (node[i] is { } child)
            {
                NullNonFinite(child);
            }
        }
    }
}

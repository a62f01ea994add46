using System.Text.Json;
using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>The objects that --json prints. Users' scripts rely on every name here.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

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

    /// <summary>Adds the values that set a group of runs apart, and what became of the runs.</summary>
    public static void AddSet(JsonObject result, IReadOnlyList<(string Name, object? Value)> labels, Outcomes outcomes)
    {
        result["swept"] = new JsonObject(labels.Select(label => KeyValuePair.Create(label.Name, Cell(label.Value))));
        Array.ForEach(outcomes.Fields, count => result[count.Name] = Cell(count.Value));
    }

    public static JsonArray? ListOf<T>(IEnumerable<T>? items, Func<T, JsonNode?> convert) =>
        items is null ? null : new([.. items.Select(convert)]);

    /// <summary>One item at a time, so that a long list takes no memory. Nothing is written before the first is there.</summary>
    public static void Write(TextWriter output, string name, IEnumerable<JsonObject> items)
    {
        string before = $"{{\n  \"{name}\": [",
            after = "]";
        foreach (JsonObject item in items)
        {
            NullNonFinite(item);
            output.Write($"{before}\n    {item.ToJsonString(Indented).ReplaceLineEndings("\n    ")}");
            (before, after) = (",", "\n  ]");
        }

        output.WriteLine($"{(after == "]" ? before : "")}{after}\n}}");
    }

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

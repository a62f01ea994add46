using System.Text.Json;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>Writes the values of a call as a person would type them, so that the library's own checks read them.</summary>
internal static class CallValues
{
    /// <summary>From here on a double no longer holds every whole number.</summary>
    private const double FirstInexact = 1L << 53;

    /// <summary>The names of the values in which every digit matters.</summary>
    private static readonly string[] Identities = ["genome", "invader", "seed", "landscape_seed"];

    /// <summary>A list has commas between its items, and a list inside it, which is a grid, has an x.</summary>
    public static string Text(string name, JsonElement value, string separator = ",") =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number => Number(name, value),
            JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
            JsonValueKind.Array => string.Join(separator, value.EnumerateArray().Select(item => Text(name, item, "x"))),
            JsonValueKind.Object => string.Join(separator, Assignments(name, value)),
            _ => throw new BadInputException($"a value is missing{(name == "" ? "" : $" in {name}")}"),
        };

    /// <summary>The values of an option that can be repeated. Each entry of an object is one, as KEY=VALUE.</summary>
    public static IEnumerable<string> Assignments(string name, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().Select(Assignment),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Assignments(name, item)),
            _ => [Text(name, value)],
        };

    public static string Assignment(JsonProperty entry) => $"{entry.Name}={Text(entry.Name, entry.Value)}";

    /// <summary>One event or a list of them, each as text or as an object with the keys of its block.</summary>
    public static IEnumerable<string> Events(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => [TomlKeys(value)],
            JsonValueKind.Array => value.EnumerateArray().SelectMany(Events),
            _ => [Text("event", value)],
        };

    private static string TomlKeys(JsonElement block) =>
        string.Join(
            ", ",
            block
                .EnumerateObject()
                .Where(entry => entry.Value.ValueKind != JsonValueKind.Null)
                .Select(entry => $"{entry.Name}={TomlValue(entry)}")
        );

    /// <summary>The numbers, strings and lists of JSON are also those of TOML.</summary>
    private static string TomlValue(JsonProperty entry) =>
        entry.Value.ValueKind switch
        {
            JsonValueKind.Object => $"{{{TomlKeys(entry.Value)}}}",
            JsonValueKind.Number => Number(entry.Name, entry.Value),
            _ => entry.Value.GetRawText(),
        };

    private static string Number(string name, JsonElement value)
    {
        string text = value.GetRawText();
        bool isRounded = text.AsSpan().ContainsAny(".eE") && value.GetDouble() >= FirstInexact;
        return isRounded && Identities.Contains(name)
            ? throw new BadInputException($"{name} = {text} may have lost digits; give it as an integer or as text")
            : text;
    }
}

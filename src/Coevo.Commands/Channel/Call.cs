using System.Text.Json;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>One line of the channel's input. Its fields are described in docs/reference/channel.md.</summary>
internal sealed class Call
{
    private readonly JsonElement fields;

    /// <summary>A line that is no call has no name, and is refused in its turn.</summary>
    public Call(string line, CancellationToken stop)
    {
        Stop = stop;
        try
        {
            fields = JsonElement.Parse(line);
            Name = Field("call") is { ValueKind: JsonValueKind.String } name ? name.GetString() : null;
        }
        catch (JsonException) { }
    }

    public string? Name { get; }

    /// <summary>Set by a stop that comes after this call.</summary>
    public CancellationToken Stop { get; }

    public string[] Arguments =>
        Field("arguments", JsonValueKind.Array, "a list") is { } list
            ? [.. list.EnumerateArray().Select(word => CallValues.Text("", word))]
            : [];

    /// <summary>Those that are not null.</summary>
    public JsonProperty[] Options => [.. Entries("options").Where(option => option.Value.ValueKind != JsonValueKind.Null)];

    /// <summary>Gives null if the field is absent.</summary>
    public string? Text(string name) => Field(name) is { } value ? CallValues.Text(name, value) : null;

    public IEnumerable<JsonProperty> Entries(string name) =>
        Field(name, JsonValueKind.Object, "an object") is { } entries ? entries.EnumerateObject() : [];

    public double[]? ReadValues() => Text("values") is { } text ? NumbersIn(text) : null;

    /// <summary>The tables that came in place of files, by the arguments that stand for them.</summary>
    public Dictionary<string, IReadOnlyList<GivenColumn>> ReadTables()
    {
        try
        {
            return Entries("tables")
                .ToDictionary(
                    table => table.Name,
                    IReadOnlyList<GivenColumn> (table) => [.. table.Value.EnumerateArray().Select(ColumnOf)]
                );
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw new BadInputException("each of the tables must be a list of columns, with a name and either values or texts");
        }
    }

    private static GivenColumn ColumnOf(JsonElement column)
    {
        string name = column.GetProperty("name").GetString() ?? "";
        return column.TryGetProperty("values", out JsonElement values)
            ? new(name, NumbersIn(values.GetString() ?? ""))
            : new(name, column.GetProperty("texts").EnumerateArray().Select(cell => cell.GetString()).ToArray());
    }

    /// <summary>Numbers come as the bytes of doubles in Base64, which keeps every bit and takes no parsing.</summary>
    private static double[] NumbersIn(string text)
    {
        byte[] bytes = new byte[text.Length];
        if (!Convert.TryFromBase64String(text, bytes, out int length) || length % sizeof(double) != 0)
        {
            throw new BadInputException("the field values must be the bytes of doubles in Base64");
        }

        double[] values = new double[length / sizeof(double)];
        Buffer.BlockCopy(bytes, 0, values, 0, length);
        return values;
    }

    private JsonElement? Field(string name, JsonValueKind kind, string expected)
    {
        JsonElement? value = Field(name);
        return value is null || value.Value.ValueKind == kind
            ? value
            : throw new BadInputException($"the field {name} must be {expected}");
    }

    private JsonElement? Field(string name) =>
        fields.ValueKind == JsonValueKind.Object
        && fields.TryGetProperty(name, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;
}

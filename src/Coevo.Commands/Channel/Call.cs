using System.Runtime.InteropServices;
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

    public object[] Arguments => (object[]?)Field<object[]>("arguments", "a list") ?? [];

    /// <summary>Gives null if the field is absent.</summary>
    public Setting? this[string name] => Field(name) is { } value ? Setting.Named(name, ValueOf(name, value)) : null;

    /// <summary>The entries of a field that are not null.</summary>
    public IDictionary<string, object> Entries(string name) =>
        Field<IDictionary<string, object>>(name, "an object") ?? new Dictionary<string, object>();

    /// <summary>The tables that came in place of files, by the arguments that stand for them.</summary>
    public Dictionary<string, GivenColumn[]> ReadTables() =>
        AsTables<Dictionary<string, GivenColumn[]>>(() =>
            Field("values") is { } values
                ? new() { [$"{Arguments[0]}"] = [new("values", NumbersIn(values))] }
                : Field("tables")?.EnumerateObject().ToDictionary(table => table.Name, table => ColumnsOf(table.Value)) ?? []
        );

    private static T AsTables<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw new BadInputException("each of the tables must be a list of columns, with a name and either values or texts");
        }
    }

    private static object ValueOf(string name, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Number when value.TryGetInt64(out long whole) => whole,
            JsonValueKind.Number when value.TryGetUInt64(out ulong genome) => genome,
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Array => value.EnumerateArray().Select(item => ValueOf(name, item)).ToArray(),
            JsonValueKind.Object
                when value.TryGetProperty("frame", out JsonElement frame) && frame.ValueKind == JsonValueKind.Array =>
                new GivenTable(AsTables(() => ColumnsOf(frame))),
            JsonValueKind.Object => DictionaryOf(value),
            _ => throw new BadInputException($"a value is missing in {name}"),
        };

    private static OrderedDictionary<string, object> DictionaryOf(JsonElement value)
    {
        OrderedDictionary<string, object> entries = [];
        foreach (JsonProperty entry in value.EnumerateObject().Where(entry => entry.Value.ValueKind != JsonValueKind.Null))
        {
            if (!entries.TryAdd(entry.Name, ValueOf(entry.Name, entry.Value)))
            {
                throw new BadInputException($"{Wording.Quote(entry.Name)} is given twice; keep one");
            }
        }

        return entries;
    }

    private static GivenColumn[] ColumnsOf(JsonElement table) => [.. table.EnumerateArray().Select(ColumnOf)];

    private static GivenColumn ColumnOf(JsonElement column) =>
        new(
            column.GetProperty("name").GetString() ?? "",
            column.TryGetProperty("values", out JsonElement values)
                ? NumbersIn(values)
                : column.GetProperty("texts").EnumerateArray().Select(cell => cell.GetString()).ToArray()
        );

    /// <summary>Numbers come as the bytes of doubles in Base64, which keeps every bit and takes no parsing.</summary>
    private static double[] NumbersIn(JsonElement text) =>
        text.TryGetBytesFromBase64(out byte[]? bytes) && bytes.Length % sizeof(double) == 0
            ? MemoryMarshal.Cast<byte, double>(bytes).ToArray()
            : throw new BadInputException("the field values must be the bytes of doubles in Base64");

    private T? Field<T>(string name, string expected)
        where T : class =>
        this[name] is { } field ? field.Value as T ?? throw new BadInputException($"the field {name} must be {expected}") : null;

    private JsonElement? Field(string name) =>
        fields.ValueKind == JsonValueKind.Object
        && fields.TryGetProperty(name, out JsonElement value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;
}

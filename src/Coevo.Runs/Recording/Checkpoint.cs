using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>The content of checkpoint.json: the engine and every recorder, between two generations.</summary>
internal sealed record Checkpoint
{
    public required SimulationState Simulation { get; init; }

    public SeriesState Series { get; init; } = new();

    public LifetimeState? Lifetimes { get; init; }

    public required Dictionary<string, TablePosition> Tables { get; init; }

    /// <summary>It is null in format 1, and during the warm-up.</summary>
    public VisitedState? Visited { get; init; }

    /// <summary>It is null in format 1.</summary>
    public CommunityState? Communities { get; init; }

    /// <summary>Only a run that records its ancestry has them.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public LineageState? Lineages { get; init; }

    /// <summary>The spell that goes on. It is null during the warm-up, and in a run that was begun before format 5.</summary>
    public Spell? Spell { get; init; }

    /// <summary>Only a run of a batch has it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SummaryState? Summary { get; init; }

    /// <summary>Whether its run was begun before format 5, and so goes on with the tables and the columns that it has.</summary>
    [JsonIgnore]
    public bool IsOfOlderRun => !Tables.ContainsKey(SpellRecorder.Name);

    public static Checkpoint Decode(byte[] bytes) => JsonSerializer.Deserialize(bytes, CheckpointJson.Default.Checkpoint)!;

    public byte[] Encode() => JsonSerializer.SerializeToUtf8Bytes(this, CheckpointJson.Default.Checkpoint);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, Converters = [typeof(GenomeAsText)])]
[JsonSerializable(typeof(Checkpoint))]
internal sealed partial class CheckpointJson : JsonSerializerContext;

/// <summary>Many readers of JSON lose integers above 2^53.</summary>
internal sealed class GenomeAsText : JsonConverter<ulong>
{
    public override ulong Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ulong.Parse(reader.GetString()!, CultureInfo.InvariantCulture);

    public override void Write(Utf8JsonWriter writer, ulong value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
}

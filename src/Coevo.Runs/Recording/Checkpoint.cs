using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>
/// The content of checkpoint.json: the engine and every observer, between two generations. The last two are null in format 1,
/// and the visits in the warm-up.
/// </summary>
internal sealed record Checkpoint(
    SimulationState Simulation,
    SeriesState Series,
    LifetimeState Lifetimes,
    Dictionary<string, TablePosition> Tables,
    VisitedState? Visited,
    CommunityState? Communities
)
{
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

using System.Text.Json;
using System.Text.Json.Serialization;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A trial that was under way at a checkpoint.</summary>
internal sealed record OpenTrial(int Trial, SimulationState State);

/// <summary>The content of escape.json: what an experiment asks, and how far it has come.</summary>
internal sealed record EscapeRecord : SealedContent
{
    public const int MostTrials = 100_000;

    public static SealedJson<EscapeRecord> Json { get; } =
        new(
            EscapeJson.Default.EscapeRecord,
            Format: 1,
            "Restore it from a copy, or remove its folder and repeat the experiment."
        );

    /// <summary>Its species are the start, and its seed chooses the trials.</summary>
    public required RunSpec Spec { get; init; }

    /// <summary>The generation of the run's snapshot from which the start was taken.</summary>
    public required long? Generation { get; init; }

    public required double Overlap { get; init; }

    public required long Cap { get; init; }

    public required int Trials { get; init; }

    public int Engine { get; init; } = Simulation.EngineVersion;

    /// <summary>The trials that have ended, by rising number.</summary>
    public IReadOnlyList<TrialResult> Finished { get; init; } = [];

    public IReadOnlyList<OpenTrial> Open { get; init; } = [];

    /// <summary>Whether this asks for the same trials as <paramref name="stored"/>, or for more or longer ones.</summary>
    public bool Continues(EscapeRecord stored) =>
        (Generation, Overlap) == (stored.Generation, stored.Overlap)
        && new SpecContent(Spec) == new SpecContent(stored.Spec)
        && Cap >= stored.Cap
        && Trials >= stored.Trials;

    /// <summary>Gives the record with the work that is stored. Trials that met a lower cap begin again.</summary>
    public EscapeRecord After(EscapeRecord stored) =>
        this with
        {
            Finished = [.. stored.Finished.Where(trial => trial.Escaped || trial.Lifetime == Cap)],
            Open = stored.Open,
        };
}

internal sealed class SpecAsToml : JsonConverter<RunSpec>
{
    public override RunSpec Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        SpecChecker.Check(SpecReader.ReadStored(reader.GetString()!, "the stored spec"));

    public override void Write(Utf8JsonWriter writer, RunSpec value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToToml());
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    IndentSize = 0,
    NewLine = "\n",
    Converters = [typeof(GenomeAsText), typeof(SpecAsToml)]
)]
[JsonSerializable(typeof(EscapeRecord))]
internal sealed partial class EscapeJson : JsonSerializerContext;

using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>A file of a run, by its path inside the folder.</summary>
internal sealed record StoredFile(string Path, long Bytes, string Xxh64);

/// <summary>Which software simulated the stretch of a run that starts at <paramref name="FromGeneration"/>.</summary>
internal sealed record Provenance(long FromGeneration, string Product, int Engine, string Kernel, string Started)
{
    /// <summary>The version of this Coevo.</summary>
    public static string ThisProduct => typeof(Provenance).Assembly.GetName().Version!.ToString(3);

    /// <summary>The identity of the assembly of a user's model, if the run has such a model.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ModelBuild { get; init; }
}

/// <summary>The size of a community at one time, or its mean over many.</summary>
internal sealed record CommunitySize(double Population, double Diversity, double Richness);

/// <summary>The content of run.json: what a run is, how far it has come, and which files make it up.</summary>
internal sealed record Manifest : SealedContent
{
    public const int CurrentFormat = 5;

    public static SealedJson<Manifest> Json { get; } = new(StorageJson.Default.Manifest, CurrentFormat);

    public required string Model { get; init; }

    public required long Seed { get; init; }

    public required long LandscapeSeed { get; init; }

    public required JsonObject Parameters { get; init; }

    /// <summary>Only a fork has one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Parent? Parent { get; init; }

    public required RunStatus Status { get; init; }

    public required string? Failure { get; init; }

    /// <summary>The last generation, counted from the founders.</summary>
    public required long Generation { get; init; }

    public required double Seconds { get; init; }

    public required string StateHash { get; init; }

    public required CommunitySize Last { get; init; }

    public required CommunitySize? Means { get; init; }

    public required IReadOnlyList<Provenance> Provenance { get; init; }

    public IReadOnlyList<StoredFile> Files { get; init; } = [];

}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class StorageJson : JsonSerializerContext;

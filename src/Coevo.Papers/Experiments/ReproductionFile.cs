using System.Text.Json.Serialization;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The content of reproduction.json, which marks the folder of a reproduction.</summary>
internal sealed record ReproductionFile(string Scale, long Seed) : SealedContent
{
    public static SealedJson<ReproductionFile> Json { get; } =
        new(ReproductionJson.Default.ReproductionFile, Format: 1, "Restore it from a copy, or choose a new folder.");

    public static string In(string folder) => Path.Combine(folder, RunFolder.ReproductionFile);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(ReproductionFile))]
internal sealed partial class ReproductionJson : JsonSerializerContext;

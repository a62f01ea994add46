using System.Text.Json.Serialization;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The content of reproduction.json, which marks the folder of a reproduction.</summary>
internal sealed record ReproductionFile(int FormatVersion, string Scale, long Seed, string Xxh64)
{
    public const string Name = RunFolder.ReproductionFile;
    public const int CurrentFormat = 1;

    /// <summary>Gives null if the folder has none.</summary>
    public static ReproductionFile? Read(string folder)
    {
        const string Advice = "Restore it from a copy, or choose a new folder.";
        string path = Path.Combine(folder, Name);
        return File.Exists(path) ? SealedJson.Read(path, ReproductionJson.Default.ReproductionFile, CurrentFormat, Advice) : null;
    }

    public static void Write(string folder, string scale, long seed) =>
        Disk.Real.WriteWhole(
            Path.Combine(folder, Name),
            SealedJson.Encode(
                new ReproductionFile(CurrentFormat, scale, seed, SealedJson.Blank),
                ReproductionJson.Default.ReproductionFile
            )
        );
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(ReproductionFile))]
internal sealed partial class ReproductionJson : JsonSerializerContext;

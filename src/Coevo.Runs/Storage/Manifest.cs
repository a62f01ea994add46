using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Coevo.Runs;

/// <summary>A file of a run, by its path inside the folder.</summary>
internal sealed record StoredFile(string Path, long Bytes, string Xxh64);

/// <summary>Which software simulated the stretch of a run that starts at <paramref name="FromGeneration"/>.</summary>
internal sealed record Provenance(long FromGeneration, string Product, int Engine, string Kernel, string Started);

/// <summary>The content of run.json: what a run is, how far it has come, and which files make it up.</summary>
internal sealed record Manifest
{
    public const int CurrentFormat = 1;

    private static readonly string BlankChecksum = new('0', Checksum.Length);

    public int FormatVersion { get; init; } = CurrentFormat;

    public required string Model { get; init; }

    public required long Seed { get; init; }

    public required long LandscapeSeed { get; init; }

    public required JsonObject Parameters { get; init; }

    public required RunStatus Status { get; init; }

    public required string? Failure { get; init; }

    /// <summary>The last generation, counted from the founders.</summary>
    public required long Generation { get; init; }

    public required double Seconds { get; init; }

    public required string StateHash { get; init; }

    public required Tally Last { get; init; }

    public required Means? Means { get; init; }

    public required IReadOnlyList<Provenance> Provenance { get; init; }

    public IReadOnlyList<StoredFile> Files { get; init; } = [];

    /// <summary>Of this file, with zeros in place of this value. It stands last, at a fixed distance from the end.</summary>
    public string Xxh64 { get; init; } = BlankChecksum;

    private static Range ChecksumPlace => ^(Checksum.Length + 4)..^4;

    public static Manifest Decode(byte[] bytes, string path)
    {
        byte[] blanked = [.. bytes];
        if (bytes.Length >= ChecksumPlace.Start.Value)
        {
            blanked.AsSpan(ChecksumPlace).Fill((byte)'0');
        }

        if (bytes.Length < ChecksumPlace.Start.Value || Checksum.Of(blanked) != Encoding.ASCII.GetString(bytes[ChecksumPlace]))
        {
            throw RunFolder.Damaged(path);
        }

        int format = JsonNode.Parse(bytes)!["format_version"]!.GetValue<int>();
        return format <= CurrentFormat
            ? JsonSerializer.Deserialize(bytes, StorageJson.Default.Manifest)!
            : throw BadInputException.At(
                path,
                Invariant($"the run has format {format}, and this Coevo reads up to {CurrentFormat}; install a newer one")
            );
    }

    public byte[] Encode()
    {
        byte[] bytes =
        [
            .. JsonSerializer.SerializeToUtf8Bytes(this with { Xxh64 = BlankChecksum }, StorageJson.Default.Manifest),
            (byte)'\n',
        ];
        Encoding.ASCII.GetBytes(Checksum.Of(bytes), bytes.AsSpan(ChecksumPlace));
        return bytes;
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class StorageJson : JsonSerializerContext;

using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>What a JSON file holds, between its format version and its own checksum.</summary>
internal abstract record SealedContent
{
    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; }

    /// <summary>It stands at a fixed distance from the end of the file, and is computed with zeros in its place.</summary>
    [JsonPropertyOrder(1)]
    public string Xxh64 { get; init; } = new('0', Checksum.Length);

    internal static Range Place => ^(Checksum.Length + 4)..^4;

    /// <summary>Whether a file is such a one, whole and as Coevo wrote it.</summary>
    public static bool IsSealed(byte[] bytes)
    {
        if (bytes.Length < Place.Start.Value)
        {
            return false;
        }

        byte[] blanked = [.. bytes];
        blanked.AsSpan(Place).Fill((byte)'0');
        return Checksum.Compute(blanked) == Encoding.ASCII.GetString(bytes[Place]);
    }
}

/// <summary>Reads and writes one kind of such files.</summary>
/// <param name="Type">It turns the content into JSON.</param>
/// <param name="Format">The format that is written, which is the newest that can be read.</param>
/// <param name="Advice">What to do about a damaged file.</param>
internal sealed record SealedJson<T>(JsonTypeInfo<T> Type, int Format, string Advice = "")
    where T : SealedContent
{
    public byte[] Encode(T content)
    {
        byte[] bytes = [.. JsonSerializer.SerializeToUtf8Bytes(content with { FormatVersion = Format }, Type), (byte)'\n'];
        bytes.AsSpan(SealedContent.Place).Fill((byte)'0');
        Encoding.ASCII.GetBytes(Checksum.Compute(bytes), bytes.AsSpan(SealedContent.Place));
        return bytes;
    }

    public void Write(string path, T content) => Disk.Real.WriteWhole(path, Encode(content));

    public T Read(string path) =>
        Decode(File.ReadAllBytes(path), path)
        ?? throw new BadInputException(path, $"this file is damaged or was edited. {Advice}");

    /// <summary>Gives null if there is no such file.</summary>
    public T? Find(string path) => File.Exists(path) ? Read(path) : null;

    /// <summary>Gives null if the file is damaged.</summary>
    public T? Decode(byte[] bytes, string path)
    {
        if (!SealedContent.IsSealed(bytes))
        {
            return null;
        }

        int format = JsonElement.Parse(bytes).GetProperty("format_version").GetInt32();
        return format <= Format
            ? JsonSerializer.Deserialize(bytes, Type)
            : throw new BadInputException(
                path,
                Invariant($"this has format {format}, and this Coevo reads up to {Format}; install a newer one")
            );
    }
}

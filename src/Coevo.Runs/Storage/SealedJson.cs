using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// A JSON file with a format_version and its own checksum. That is its last value, at a fixed distance from the end, and is
/// computed with <see cref="Blank"/> in its place.
/// </summary>
internal static class SealedJson
{
    public static readonly string Blank = new('0', Checksum.Length);

    private static Range Place => ^(Checksum.Length + 4)..^4;

    public static byte[] Encode<T>(T value, JsonTypeInfo<T> type)
    {
        byte[] bytes = [.. JsonSerializer.SerializeToUtf8Bytes(value, type), (byte)'\n'];
        bytes.AsSpan(Place).Fill((byte)'0');
        Encoding.ASCII.GetBytes(Checksum.Compute(bytes), bytes.AsSpan(Place));
        return bytes;
    }

    /// <summary>A damaged file is refused, with <paramref name="advice"/> on what to do about it.</summary>
    public static T Read<T>(string path, JsonTypeInfo<T> type, int newestFormat, string advice)
        where T : class =>
        Decode(File.ReadAllBytes(path), type, newestFormat, path)
        ?? throw new BadInputException(path, $"this file is damaged or was edited. {advice}");

    /// <summary>Gives null if the file is damaged.</summary>
    public static T? Decode<T>(byte[] bytes, JsonTypeInfo<T> type, int newestFormat, string path)
        where T : class
    {
        if (bytes.Length < Place.Start.Value)
        {
            return null;
        }

        byte[] blanked = [.. bytes];
        blanked.AsSpan(Place).Fill((byte)'0');
        if (Checksum.Compute(blanked) != Encoding.ASCII.GetString(bytes[Place]))
        {
            return null;
        }

        int format = JsonNode.Parse(bytes)!["format_version"]!.GetValue<int>();
        return format <= newestFormat
            ? JsonSerializer.Deserialize(bytes, type)
            : throw new BadInputException(
                path,
                Invariant($"this has format {format}, and this Coevo reads up to {newestFormat}; install a newer one")
            );
    }
}

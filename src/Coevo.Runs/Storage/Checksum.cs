using System.Buffers.Binary;
using System.IO.Hashing;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>XXH64 digests in hexadecimal, as the xxhsum program prints them.</summary>
internal static class Checksum
{
    public const int Length = 16;

    public static string Compute(ReadOnlySpan<byte> bytes) => Invariant($"{XxHash64.HashToUInt64(bytes):x16}");

    /// <summary>Hashes each genome and its population, as 64-bit little-endian integers, in rising order of genome.</summary>
    public static string OfCommunity(IReadOnlyList<Resident> residents)
    {
        byte[] bytes = new byte[16 * residents.Count];
        foreach ((int index, Resident resident) in residents.OrderBy(one => one.Genome).Index())
        {
            BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(16 * index), resident.Genome);
            BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(16 * index + 8), resident.Population);
        }

        return Compute(bytes);
    }
}

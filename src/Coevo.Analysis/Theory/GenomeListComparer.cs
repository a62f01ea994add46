using System.Runtime.InteropServices;

namespace Coevo.Analysis;

/// <summary>Compares lists of genomes, or of other 64-bit words, by their content.</summary>
internal sealed class GenomeListComparer : IEqualityComparer<ulong[]>
{
    public bool Equals(ulong[]? x, ulong[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(ulong[] obj)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
        return hash.ToHashCode();
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Fibonacci hashing, for the tables that find a species by its genome.</summary>
internal static class GenomeHash
{
    /// <summary>Gives the cell of a genome in a table of 2^(64 - shift) cells.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nint CellOf(ulong genome, int shift) => (nint)((genome * 0x9E3779B97F4A7C15) >> shift);
}

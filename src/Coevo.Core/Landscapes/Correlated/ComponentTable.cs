using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The components of a <see cref="ComponentSum"/> with narrow windows, which can take only a few values. One entry holds the
/// totals of as many neighbouring components as look at five genes of each genome.
/// </summary>
internal sealed class ComponentTable
{
    /// <summary>Totals are a sum, shifted by this, plus the number of its terms.</summary>
    public const int CountBits = 7;

    private const int Genes = 5;
    private const int Patterns = 1 << Genes;

    private readonly int[] entries;
    private readonly int length;
    private readonly int step;

    /// <summary>The gene at which the first window of the second genome begins.</summary>
    private readonly int otherStart;

    /// <param name="length">L.</param>
    /// <param name="width">w.</param>
    /// <param name="arguments">What the components depend on.</param>
    /// <param name="totals">Gives the totals of two genomes, for the components from one number up to another.</param>
    public ComponentTable(int length, int width, Arguments arguments, Func<ulong, ulong, int, int, long> totals)
    {
        this.length = length;
        step = Genes - width + 1;
        otherStart = arguments == Arguments.OrderedPair ? length / 2 : 0;
        entries = new int[(length + step - 1) / step * Patterns * Patterns];
        int otherPatterns = arguments == Arguments.OneGenome ? 1 : Patterns;
        for (int first = 0, start = 0; first < length; first += step, start += Patterns * Patterns)
        {
            for (int pattern = 0; pattern < Patterns * otherPatterns; pattern++)
            {
                ulong genome = Rotated((ulong)(pattern % Patterns), length - first);
                ulong other = Rotated((ulong)(pattern / Patterns), length - (first + otherStart) % length);

                // A component is below 2^21.62 in size, so five of them and the count fit 32 bits.
                entries[start + pattern] = checked((int)totals(genome, other, first, Math.Min(length, first + step)));
            }
        }
    }

    /// <summary>The genes that wrap around must fit the word too.</summary>
    public static bool Suits(int length, int width) => width <= Genes && length is >= Genes and <= 64 - 2 * Genes;

    [MethodImpl(AggressiveInlining)]
    public long Totals(ulong genome, ulong other)
    {
        other = Rotated(other, otherStart);
        genome |= genome << length;
        other = (other | (other << length)) << Genes;
        RawSpan<int> table = entries;
        long totals = 0;
        int shift = step;
        for (nint start = 0, end = entries.Length; start < end; start += Patterns * Patterns)
        {
            totals += table[start + (nint)((genome & (Patterns - 1)) | (other & ((Patterns - 1) << Genes)))];
            genome >>= shift;
            other >>= shift;
        }

        return totals;
    }

    /// <summary>The genome that begins with gene number <paramref name="first"/> of this one, and wraps around.</summary>
    [MethodImpl(AggressiveInlining)]
    private ulong Rotated(ulong genome, int first) => ((genome >> first) | (genome << (length - first))) & Simd.LowBits(length);
}

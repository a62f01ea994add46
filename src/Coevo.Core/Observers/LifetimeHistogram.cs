using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Counts of species by the <see cref="DurationBins"/> of their lifetimes, for producers and for the rest.</summary>
internal sealed class LifetimeHistogram
{
    private readonly long[] counts = new long[2 * DurationBins.Count];

    /// <summary>Two counts per bin, consumers first, without the zeros at the end.</summary>
    public long[] Counts
    {
        get => counts.AsSpan().TrimEnd(0).ToArray();
        set
        {
            Array.Clear(counts);
            value.CopyTo(counts, 0);
        }
    }

    public long this[int bin, bool producer] => counts[Cell(bin, producer)];

    /// <summary>The ages of the living: the generations in which each has been present, up to this one.</summary>
    public static LifetimeHistogram OfAges(IEnumerable<Resident> living, Landscape landscape, long generation)
    {
        var ages = new LifetimeHistogram();
        foreach (Resident one in living)
        {
            ages.Add(generation - one.Arrival + 1, landscape.TraitsOf(one.Genome).IsProducer);
        }

        return ages;
    }

    public void Add(long lifetime, bool producer) => counts[Cell(DurationBins.BinOf(lifetime), producer)]++;

    [MethodImpl(AggressiveOptimization)]
    public void Add(ExtinctionLog log)
    {
        RawSpan<long> bins = counts;
        foreach (Extinction lost in log)
        {
            bins[Cell(DurationBins.BinOf(lost.Lifetime), lost.IsProducer)]++;
        }
    }

    public void Add(LifetimeHistogram other)
    {
        for (int i = 0; i < counts.Length; i++)
        {
            counts[i] += other.counts[i];
        }
    }

    /// <summary>The species with lifetimes from 2^octave to 2^(octave + 1) - 1.</summary>
    public long InOctave(int octave, bool producer)
    {
        long sum = 0;
        for (int bin = DurationBins.BinOf(1L << octave); bin < DurationBins.BinOf(2L << octave); bin++)
        {
            sum += this[bin, producer];
        }

        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Cell(int bin, bool producer) => 2 * bin + Simd.OneIf(producer);
}

using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>A species that was present from its arrival up to the generation before this one.</summary>
internal readonly record struct Extinction(long Generation, ulong Genome, long Arrival, long Peak, bool IsProducer)
{
    public long Lifetime => Generation - Arrival;
}

/// <summary>
/// The species lost in the last few generations, by generation and then by arrival. Observers read them in one go, which is
/// much quicker than a few at a time. The arrays fill from their end, where a <see cref="Partition"/> leaves the dropped.
/// </summary>
internal sealed class ExtinctionLog
{
    /// <summary>Up to this count there is room for the losses of another generation.</summary>
    public const int Backlog = 256;

    public int Count { get; set; }

    /// <summary>The index just above the place of the next entry.</summary>
    public int Top => Genomes.Length - Count;

    public long[] Generations { get; private set; } = [];

    public ulong[] Genomes { get; private set; } = [];

    public long[] Arrivals { get; private set; } = [];

    public double[] Peaks { get; private set; } = [];

    public double[] Couplings { get; private set; } = [];

    /// <summary>Makes room for a community with arrays of this length.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve(int capacity)
    {
        if (Genomes.Length < capacity + Backlog)
        {
            Grow(capacity + Backlog);
        }
    }

    /// <summary>Drops the species that were removed in the generation of their arrival, as no observer has seen them.</summary>
    public void ForgetUnseen()
    {
        int top = Genomes.Length;
        for (int i = top - 1; i >= Top; i--)
        {
            if (Arrivals[i] < Generations[i])
            {
                top--;
                Generations[top] = Generations[i];
                Genomes[top] = Genomes[i];
                Arrivals[top] = Arrivals[i];
                Peaks[top] = Peaks[i];
                Couplings[top] = Couplings[i];
            }
        }

        Count = Genomes.Length - top;
    }

    /// <summary>False only if none of the species has had this population.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool MayHavePeak(double population)
    {
        // The last vector reaches into older entries, which at worst make it say yes for nothing.
        Vector<double> highest = default;
        for (int place = Peaks.Length; place > Top; place -= Vector<double>.Count)
        {
            highest = Vector.MaxNative(highest, Peaks.VectorAt(place - Vector<double>.Count));
        }

        return Vector.GreaterThanOrEqualAny(highest, new Vector<double>(population));
    }

    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(this);

    private static T[] Prepended<T>(T[] entries, int length) => [.. new T[length - entries.Length], .. entries];

    private void Grow(int length)
    {
        Generations = Prepended(Generations, length);
        Genomes = Prepended(Genomes, length);
        Arrivals = Prepended(Arrivals, length);
        Peaks = Prepended(Peaks, length);
        Couplings = Prepended(Couplings, length);
    }

    public ref struct Enumerator
    {
        private readonly RawSpan<long> generations;
        private readonly RawSpan<ulong> genomes;
        private readonly RawSpan<long> arrivals;
        private readonly RawSpan<double> peaks;
        private readonly RawSpan<double> couplings;
        private readonly nint last;
        private nint place;

        [MethodImpl(AggressiveInlining)]
        public Enumerator(ExtinctionLog log)
        {
            generations = log.Generations;
            genomes = log.Genomes;
            arrivals = log.Arrivals;
            peaks = log.Peaks;
            couplings = log.Couplings;
            place = log.Genomes.Length;
            last = log.Top;
        }

        public readonly Extinction Current
        {
            [MethodImpl(AggressiveInlining)]
            get => new(generations[place], genomes[place], arrivals[place], Simd.Truncate(peaks[place]), couplings[place] > 0);
        }

        public bool MoveNext() => --place >= last;
    }
}

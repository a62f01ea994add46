using System.Numerics;
using System.Runtime.InteropServices;
using Coevo.Communities;
using Coevo.Kernels;

namespace Coevo.Breeding.Overlapping;

/// <summary>
/// The species within one generation of single births and deaths, with their whole matrix and Σ_J M_IJ n_J for each. A species
/// that dies out keeps its slot until a mutant needs it. All is built afresh in each generation, so that neither the slots nor
/// the rounding of the sums carry any history.
/// </summary>
internal sealed class Roster
{
    /// <summary>The doubles in the widest register, and in a cache line.</summary>
    private const int Line = 8;

    /// <summary>The sums, and then a row for each species with its effects on all. Each begins a cache line.</summary>
    private double[] store = [];
    private int origin;

    /// <summary>That of the last <see cref="Begin"/>.</summary>
    public Community Community { get; private set; } = null!;

    /// <summary>The slots in use, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>The distance between two <see cref="Rows"/>.</summary>
    public int Stride => Genomes.Length;

    public ulong[] Genomes { get; private set; } = [];

    public double[] Populations { get; private set; } = [];

    /// <summary>Followed by numbers too low to be the highest.</summary>
    public RawSpan<double> Sums => ((RawSpan<double>)store).From(origin);

    /// <summary>Row J, column I: the effect of J on I.</summary>
    public RawSpan<double> Rows => Sums.From(Stride);

    [MethodImpl(AggressiveOptimization)]
    public void Begin(Community community)
    {
        Community = community;
        Count = 0;
        store.AsSpan(origin, Stride).Fill(double.MinValue);
        for (int i = 0; i < community.Count; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            Admit(i, community.Genomes[i]);
            Change(i, community.Populations[i]);
        }
    }

    /// <summary>The slot of a genome, which is admitted if it has none; -1 if there are too many species for that.</summary>
    [MethodImpl(AggressiveOptimization)]
    public int SlotOf(ulong genome)
    {
        int slot = Genomes.AsSpan(0, Count).IndexOf(genome);
        if (slot < 0)
        {
            slot = Populations.AsSpan(0, Count).IndexOf(0.0) is >= 0 and int empty ? empty : Count;
            if (slot == Limits.OverlappingRichness)
            {
                return -1;
            }

            Admit(slot, genome);
        }

        return slot;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Change(int slot, double by)
    {
        Populations[slot] += by;
        Add<Lanes>(Sums, Rows.From((nint)slot * Stride), Count, by);
    }

    /// <summary>Adds a multiple of a row to the sums, and returns the highest of them in each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Add<T>(RawSpan<double> sums, RawSpan<double> row, nint count, T by)
        where T : struct, ILanes<T>
    {
        T highest = double.MinValue;
        for (nint i = 0; i < count; i += T.Count)
        {
            T sum = T.MultiplyAdd(T.Load(row, i), by, T.Load(sums, i));
            sum.Store(sums, i);
            highest = T.Max(highest, sum);
        }

        return highest;
    }

    [MethodImpl(AggressiveInlining)]
    public double HighestSum()
    {
        RawSpan<double> sums = Sums;
        Vector<double> lanes = sums.VectorAt(0);
        for (nint i = Vector<double>.Count; i < Count; i += Vector<double>.Count)
        {
            lanes = Vector.MaxNative(lanes, sums.VectorAt(i));
        }

        double highest = lanes[0];
        for (int lane = 1; lane < Vector<double>.Count; lane++)
        {
            highest = double.MaxNative(highest, lanes[lane]);
        }

        return highest;
    }

    /// <summary>Makes those that are present the brood.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void End(Brood brood)
    {
        brood.Begin(Community.Populations, 0);
        for (int slot = 0; slot < Count; slot++)
        {
            if (Populations[slot] > 0)
            {
                brood.Add(Genomes[slot], (long)Populations[slot]);
            }
        }

        brood.End();
    }

    [MethodImpl(AggressiveOptimization)]
    private void Admit(int slot, ulong genome)
    {
        if (slot == Stride)
        {
            Grow();
        }

        (Genomes[slot], Populations[slot], Count) = (genome, 0, Math.Max(Count, slot + 1));
        ElementMemo elements = Community.Elements;
        RawSpan<double> rows = Rows;
        double sum = 0;
        for (nint other = 0, stride = Stride; other < Count; other++)
        {
            rows[slot * stride + other] = elements[Genomes[other], genome];
            sum += (rows[other * stride + slot] = elements[genome, Genomes[other]]) * Populations[other];
        }

        Sums[slot] = sum;
    }

    private void Grow()
    {
        // An odd number of lines keeps the elements of a column from competing for one place in the cache.
        int stride = Line * (Math.Min(Stride * 3 / 2 + 32, Limits.OverlappingRichness) / Line | 1);
        double[] larger = GC.AllocateArray<double>(stride * (stride + 1) + Line, pinned: true);
        int start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(larger, 0) / sizeof(double) & (Line - 1));
        larger.AsSpan(start, stride).Fill(double.MinValue);
        for (int row = 0; row <= Count; row++)
        {
            store.AsSpan(origin + row * Stride, Count).CopyTo(larger.AsSpan(start + row * stride));
        }

        (store, origin, Genomes, Populations) = (larger, start, Genomes.Resized(stride), Populations.Resized(stride));
    }
}

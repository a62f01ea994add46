using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The slots of two residents, of which the first eats the second.</summary>
internal readonly record struct FeedingPair(ushort Predator, ushort Prey);

/// <summary>
/// The positive interactions in a community, sorted by the younger of their two species and then by the elder. That order
/// follows from the residents alone, so sums over links have the same bits after a resume.
/// </summary>
internal sealed class FeedingLinks
{
    public int Count { get; private set; }

    public FeedingPair[] Pairs { get; private set; } = new FeedingPair[Simd.Padding];

    public double[] Strengths { get; private set; } = new double[Simd.Padding];

    /// <summary>One number per link, for whoever needs them for a moment.</summary>
    public double[] Scratch { get; private set; } = new double[Simd.Padding];

    /// <summary>Room for a landscape to look for links.</summary>
    public LinkSearch Search { get; } = new();

    /// <summary>Makes room for <paramref name="more"/> calls of <see cref="Add"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Reserve(int more)
    {
        if (Count + more + Simd.Padding > Pairs.Length)
        {
            Grow(Math.Max(64, (Count + more) * 3 / 2) + Simd.Padding);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Add(int predator, int prey, double strength)
    {
        int k = Count++;
        Pairs.At(k) = new FeedingPair((ushort)predator, (ushort)prey);
        Strengths.At(k) = strength;
    }

    /// <summary>Adds that many links, for the caller to fill in; returns the index of the first.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Extend(int more)
    {
        Reserve(more);
        return (Count += more) - more;
    }

    /// <summary>Follows the residents to their new slots, and drops the links of those whose new slot is negative.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Renumber(RawSpan<long> newSlots, int firstChanged)
    {
        RawSpan<FeedingPair> pairs = Pairs;
        RawSpan<double> strengths = Strengths;
        RawSpan<long> renumbered = ((RawSpan<double>)Scratch).As<long>();
        nint first = CountAmongElders(firstChanged),
            kept = first,
            count = Count;
        for (nint k = first; k < count; k++)
        {
            renumbered[k] = newSlots[pairs[k].Predator] | (newSlots[pairs[k].Prey] << 16);
        }

        RawSpan<Partition> partitions = Partition.ByDropped;
        renumbered.Write(count, Vector<long>.AllBitsSet);
        for (nint k = first; k < count; k += Vector<long>.Count)
        {
            Vector<long> some = renumbered.VectorAt(k);
            nint lost = (nint)Simd.Flags(some);
            Partition order = partitions[lost];
            Vector<double> strength = order.Apply(strengths.VectorAt(k));
            strengths.Write(kept, strength);
            pairs.Write(kept, Vector.Narrow(order.Apply(some), some));
            kept += Vector<long>.Count - nint.PopCount(lost);
        }

        Count = (int)kept;
    }

    /// <summary>Follows the links with three of no strength, so that sums need no remainder loop.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Pad()
    {
        ((RawSpan<FeedingPair>)Pairs).Write(Count, Vector128<int>.Zero);
        ((RawSpan<double>)Strengths).Write(Count, Vector256<double>.Zero);
    }

    /// <summary>Drops the links of the residents from <paramref name="slot"/> on.</summary>
    public void Truncate(int slot) => Count = CountAmongElders(slot);

    /// <summary>sums[predator] += weight * values[prey], over all links.</summary>
    public void AddToPredators(RawSpan<double> sums, RawSpan<double> weights, RawSpan<double> values) =>
        Visit<ToPredator>(sums, weights, values);

    /// <summary>sums[prey] += weight * values[predator], over all links.</summary>
    public void AddToPrey(RawSpan<double> sums, RawSpan<double> weights, RawSpan<double> values) =>
        Visit<ToPrey>(sums, weights, values);

    /// <summary>Adds strength * values[prey] to each predator, and takes strength * values[predator] from its prey.</summary>
    public void AddBothWays(RawSpan<double> sums, RawSpan<double> values) => Visit<BothWays>(sums, Strengths, values);

    /// <summary>The squares of one number per link, in <see cref="Scratch"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public RawSpan<double> Squares(RawSpan<double> weights)
    {
        RawSpan<double> squares = Scratch;
        for (nint k = 0, count = (Count + 3) & ~3; k < count; k += Lanes.Count)
        {
            (Lanes.Load(weights, k) * Lanes.Load(weights, k)).Store(squares, k);
        }

        return squares;
    }

    /// <summary>Neighbouring links share a species and would wait for each other's sum, so four quarters take turns.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Visit<T>(RawSpan<double> sums, RawSpan<double> weights, RawSpan<double> values)
        where T : struct, IFlow
    {
        nint quarter = (Count + 3) >> 2;
        RawSpan<FeedingPair> pairs = Pairs;
        for (nint k = 0, l = quarter, m = 2 * quarter, n = 3 * quarter; k < quarter; k++, l++, m++, n++)
        {
            T.Add(pairs[k].Predator, pairs[k].Prey, weights[k], sums, values);
            T.Add(pairs[l].Predator, pairs[l].Prey, weights[l], sums, values);
            T.Add(pairs[m].Predator, pairs[m].Prey, weights[m], sums, values);
            T.Add(pairs[n].Predator, pairs[n].Prey, weights[n], sums, values);
        }
    }

    /// <summary>The number of links with both ends before <paramref name="slot"/>, by a bisection without branches.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int CountAmongElders(int slot)
    {
        int found = 0;
        for (int span = Count + 1; span > 1; span -= span >> 1)
        {
            var (predator, prey) = Pairs.At(found + (span >> 1) - 1);
            found += (span >> 1) & (((predator - slot) & (prey - slot)) >> 31);
        }

        return found;
    }

    private void Grow(int capacity)
    {
        Pairs = Pairs.Resized(capacity);
        Strengths = Strengths.Resized(capacity);
        Scratch = new double[capacity];
    }
}

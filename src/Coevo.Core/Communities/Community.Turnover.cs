using System.Numerics;
using System.Runtime.Intrinsics;
using Coevo.Kernels;

namespace Coevo.Communities;

// From one generation to the next. Who dies is random, so no branch asks: a table sorts each vector of species.
internal sealed partial class Community
{
    /// <summary>Replaces the residents by their offspring, which arrive in <paramref name="generation"/>.</summary>
    /// <param name="offspring">For each of <see cref="Genomes"/>, with a vector of zeros after them.</param>
    /// <param name="count">The residents and the newcomers that follow them.</param>
    /// <param name="total">The sum of the offspring.</param>
    /// <param name="generation">Its number.</param>
    [MethodImpl(AggressiveOptimization)]
    public void TurnOver(long[] offspring, int count, long total, long generation)
    {
        int elders = Count;
        Extinctions.Reserve(Capacity);
        Landscape.Describe(this, elders, count);
        int kept = keepsHistory ? KeepSurvivors(offspring, elders, count, generation) : KeepSurvivors(offspring, count);
        if (hasTraits || linkedCount > 0)
        {
            // An intervention can come before the links of the last newcomers have been found.
            int lost = linkedCount == elders ? count - kept : offspring.AsSpan(0, linkedCount).Count(0);
            MoveTraitsAndLinks(offspring, count, linkedCount - lost);
        }

        // Eight lanes is the widest register that reads past the end.
        ((RawSpan<double>)Populations).Write(kept, Vector512<double>.Zero);

        Count = kept;
        Total = total;
        Extinctions.Count += keepsHistory ? count - kept : 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static nint Absent(Vector<long> offspring) => (nint)Simd.Flags(Vector.IsZero(offspring));

    [MethodImpl(AggressiveInlining)]
    private int KeepSurvivors(RawSpan<long> offspring, nint count)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<ulong> genomes = Genomes,
            keys = Keys;
        RawSpan<double> populations = Populations;
        nint kept = 0;
        for (nint i = 0; i < count; i += Vector<long>.Count)
        {
            Vector<long> born = offspring.VectorAt(i);
            nint absent = Absent(born);
            Partition order = partitions[absent];
            keys.Write(kept, order.Of(keys.VectorAt(i)));
            genomes.Write(kept, order.Of(genomes.VectorAt(i)));
            populations.Write(kept, order.Of(Simd.ToDoubles(born)));
            kept += Vector<long>.Count - nint.PopCount(absent);
        }

        return (int)kept;
    }

    /// <summary>The same, with the history of the survivors and a log of the lost.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int KeepSurvivors(RawSpan<long> offspring, int elders, nint count, long generation)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<ulong> genomes = Genomes,
            keys = Keys,
            lostGenomes = Extinctions.Genomes;
        RawSpan<long> arrived = arrivals,
            lostArrivals = Extinctions.Arrivals,
            lostIn = Extinctions.Generations;
        RawSpan<double> populations = Populations,
            highest = peaks,
            lostPeaks = Extinctions.Peaks;
        Vector<long> now = new(generation),
            pastElders = Vector<long>.Indices - new Vector<long>(elders);
        nint kept = 0,
            top = Extinctions.Top - Vector<long>.Count;
        for (nint i = 0; i < count; i += Vector<long>.Count, pastElders += new Vector<long>(Vector<long>.Count))
        {
            Vector<long> born = offspring.VectorAt(i),
                isElder = Vector.IsNegative(pastElders);
            Vector<double> population = Simd.ToDoubles(born);
            nint absent = Absent(born);
            Partition order = partitions[absent];

            Vector<ulong> genome = order.Of(genomes.VectorAt(i));
            Vector<long> arrival = order.Of(Vector.ConditionalSelect(isElder, arrived.VectorAt(i), now));
            Vector<double> peak = order.Of(Vector.MaxNative(highest.VectorAt(i) & isElder.As<long, double>(), population));
            keys.Write(kept, order.Of(keys.VectorAt(i)));
            populations.Write(kept, order.Of(population));
            genomes.Write(kept, genome);
            arrived.Write(kept, arrival);
            highest.Write(kept, peak);
            lostIn.Write(top, now);
            lostGenomes.Write(top, genome);
            lostArrivals.Write(top, arrival);
            lostPeaks.Write(top, peak);

            nint dropped = nint.PopCount(absent);
            kept = kept + Vector<long>.Count - dropped;
            top = top - dropped;
        }

        return (int)kept;
    }

    [MethodImpl(AggressiveOptimization)]
    private void MoveTraitsAndLinks(RawSpan<long> offspring, nint count, int linkedSurvivors)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<double> couplings = Couplings,
            costs = Costs,
            selfInteractions = SelfInteractions,
            lostCouplings = Extinctions.Couplings;
        RawSpan<long> slots = Workspace.NewSlots;
        nint unmoved = 0;
        for (Vector<long> same = Vector<long>.Indices; Absent(offspring.VectorAt(unmoved)) == 0; unmoved += Vector<long>.Count)
        {
            slots.Write(unmoved, same);
            same += new Vector<long>(Vector<long>.Count);
        }

        for (nint i = unmoved, kept = unmoved, top = Extinctions.Top - Vector<long>.Count; i < count; i += Vector<long>.Count)
        {
            nint absent = Absent(offspring.VectorAt(i));
            Partition order = partitions[absent];
            Vector<double> coupling = order.Of(couplings.VectorAt(i));
            couplings.Write(kept, coupling);
            lostCouplings.Write(top, coupling);
            costs.Write(kept, order.Of(costs.VectorAt(i)));
            selfInteractions.Write(kept, order.Of(selfInteractions.VectorAt(i)));
            slots.Write(i, order.Places + new Vector<long>(kept));

            nint dropped = nint.PopCount(absent);
            kept = kept + Vector<long>.Count - dropped;
            top = top - dropped;
        }

        if (linkedCount > 0)
        {
            links.Renumber(slots, (int)unmoved);
            linkedCount = linkedSurvivors;
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

// This part leads from one generation to the next. Who dies is random, so a table sorts the species instead of a branch.
internal sealed partial class Community
{
    private const int FewSpecies = 32;

    /// <summary>Replaces the residents by their offspring, which arrive in <paramref name="generation"/>.</summary>
    /// <param name="offspring">The offspring for each of <see cref="Genomes"/>, with a vector of zeros after them.</param>
    /// <param name="count">The residents and the newcomers that follow them.</param>
    /// <param name="total">The sum of the offspring.</param>
    [MethodImpl(AggressiveOptimization)]
    public void TurnOver(long[] offspring, int count, long total, long generation)
    {
        int elders = Count;
        Extinctions.Reserve(Capacity);
        if (Register is null)
        {
            Landscape.Describe(this, elders, count);
        }
        else
        {
            Register.Describe(elders, count);
        }

        // Among few species, finding the first loss would cost more than moving them all.
        nint unmoved = elders < FewSpecies ? 0 : KeepInPlace(offspring, elders);
        Lineages?.TurnOver(offspring, peaks, unmoved, count, generation);
        int kept = keepsHistory
            ? KeepSurvivors(offspring, unmoved, elders, count, generation)
            : KeepSurvivors(offspring, unmoved, count);
        if (HasTraits)
        {
            MoveTraits(offspring, unmoved, count);
        }

        if (Register is not null)
        {
            MoveBookmarks(offspring, unmoved, count);
        }

        if (linkedCount > 0)
        {
            // An intervention can come before the links of the last newcomers have been found.
            linkedCount -= linkedCount == elders ? count - kept : offspring.AsSpan(0, linkedCount).Count(0);
            MoveLinks(offspring, unmoved, elders);
        }

        ((RawSpan<double>)Populations).Write(kept, Vector512<double>.Zero);
        ((RawSpan<double>)Populations).Write(kept + Vector512<double>.Count, Vector512<double>.Zero);

        Count = kept;
        Total = total;
        Extinctions.Count += keepsHistory ? count - kept : 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static nint Absent(Vector<long> offspring) => (nint)Simd.Flags(Vector.IsZero(offspring));

    /// <summary>Updates the first residents, as long as none has died out, and returns how many those are.</summary>
    [MethodImpl(AggressiveInlining)]
    private nint KeepInPlace(RawSpan<long> offspring, nint elders)
    {
        RawSpan<double> populations = Populations,
            highest = keepsHistory ? peaks : Workspace.Terms;
        nint i = 0;
        for (; i + Vector<long>.Count <= elders && Absent(offspring.VectorAt(i)) == 0; i += Vector<long>.Count)
        {
            Vector<double> population = Simd.ToDoubles(offspring.VectorAt(i));
            highest.Write(i, Vector.MaxNative(highest.VectorAt(i), population));
            populations.Write(i, population);
        }

        return i;
    }

    [MethodImpl(AggressiveOptimization)]
    private int KeepSurvivors(RawSpan<long> offspring, nint first, nint count)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<ulong> genomes = Genomes,
            keys = Keys;
        RawSpan<double> populations = Populations;
        nint kept = first;
        for (nint i = first; i < count; i += Vector<long>.Count)
        {
            Vector<long> born = offspring.VectorAt(i);
            nint absent = Absent(born);
            Partition order = partitions[absent];
            Vector<ulong> key = order.Apply(keys.VectorAt(i));
            Vector<ulong> genome = order.Apply(genomes.VectorAt(i));
            keys.Write(kept, key);
            genomes.Write(kept, genome);
            populations.Write(kept, order.Apply(Simd.ToDoubles(born)));
            kept += Vector<long>.Count - nint.PopCount(absent);
        }

        return (int)kept;
    }

    /// <summary>The same, with the history of the survivors and a log of the lost.</summary>
    /// <remarks>A generation is so short that a mispredicted branch counts, so permutations sort out the lost.</remarks>
    [MethodImpl(AggressiveOptimization)]
    private int KeepSurvivors(RawSpan<long> offspring, nint first, int elders, nint count, long generation)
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
            pastElders = Vector<long>.Indices - new Vector<long>(elders - first);
        nint kept = first,
            top = Extinctions.Top - Vector<long>.Count;
        for (nint i = first; i < count; i += Vector<long>.Count, pastElders += new Vector<long>(Vector<long>.Count))
        {
            Vector<long> born = offspring.VectorAt(i),
                isElder = Vector.IsNegative(pastElders);
            Vector<double> population = Simd.ToDoubles(born);
            nint absent = Absent(born);
            Partition order = partitions[absent];

            Vector<ulong> genome = order.Apply(genomes.VectorAt(i));
            Vector<long> arrival = order.Apply(Vector.ConditionalSelect(isElder, arrived.VectorAt(i), now));
            Vector<double> peak = order.Apply(Vector.MaxNative(highest.VectorAt(i) & isElder.As<long, double>(), population));
            Vector<ulong> key = order.Apply(keys.VectorAt(i));
            keys.Write(kept, key);
            populations.Write(kept, order.Apply(population));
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
    private void MoveBookmarks(RawSpan<long> offspring, nint first, nint count)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<long> bookmarks = Bookmarks;
        nint kept = first;
        for (nint i = first; i < count; i += Vector<long>.Count)
        {
            nint absent = Absent(offspring.VectorAt(i));
            bookmarks.Write(kept, partitions[absent].Apply(bookmarks.VectorAt(i)));
            kept += Vector<long>.Count - nint.PopCount(absent);
        }

        bookmarks.Write(kept, Vector256<long>.Zero);
    }

    [MethodImpl(AggressiveOptimization)]
    private void MoveTraits(RawSpan<long> offspring, nint first, nint count)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<double> couplings = Couplings,
            costs = Costs,
            selfInteractions = SelfInteractions,
            lostCouplings = Extinctions.Couplings;
        for (nint i = first, kept = first, top = Extinctions.Top - Vector<long>.Count; i < count; i += Vector<long>.Count)
        {
            nint absent = Absent(offspring.VectorAt(i));
            Partition order = partitions[absent];
            Vector<double> coupling = order.Apply(couplings.VectorAt(i)),
                cost = order.Apply(costs.VectorAt(i)),
                selfInteraction = order.Apply(selfInteractions.VectorAt(i));
            couplings.Write(kept, coupling);
            lostCouplings.Write(top, coupling);
            costs.Write(kept, cost);
            selfInteractions.Write(kept, selfInteraction);

            nint dropped = nint.PopCount(absent);
            kept = kept + Vector<long>.Count - dropped;
            top = top - dropped;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void MoveLinks(RawSpan<long> offspring, nint unmoved, nint elders)
    {
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<long> slots = Workspace.NewSlots;
        for (nint i = 0, kept = 0; i < elders; i += Vector<long>.Count)
        {
            nint absent = Absent(offspring.VectorAt(i));
            slots.Write(i, partitions[absent].Places + new Vector<long>(kept));
            kept += Vector<long>.Count - nint.PopCount(absent);
        }

        links.Renumber(slots, (int)unmoved);
    }
}

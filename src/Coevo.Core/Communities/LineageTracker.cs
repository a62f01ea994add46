using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>What a <see cref="LineageTracker"/> knows of a resident.</summary>
internal readonly record struct Descent(long Id, long Parent, bool HasChild);

/// <summary>
/// Follows the lineage of each resident of a community, slot by slot. Nearly all lineages stay rare and leave no other, and those
/// are forgotten as they die out.
/// </summary>
internal sealed class LineageTracker
{
    /// <summary>Stands in <see cref="Workspace.ParentSlots"/> for a newcomer from outside.</summary>
    public const long NoParent = -1;

    /// <summary>The sign bit of a parent's number marks a resident that is a parent itself.</summary>
    private const long HasChild = long.MinValue;

    private readonly Community community;
    private readonly double abundant;
    private long[] ids;
    private long[] parents;

    /// <param name="community">It tells the tracker of each turnover from now on.</param>
    /// <param name="abundant">The peak population from which a lineage is of interest in itself.</param>
    /// <param name="residents">One for each of the community.</param>
    /// <param name="started">The number of lineages so far.</param>
    public LineageTracker(Community community, long abundant, Descent[] residents, long started)
    {
        this.community = community;
        this.abundant = abundant;
        ids = [.. residents.Select(one => one.Id)];
        parents = [.. residents.Select(one => one.Parent | (one.HasChild ? HasChild : 0))];
        Started = started;
    }

    /// <summary>The number of lineages so far.</summary>
    public long Started { get; private set; }

    /// <summary>Those that had a child or became abundant, in order of extinction. Their reader empties the list.</summary>
    public List<Lineage> Ended { get; } = [];

    public Descent[] Residents =>
        [.. Enumerable.Range(0, community.Count).Select(i => new Descent(ids[i], parents[i] & ~HasChild, parents[i] < 0))];

    public Lineage[] LivingIn(long generation) =>
        [.. Enumerable.Range(0, community.Count).Select(i => LineageOf(community[i], ids[i], parents[i], generation + 1))];

    /// <summary>
    /// Call it while the residents still have their old slots. The first <paramref name="unmoved"/> keep theirs.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void TurnOver(RawSpan<long> offspring, RawSpan<double> peaks, nint unmoved, nint count, long generation)
    {
        if (ids.Length < community.Capacity)
        {
            ids = ids.Resized(community.Capacity);
            parents = parents.Resized(community.Capacity);
        }

        nint elders = community.Count;
        Admit(elders, count);
        RawSpan<Partition> partitions = Partition.ByDropped;
        RawSpan<long> own = ids,
            above = parents;
        for (nint i = unmoved, kept = unmoved; i < count; i += Vector<long>.Count)
        {
            Vector<long> id = own.VectorAt(i),
                parent = above.VectorAt(i),
                isAbsent = Vector.IsZero(offspring.VectorAt(i)),
                isElder = Vector.IsNegative(Vector<long>.Indices + new Vector<long>(i - elders)),
                matters = Vector.IsNegative(parent) | Vector.GreaterThanOrEqual(peaks.VectorAt(i), new Vector<double>(abundant));
            ulong ending = Simd.Flags(isAbsent & isElder & matters);
            if (ending != 0)
            {
                End(i, ending, generation);
            }

            nint absent = (nint)Simd.Flags(isAbsent);
            Partition order = partitions[absent];
            own.Write(kept, order.Apply(id));
            above.Write(kept, order.Apply(parent));
            kept += Vector<long>.Count - nint.PopCount(absent);
        }
    }

    private static Lineage LineageOf(Resident resident, long id, long parent, long end) =>
        new(id, parent & ~HasChild, resident.Genome, resident.Arrival, end - resident.Arrival, resident.Peak);

    [MethodImpl(AggressiveInlining)]
    private void Admit(nint elders, nint count)
    {
        RawSpan<long> own = ids,
            above = parents,
            sources = community.Workspace.ParentSlots;
        long started = Started;
        bool allOfElders = true;
        for (nint slot = elders; slot < count; slot++)
        {
            nint source = (nint)sources[slot];
            own[slot] = ++started;
            if ((nuint)source < (nuint)elders)
            {
                above[slot] = own[source];
                above[source] |= HasChild;
            }
            else
            {
                above[slot] = 0;
                allOfElders = false;
            }
        }

        Started = started;
        if (!allOfElders)
        {
            LinkNewcomers(elders, count);
        }
    }

    /// <summary>Where generations overlap, a newcomer can descend from another, which can stand after it.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void LinkNewcomers(nint elders, nint count)
    {
        long[] sources = community.Workspace.ParentSlots;
        for (nint slot = elders; slot < count; slot++)
        {
            if (sources[slot] >= elders)
            {
                parents[slot] |= ids[sources[slot]];
                parents[sources[slot]] |= HasChild;
            }
        }
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void End(nint first, ulong lanes, long generation)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            int slot = (int)first + BitOperations.TrailingZeroCount(lanes);
            Ended.Add(LineageOf(community[slot], ids[slot], parents[slot], generation));
        }
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Decides which extinct lineages are kept: those that became abundant, and their ancestors. One that so far has only rare
/// descendants waits until they have died out too. What is kept, and in which order, follows from the order of extinctions alone.
/// </summary>
/// <param name="abundant">The peak population from which a lineage is kept.</param>
/// <param name="keep">Gets each such lineage once.</param>
internal sealed class LineagePruner(long abundant, Action<Lineage> keep)
{
    /// <summary>A pruning visits all living lineages, so at least this many are gathered for it.</summary>
    private const int LeastGathered = 1024;

    private readonly Dictionary<long, Lineage> waiting = [];

    /// <summary>The parents of kept lineages. A pruning leaves only the living ones.</summary>
    private readonly HashSet<long> wanted = [];
    private int nextPruning = LeastGathered;

    public Lineage[] Waiting => [.. waiting.Values.OrderBy(one => one.Id)];

    public long[] Wanted => [.. wanted.Order()];

    public void Restore(Lineage[] wereWaiting, long[] wereWanted)
    {
        Array.ForEach(wereWaiting, one => waiting[one.Id] = one);
        wanted.UnionWith(wereWanted);
    }

    /// <summary>Takes the lineages that have ended since the last call.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Take(LineageTracker tracker)
    {
        foreach (Lineage ended in tracker.Ended)
        {
            // One that an event removed in the generation of its arrival was never seen, and so was never abundant.
            if (wanted.Remove(ended.Id) || (ended.Peak >= abundant && ended.Lifetime > 0))
            {
                KeepWithAncestors(ended);
            }
            else
            {
                waiting[ended.Id] = ended;
            }
        }

        tracker.Ended.Clear();
        if (waiting.Count + wanted.Count >= nextPruning)
        {
            Prune(tracker.Residents);
        }
    }

    /// <summary>Forgets the waiting lineages that have no living descendant.</summary>
    public void Prune(Descent[] living)
    {
        List<Lineage> ancestors = [];
        foreach (Descent one in living)
        {
            for (long id = one.Parent; waiting.Remove(id, out Lineage ancestor); id = ancestor.Parent)
            {
                ancestors.Add(ancestor);
            }
        }

        waiting.Clear();
        ancestors.ForEach(one => waiting[one.Id] = one);
        wanted.IntersectWith(living.Select(one => one.Id));
        nextPruning = 2 * (waiting.Count + living.Length) + LeastGathered;
    }

    private void KeepWithAncestors(Lineage lineage)
    {
        keep(lineage);
        long id = lineage.Parent;
        for (; waiting.Remove(id, out Lineage ancestor); id = ancestor.Parent)
        {
            keep(ancestor);
        }

        wanted.Add(id);
    }
}

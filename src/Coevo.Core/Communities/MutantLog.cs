using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The mutants that started a species in one generation, in the order of their births. It is needed where a newcomer's parent is
/// not known by its slot: on a grid, and where generations overlap.
/// </summary>
internal sealed class MutantLog
{
    private readonly List<(ulong Genome, ulong Parent)> births = [];

    /// <summary>
    /// Fills in <see cref="Workspace.ParentSlots"/>. The first birth of a genome decides. A species that came and went within
    /// the generation is no lineage, so its mutants count as those of its own parent.
    /// </summary>
    /// <param name="logs">The logs, in the order of the patches.</param>
    /// <param name="species">The residents and then the newcomers. It gains those that came and went.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void FindParents(ReadOnlySpan<MutantLog> logs, SpeciesTally species, Community community)
    {
        int present = species.Count;
        int most = present;
        foreach (MutantLog log in logs)
        {
            most += log.births.Count;
        }

        long[] sources = community.Workspace.ReserveParentSlots(most);
        sources.AsSpan(community.Count..most).Fill(LineageTracker.NoParent);
        foreach (MutantLog log in logs)
        {
            foreach ((ulong genome, ulong parent) in log.births)
            {
                int slot = species.SlotOf(genome);
                if (slot >= community.Count && sources[slot] == LineageTracker.NoParent)
                {
                    int source = species.SlotOf(parent);
                    sources[slot] = source < present ? source : sources[source];
                }
            }
        }
    }

    public void Clear() => births.Clear();

    [MethodImpl(AggressiveInlining)]
    public void Add(ulong genome, ulong parent) => births.Add((genome, parent));
}

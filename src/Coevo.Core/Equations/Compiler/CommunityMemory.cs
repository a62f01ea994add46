using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Runs a plan on one community, generation after generation. It finds out who has left and who is new by comparing genomes,
/// and what it keeps follows from the genomes alone, so a resumed run has the same bits.
/// </summary>
internal sealed class CommunityMemory(Plan plan, int cells)
{
    private readonly int[] keptArrays =
    [
        .. Enumerable.Range(0, plan.Arrays.Length).Where(i => plan.Arrays[i].Kind == ArrayKind.Kept),
    ];
    private readonly int[] keptTables =
    [
        .. plan.Arrays.Where(array => array.Kind == ArrayKind.Column).Select(array => array.Table),
    ];
    private ulong[] known = [];
    private int[] oldSlots = [];
    private int knownCount;

    public PlanMemory Memory { get; } = new(plan, new PairTables(plan.Tables), cells);

    /// <summary>What it keeps can depend on the parameters.</summary>
    public void Forget() => knownCount = 0;

    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(Community community, int slots)
    {
        bool hasMoved = Memory.Tables.Count > 0 && Memory.Tables.Reserve(slots);
        if (hasMoved || Memory.Genomes != community.Genomes)
        {
            Memory.Community = community;
            Memory.Fit(community.Genomes, community.Keys, community.Populations);
            known = known.Resized(community.Capacity);
            oldSlots = new int[community.Capacity];
        }

        if (keptArrays.Length + keptTables.Length > 0)
        {
            Admit(DropTheLost(community.Genomes, slots), community.Genomes, slots);
        }

        Memory.Evaluate(slots);
    }

    /// <summary>Returns the number of species that were known. Survivors keep their order, and newcomers follow them.</summary>
    [MethodImpl(AggressiveOptimization)]
    private int DropTheLost(ulong[] genomes, int slots)
    {
        int unmoved = known.AsSpan(0, knownCount).CommonPrefixLength(genomes.AsSpan(0, slots));
        int kept = 0;
        for (int old = 0; old < knownCount && kept < slots; old++)
        {
            oldSlots[kept] = old;
            kept += Simd.OneIf(known[old] == genomes[kept]);
        }

        foreach (int array in keptArrays)
        {
            double[] values = Memory.Arrays[array].Values;
            for (int slot = unmoved; slot < kept; slot++)
            {
                values[slot] = values[oldSlots[slot]];
            }
        }

        if (unmoved < kept)
        {
            Memory.Tables.Keep(oldSlots, unmoved, kept);
        }

        return kept;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Admit(int first, ulong[] genomes, int slots)
    {
        // A stop would leave the work half done.
        knownCount = 0;
        Memory.Describe(first, slots);
        for (int slot = first; slot < slots && keptTables.Length > 0; slot++)
        {
            Memory.Stop.ThrowIfCancellationRequested();
            Memory.Meet(slot, slot + 1);
            foreach (int table in keptTables)
            {
                Memory.Tables.StoreColumn(table, slot, slot);
            }
        }

        genomes.AsSpan(0, slots).CopyTo(known);
        knownCount = slots;
    }
}

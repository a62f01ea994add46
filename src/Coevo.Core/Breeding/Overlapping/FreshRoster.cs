using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The roster of a model that has no <see cref="LinearScore"/>. Row J of a table A holds the effects of J, and Σ_J A_IJ n_J is
/// kept in doubles. Their rounding reaches the trajectory, so all is built afresh in each generation and carries no history.
/// </summary>
internal abstract class FreshRoster(int tables) : Roster(tables)
{
    [MethodImpl(AggressiveOptimization)]
    public override int SlotOf(ulong genome)
    {
        int slot = Genomes.AsSpan(0, Count).IndexOf(genome);
        if (slot < 0)
        {
            slot = Populations.AsSpan(0, Count).IndexOf(0.0) is >= 0 and int empty ? empty : Count;
            if (slot == MostSpecies)
            {
                return -1;
            }

            AdmitWithSums(slot, genome);
        }

        return slot;
    }

    public override void Change(int slot, int by)
    {
        Populations[slot] += by;
        AddRows(slot, by);
    }

    /// <summary>Adds a multiple of a species' effects to the sums.</summary>
    [MethodImpl(AggressiveOptimization)]
    protected void AddRows(int slot, double by)
    {
        for (int table = 0; table < Tables.Count; table++)
        {
            RawSpan<double> sums = Tables.Sums(table).Span,
                row = Tables.Row(table, slot).Span;
            for (nint i = 0, count = Count; i < count; i += Lanes.Count)
            {
                Lanes.MultiplyAdd(Lanes.Load(row, i), by, Lanes.Load(sums, i)).Store(sums, i);
            }
        }
    }

    protected override void Take(Community community, Span<long> slots)
    {
        Count = 0;
        Array.Clear(Populations);
        for (int i = 0; i < slots.Length; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            AdmitWithSums(i, community.Genomes[i]);
            Change(i, (int)community.Populations[i]);
            slots[i] = i;
        }
    }

    /// <summary>The sum over all individuals has four parts that take turns, so that none waits for the last term.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void AdmitWithSums(int slot, ulong genome)
    {
        Admit(slot, genome);
        RawSpan<double> populations = Populations;
        for (int table = 0; table < Tables.Count; table++)
        {
            RawSpan<double> effects = Tables.Column(table).Span;
            effects.Write(Count, Vector256<double>.Zero);
            Vector256<double> parts = default;
            for (nint i = 0; i < Count; i += Vector256<double>.Count)
            {
                Vector256<double> effect = effects.Read<Vector256<double>>(i);
                parts = Vector256.FusedMultiplyAdd(effect, populations.Read<Vector256<double>>(i), parts);
            }

            Tables.Sums(table).Span[slot] = parts[0] + parts[1] + (parts[2] + parts[3]);
        }
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Σ_J M_IJ n_J of each resident, roughly, at a cost of the richness times the abundant species. An abundant species gets all
/// its terms. A rare one gets those of the abundant species and its own. A birth that the rest could change takes the
/// <see cref="FullSum"/>, which follows from the residents alone. So the tiers are no part of the state of a simulation.
/// </summary>
/// <param name="mayRemember">False for sums over all pairs, which keep nothing from one generation to the next.</param>
internal sealed class TieredSums(Community community, bool mayRemember)
{
    private readonly TierPlanner planner = new(community.Landscape);
    private readonly double limit = community.Landscape.Limit;
    private TierKernel? tiers;
    private long learnt;

    public Community Community => community;

    /// <summary>If so, the doubts of the workspace say by how much the terms that each sum lacks could change Δ.</summary>
    public bool AreInTiers => tiers is not null;

    /// <summary>1 / N.</summary>
    public double PerHead { get; private set; }

    /// <summary>The most by which rounding makes any sum change Δ.</summary>
    public double CommonDoubt { get; private set; }

    /// <summary>Writes the sums to those of the workspace. Δ has them times <paramref name="strength"/> / N.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Sum(double strength)
    {
        if (planner.IsReviewDue(community.Count) && limit > 0 && mayRemember)
        {
            Review();
        }

        PerHead = 1 / community.Total;
        double reach = limit * Math.Abs(strength);
        double share = tiers?.Sum(reach * PerHead) ?? community.Landscape.SumRoughly(community, community.Workspace.Sums);

        // Sums of the same doubles in two orders differ by at most one rounding for each term.
        CommonDoubt = reach * share + (community.Count + 4) * Lanes.Rounding * (reach + Math.Abs(strength));
    }

    /// <summary>The sum of one resident that defines its probability, with the same bits on every processor.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double FullSum(int slot)
    {
        Workspace workspace = community.Workspace;
        if (limit == 0)
        {
            // Without a limit nothing is left out, and so the sums are the full ones.
            return workspace.Sums[slot];
        }

        workspace.Stop.ThrowIfCancellationRequested();
        if (tiers is not null && workspace.Doubts[slot] > 0)
        {
            planner.NoteFullSum(community.Count);
            tiers.NoteFullSum(slot);
        }

        return community.Landscape.SumFor(community, slot);
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private void Review()
    {
        int lanes = tiers?.Remembered.Lanes ?? 0,
            wanted = planner.Review(lanes, (tiers?.Remembered.Learnt ?? 0) - learnt);
        if (wanted != lanes)
        {
            tiers = wanted > 0 ? new TierKernel(community, wanted, planner) : null;
            community.Register = tiers?.Remembered;
            community.DropLinks();
        }

        learnt = tiers?.Remembered.Learnt ?? 0;
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>Moves a species into the upper tier when the full sums that it causes have cost as much as the move does.</summary>
internal sealed class Promoter(Community community, RememberedElements remembered, TierPlanner planner)
{
    /// <summary>The number of full sums over which it keeps count, for each lane.</summary>
    private const int Memory = 32;

    private const int CountBits = 10;

    /// <summary>For each lane, a running mean of its population.</summary>
    private readonly float[] means = new float[remembered.Lanes];

    /// <summary>
    /// The full sums of the species, by a hash of their genomes. Those that share a count are only promoted sooner.
    /// </summary>
    private readonly float[] counts = new float[1 << CountBits];
    private int counted;

    /// <summary>Notes the full sum of a rare resident.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Note(int slot, float[] lanePopulations)
    {
        if (++counted % 16 == 0)
        {
            Sample(lanePopulations);
        }

        // A species that has grown large widens the doubts of all others, and so causes many full sums besides its own.
        double population = community.Populations[slot];
        ref float count = ref counts[GenomeHash.CellOf(community.Genomes[slot], 64 - CountBits)];
        count += 1 + (float)(population * community.Workspace.Doubts[slot] / 2);
        if (count * planner.CostOfFullSum(community.Count) < planner.CostOfPromotion(remembered.Rows))
        {
            return;
        }

        int weakest = Math.Min(remembered.UsedLanes, means.Length - 1);
        for (int lane = 0; lane < remembered.UsedLanes; lane++)
        {
            weakest = means[lane] < means[weakest] ? lane : weakest;
        }

        // A species is most likely to need a full sum when it is above its mean.
        count /= 2;
        if (population > 3 * means[weakest] + 2)
        {
            remembered.Promote(slot, weakest);
            means[weakest] = (float)population / 2;
            lanePopulations[weakest] = (float)population;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Sample(float[] lanePopulations)
    {
        for (int lane = 0; lane < remembered.UsedLanes; lane++)
        {
            means[lane] += (lanePopulations[lane] - means[lane]) / 4;
        }

        if (counted == Memory * means.Length)
        {
            counted = 0;
            Array.Clear(counts);
        }
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// Keeps account of what the sums cost, and decides from it how many species count as abundant, or that tiers do not pay. Its
/// costs are rough numbers of processor cycles. They decide only the speed.
/// </summary>
internal sealed class TierPlanner(Landscape landscape)
{
    private const int MostLanes = 256;

    /// <summary>A change must promise to cost less than this share.</summary>
    private const double WorthAChange = 0.9;

    /// <summary>Between two reviews the sums cost this many times as much as a change.</summary>
    private const double Patience = 20;

    private readonly double pairCost = landscape.PairCost;
    private readonly double meetingCost = landscape.MeetingCost;

    // These count since the last review.
    private long generations;
    private long species;
    private double fullSums;

    /// <summary>It is counted in residents, summed over the generations.</summary>
    private double untilReview;

    /// <summary>Counts a generation.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsReviewDue(int residents)
    {
        generations++;
        species += residents;
        return species > untilReview;
    }

    /// <summary>Counts a full sum that more lanes might have saved.</summary>
    [MethodImpl(AggressiveInlining)]
    public void NoteFullSum(int residents)
    {
        // As a resident costs about 32 cycles, the review comes sooner by as much as the sum has cost.
        fullSums++;
        untilReview -= CostOfFullSum(residents) / 32;
    }

    [MethodImpl(AggressiveInlining)]
    public double CostOfFullSum(double residents) => 500 + 3 * pairCost * residents;

    /// <summary>A new lane writes into every row, few of which are in the cache.</summary>
    [MethodImpl(AggressiveInlining)]
    public double CostOfPromotion(int rows) => 400 + (meetingCost + 10) * rows;

    /// <summary>The number of lanes that there should be, or 0 for no tiers.</summary>
    /// <param name="lanes">The number that there is.</param>
    /// <param name="learnt">The rows that were filled since the last review.</param>
    [MethodImpl(AggressiveOptimization)]
    public int Review(int lanes, double learnt)
    {
        double richness = (double)species / generations;
        double allPairs = pairCost * richness * (richness + 20);
        int best;
        if (lanes == 0)
        {
            best = Math.Min(MostLanes, TierKernel.Width * (int)(1 + Math.Sqrt(richness) / 12));
            best = 1.5 * CostOfLanes(richness, best) < allPairs ? best : 0;
        }
        else
        {
            // The full sums go with the square of the rare individuals, and these roughly with the inverse of the lanes.
            double Cost(int tried) =>
                CostOfLanes(richness, tried)
                + (fullSums * lanes * lanes / tried / tried * CostOfFullSum(richness) + learnt * CostOfRow(tried)) / generations;
            best = lanes;
            double least = WorthAChange * Cost(lanes);
            for (int tried = TierKernel.Width; tried <= Math.Min(MostLanes, 2 * lanes); tried += TierKernel.Width)
            {
                (least, best) = Cost(tried) < least ? (Cost(tried), tried) : (least, best);
            }

            best = allPairs < least ? 0 : best;
        }

        // After a change all species must meet the abundant ones again. Tiers that have just failed are not soon tried again.
        double change = (richness + 4) * (8 * CostOfRow(best) + 3 * CostOfFullSum(richness));
        double perSpecies = (best == 0 ? allPairs : CostOfLanes(richness, best)) / richness;
        untilReview = (best == 0 && lanes == 0 ? 1 : Patience) * change / perSpecies;
        generations = 0;
        species = 0;
        fullSums = 0;
        return best;
    }

    private double CostOfRow(int lanes) => 400 + meetingCost * lanes;

    private static double CostOfLanes(double richness, int lanes) => 100 + richness * (6 + 0.25 * lanes);
}

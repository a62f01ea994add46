using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The probabilities of a <see cref="LogisticModel"/>, from the last sums of <paramref name="sums"/>.</summary>
internal readonly struct LogisticChances(LogisticModel model, TieredSums sums) : IChances
{
    public static bool HasDoubts => true;

    [MethodImpl(AggressiveInlining)]
    public T Rough<T>(nint draw, out T doubt)
        where T : struct, IRoughLanes<T>
    {
        Community community = sums.Community;
        T social = T.Load(community.Workspace.Sums, draw) * (model.Strength * sums.PerHead);
        T loss = model.Crowding * community.Total;
        T size = loss;
        if (community.HasTraits)
        {
            T food = T.Load(community.Couplings, draw) * (model.Resource * sums.PerHead);
            T cost = T.Load(community.Costs, draw);
            size += T.Abs(food) + T.Abs(cost);
            loss += cost - food;
        }

        // No term is rounded more than six times on its way into Δ. The logistic function adds (8 + |Δ|) ε.
        doubt = T.MultiplyAdd(size + T.Abs(social), 8 * T.Rounding, sums.CommonDoubt + 8 * T.Rounding);
        if (sums.AreInTiers)
        {
            doubt += T.Load(community.Workspace.Doubts, draw);
        }

        return T.InverseOnePlusExp(loss - social);
    }

    [MethodImpl(AggressiveInlining)]
    public double Exact(int draw)
    {
        Community community = sums.Community;
        return model.Probability(sums.FullSum(draw), community.Couplings[draw], community.Costs[draw], community.Total).First;
    }
}

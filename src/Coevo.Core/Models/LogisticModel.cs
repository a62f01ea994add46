using Coevo.Communities;
using Coevo.Kernels;

namespace Coevo;

/// <summary>
/// The mutualistic and predator-prey models (Rikvold 2007, Eqs. 1 and 2): P_I = 1 / (1 + exp(-Δ_I)), with
/// Δ_I = -b_I + (η_I R + Σ_J M_IJ n_J) / N - N / N0.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="carryingCapacity">N0, which may be infinite.</param>
public sealed class LogisticModel(double resource, double carryingCapacity) : Model
{
    internal double Resource { get; } = Require.Within(resource, 0, Limits.Resource);

    /// <summary>1 / N0.</summary>
    internal double Crowding { get; } = 1 / Require.Within(carryingCapacity, 1, double.PositiveInfinity);

    /// <summary>W, by which the original Tangled Nature model multiplies M.</summary>
    internal double Strength { get; init; } = 1;

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities)
    {
        community.Landscape.SumInteractions(community, probabilities);
        if (Simd.Wide)
        {
            SumsToProbabilities<Lanes512>(community, probabilities);
        }
        else
        {
            SumsToProbabilities<Lanes>(community, probabilities);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void SumsToProbabilities<T>(Community community, RawSpan<double> values)
        where T : struct, ILanes<T>
    {
        RawSpan<double> couplings = community.Couplings,
            costs = community.Costs;
        T perHead = -1 / community.Total,
            pressure = community.Total * Crowding,
            supply = Resource,
            strength = Strength;
        for (nint i = 0, count = community.Count; i < count; i += T.Count)
        {
            T gain = T.MultiplyAdd(T.Load(couplings, i), supply, T.Load(values, i) * strength);
            PortableMath.InverseOnePlusExp(T.MultiplyAdd(gain, perHead, T.Load(costs, i) + pressure)).Store(values, i);
        }
    }
}

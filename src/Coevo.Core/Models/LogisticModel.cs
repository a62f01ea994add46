using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The mutualistic and predator-prey models (Rikvold 2007, Eqs. 1 and 2): P_I = 1 / (1 + exp(-Δ_I)), with
/// Δ_I = -b_I + (η_I R + Σ_J M_IJ n_J) / N - N / N0.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="carryingCapacity">N0, which may be infinite.</param>
internal sealed class LogisticModel(double resource, double carryingCapacity) : Model
{
    public double Resource { get; set; } = resource;

    /// <summary>1 / N0.</summary>
    public double Crowding { get; set; } = 1 / carryingCapacity;

    /// <summary>W, by which the original Tangled Nature model multiplies M.</summary>
    public double Strength { get; set; } = 1;

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities)
    {
        community.Landscape.SumInteractions(community, probabilities);
        RawSpan<double> values = probabilities,
            couplings = community.Couplings,
            costs = community.Costs;
        double total = community.Total;
        for (nint i = 0, count = community.Count; i < count; i += Lanes.Count)
        {
            Probability(Lanes.Load(values, i), Lanes.Load(couplings, i), Lanes.Load(costs, i), total).Store(values, i);
        }
    }

    /// <summary>P_I, from Σ_J M_IJ n_J, η_I, b_I and N.</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes Probability(Lanes sum, Lanes coupling, Lanes cost, double total)
    {
        Lanes gain = Lanes.MultiplyAdd(coupling, Resource, sum * Strength);
        return PortableMath.InverseOnePlusExp(Lanes.MultiplyAdd(gain, -1 / total, cost + total * Crowding));
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The model of Arthur and Nicholson (2017, arXiv:1705.01803), in which species also change each other's habitat:
/// P_I = 1 / (1 + exp(-H_I)), with H_I = W Σ_J M_IJ n_J / N - σ Σ_J K_IJ n_J - N / N0 - ν N².
/// </summary>
/// <param name="habitat">K.</param>
/// <param name="strength">W.</param>
/// <param name="carryingCapacity">N0.</param>
/// <param name="habitatStrength">σ.</param>
/// <param name="damping">ν.</param>
internal sealed class GaiaModel(
    Landscape habitat,
    double strength,
    double carryingCapacity,
    double habitatStrength,
    double damping
) : Model
{
    /// <summary>The columns that <see cref="Record"/> fills.</summary>
    public static readonly string[] Records = ["habitat_effect", "direct_effect"];

    public Landscape Habitat => habitat;

    public double Strength { get; set; } = strength;

    public double HabitatStrength { get; set; } = habitatStrength;

    /// <summary>1 / N0.</summary>
    public double Crowding { get; set; } = 1 / carryingCapacity;

    public double Damping { get; set; } = damping;

    internal override void PrepareForPopulations(Community community) =>
        community.Memo = new Matrices(new(community.Landscape, community), new(habitat, community));

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities)
    {
        double[] throughHabitat = community.Workspace.Sums;
        if (community.Memo is Matrices known)
        {
            known.Direct.Multiply(community.Populations, probabilities);
            known.Habitat.Multiply(community.Populations, throughHabitat);
        }
        else
        {
            community.Landscape.SumInteractions(community, probabilities);
            habitat.SumInteractions(community, throughHabitat);
        }

        double total = community.Total;
        Lanes perHead = Strength / total,
            pressure = total * (Crowding + Damping * total);
        for (int i = 0; i < community.Count; i += Lanes.Count)
        {
            Lanes fitness = Lanes.Load(probabilities, i) * perHead - Lanes.Load(throughHabitat, i) * HabitatStrength - pressure;
            PortableMath.InverseOnePlusExp(0.0 - fitness).Store(probabilities, i);
        }
    }

    internal override void Record(Community community, double[] values)
    {
        values[0] = HabitatStrength == 0 ? 0 : HabitatStrength * MeanEffect(habitat, community);
        values[1] = Strength * MeanEffect(community.Landscape, community);
    }

    /// <summary>Σ_I Σ_J n_I A_IJ n_J / N for the elements A of a landscape.</summary>
    private static double MeanEffect(Landscape landscape, Community community)
    {
        double[] sums = community.Workspace.Sums;
        landscape.SumInteractions(community, sums);
        double sum = 0;
        for (int i = 0; i < community.Count; i++)
        {
            sum += community.Populations[i] * sums[i];
        }

        return sum / community.Total;
    }

    private sealed record Matrices(ElementTable Direct, ElementTable Habitat);
}

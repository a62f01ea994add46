using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>A community at its fixed point, as in Table I of Rikvold and Zia (2003). What its model lacks is null.</summary>
public sealed class CommunityPortrait
{
    private readonly Lazy<Solution> solution;

    internal CommunityPortrait(MeanField field, IReadOnlyList<Species> species)
    {
        Species = species;
        solution = new(() => SolutionOf(field, species));

        // The elements of a feeding model cancel in pairs, so there only the links count, from the side that eats.
        bool countsLinks = field.Landscape.HasProducers && InteractionKind.Of(field.Typed).IsMatrix;
        double[,] matrix = field.InteractionsAmong(species);
        double[] elements =
        [
            .. from i in Enumerable.Range(0, species.Count)
            from j in Enumerable.Range(0, species.Count)
            where i != j && (countsLinks ? matrix[i, j] > 0 : double.IsFinite(matrix[i, j]))
            select matrix[i, j],
        ];
        MeanInteraction = elements.Length > 0 ? elements.Mean() : null;
        InteractionDeviation = elements.Length > 1 ? elements.StandardDeviation() : null;
    }

    /// <summary>The number of its species.</summary>
    public int Richness => Species.Count;

    /// <summary>The individuals at the fixed point.</summary>
    public double? Total => Populations?.Sum();

    /// <summary>The effective interaction strength Θ.</summary>
    public double? Theta => solution.Value.Theta;

    /// <summary>The effective coupling ℰ to the resource.</summary>
    public double? ResourceCoupling => solution.Value.ResourceCoupling;

    /// <summary>The community fitness Φ.</summary>
    public double? CommunityFitness => solution.Value.Fitness;

    /// <summary>Whether small disturbances fade.</summary>
    public bool? Stable => Stability is null ? null : Stability == Analysis.Stability.Stable;

    /// <summary>The factor by which the most lasting disturbance changes in a generation.</summary>
    public double? SpectralRadius => solution.Value.SpectralRadius;

    /// <summary>
    /// The mean interaction between different species. In a food web, where the elements of M cancel in pairs, it is the mean
    /// strength of the links.
    /// </summary>
    public double? MeanInteraction { get; }

    /// <summary>The standard deviation of those interactions.</summary>
    public double? InteractionDeviation { get; }

    /// <summary>The mean number of genes in which individuals of different species differ.</summary>
    public double? HammingMean => solution.Value.Distances?.Mean;

    /// <summary>The standard deviation of that number.</summary>
    public double? HammingSpread => solution.Value.Distances?.Deviation;

    /// <summary>Its species, with the populations that were given.</summary>
    internal IReadOnlyList<Species> Species { get; }

    /// <summary>n*, in the order of the species.</summary>
    internal IReadOnlyList<double>? Populations => solution.Value.Populations;

    internal Stability? Stability => solution.Value.Stability;

    /// <summary>Finds the fixed point now, on this thread. For a large community that takes a good part of a second.</summary>
    internal void Solve() => _ = solution.Value;

    private static Solution SolutionOf(MeanField field, IReadOnlyList<Species> species)
    {
        Equilibrium? point;
        try
        {
            point = species.Count > 0 && species.Count <= MeanField.MostSpecies ? field.Solve(species) : null;
        }
        catch (Exception error) when (error is NonConvergenceException or ModelException)
        {
            point = null;
        }

        return new Solution(
            point?.Populations,
            point?.Stability,
            point?.SpectralRadius,
            point?.Theta,
            point?.ResourceCoupling,
            point?.CommunityFitness,
            !field.Landscape.HasGenes
                ? null
                : HammingDistances.Measure([.. point?.InWholeNumbers() ?? species], field.Landscape.GenomeLength)
        );
    }

    /// <summary>It keeps none of the matrices behind it, as a catalogue can have thousands of solutions.</summary>
    private sealed record Solution(
        IReadOnlyList<double>? Populations,
        Stability? Stability,
        double? SpectralRadius,
        double? Theta,
        double? ResourceCoupling,
        double? Fitness,
        HammingDistances? Distances
    );
}

using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>A community as in Table I of Rikvold and Zia (2003). A value that does not exist is null.</summary>
internal sealed class CommunityPortrait
{
    private readonly Lazy<Solution> solution;

    public CommunityPortrait(MeanField field, IReadOnlyList<Species> species)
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

    /// <summary>Its species, with the populations that were given.</summary>
    public IReadOnlyList<Species> Species { get; }

    public double? MeanInteraction { get; }

    public double? InteractionDeviation { get; }

    /// <summary>n*, in the order of the species.</summary>
    public IReadOnlyList<double>? Populations => solution.Value.Populations;

    public Stability? Stability => solution.Value.Stability;

    public double? SpectralRadius => solution.Value.SpectralRadius;

    public double? Theta => solution.Value.Theta;

    public double? ResourceCoupling => solution.Value.ResourceCoupling;

    public double? Fitness => solution.Value.Fitness;

    /// <summary>The Hamming distances at the fixed point, if there is one.</summary>
    public HammingDistances? Distances => solution.Value.Distances;

    /// <summary>Finds the fixed point now, on this thread. For a large community that takes a good part of a second.</summary>
    public void Solve() => _ = solution.Value;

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

using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>A community as in Table I of Rikvold and Zia (2003). A value that does not exist is null.</summary>
internal sealed class CommunityPortrait
{
    public CommunityPortrait(MeanField field, IReadOnlyList<Species> species)
    {
        Species = species;
        Equilibrium? point = Solve(field, species);
        (Populations, Stability, SpectralRadius) = (point?.Populations, point?.Stability, point?.SpectralRadius);
        (Theta, ResourceCoupling, Fitness) = (point?.Theta, point?.ResourceCoupling, point?.CommunityFitness);

        // The elements of a feeding model cancel in pairs, so there only the links count, from the side that eats.
        double[,] matrix = field.Landscape.Interactions([.. species.Select(one => one.Genome)]);
        double[] elements =
        [
            .. from i in Enumerable.Range(0, species.Count)
            from j in Enumerable.Range(0, species.Count)
            where i != j && (matrix[i, j] > 0 || !field.Landscape.HasProducers)
            select matrix[i, j],
        ];
        MeanInteraction = elements.Length > 0 ? elements.Mean() : null;
        InteractionDeviation = elements.Length > 1 ? elements.StandardDeviation() : null;
        Distances =
            field.Landscape is MatrixLandscape
                ? null
                : HammingDistances.Of([.. point?.InWholeNumbers() ?? species], field.Landscape.GenomeLength);
    }

    /// <summary>With the populations that were given.</summary>
    public IReadOnlyList<Species> Species { get; }

    /// <summary>n*, in the order of the species.</summary>
    public IReadOnlyList<double>? Populations { get; }

    public Stability? Stability { get; }

    public double? SpectralRadius { get; }

    public double? Theta { get; }

    public double? ResourceCoupling { get; }

    public double? Fitness { get; }

    public double? MeanInteraction { get; }

    public double? InteractionDeviation { get; }

    /// <summary>At the fixed point, if there is one.</summary>
    public HammingDistances? Distances { get; }

    private static Equilibrium? Solve(MeanField field, IReadOnlyList<Species> species)
    {
        try
        {
            return species.Count > 0 && species.Count <= MeanField.MostSpecies ? field.Solve(species) : null;
        }
        catch (NonConvergenceException)
        {
            return null;
        }
    }
}

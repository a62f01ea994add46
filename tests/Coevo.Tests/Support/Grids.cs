namespace Coevo.Tests;

internal static class Grids
{
    /// <summary>The species of that many patches together, by genome, without the product's own sums.</summary>
    public static IEnumerable<Species> Pooled(Simulation simulation, int patches) =>
        Enumerable
            .Range(0, patches)
            .SelectMany(simulation.GetSpecies)
            .GroupBy(one => one.Genome, (genome, local) => new Species(genome, local.Sum(one => one.Population)))
            .OrderBy(one => one.Genome);
}

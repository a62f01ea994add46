namespace Coevo.Tests;

/// <summary>The papers' equations for P_I, term by term, on a dense matrix.</summary>
internal static class LiteralModels
{
    public static double[] Probabilities(RunSpec spec, IReadOnlyList<Species> species, bool transposed = false)
    {
        Landscape landscape = spec.Landscape;
        double[] n = [.. species.Select(one => (double)one.Population)];
        double[] eta = [.. species.Select(one => landscape.TraitsOf(one.Genome).Coupling)];
        double[] cost = [.. species.Select(one => landscape.TraitsOf(one.Genome).Cost)];
        double[][] matrix = Each(
            n,
            i => Each(n, j => landscape.Interaction(species[transposed ? j : i].Genome, species[transposed ? i : j].Genome))
        );
        double resource = spec.Get(SpecKeys.Resource),
            total = n.Sum();
        if (spec.Model is "mutualistic" or "predator-prey")
        {
            double capacity = spec.Get(SpecKeys.CarryingCapacity);
            double[] delta = Each(
                n,
                i => -cost[i] + (eta[i] * resource + Sum(n, j => matrix[i][j] * n[j])) / total - total / capacity
            );
            return Each(n, i => 1 / (1 + Math.Exp(-delta[i])));
        }

        double[][] m = Each(n, i => Each(n, j => Math.Max(matrix[i][j], 0)));
        if (spec.Model == "adaptive-foraging")
        {
            double[] effort = Each(n, i => eta[i] * resource + Sum(n, k => m[i][k] * n[k]));
            m = Each(n, i => Each(n, j => Share(m[i][j] * m[i][j] * n[j], effort[i])));
            eta = Each(n, i => Share(eta[i] * eta[i] * resource, effort[i]));
        }

        return FunctionalResponse(n, m, eta, resource, spec.Get(SpecKeys.Efficiency));
    }

    private static double[] FunctionalResponse(double[] n, double[][] m, double[] eta, double resource, double lambda)
    {
        double[] demand = Each(n, j => Sum(n, k => n[k] * m[k][j]));
        double[][] prey = Each(n, i => Each(n, j => Share(n[j] * n[i] * m[i][j], demand[j])));
        double[] ownResource = Each(n, i => Share(resource * n[i] * eta[i], Sum(n, k => n[k] * eta[k])));
        double[] sustenance = Each(n, i => eta[i] * ownResource[i] + Sum(n, j => m[i][j] * prey[i][j]));
        double[][] response = Each(n, i => Each(n, j => m[i][j] * prey[i][j] / (lambda * sustenance[i] + n[i])));
        double[] birth = Each(n, i => lambda * sustenance[i] / (lambda * sustenance[i] + n[i]));
        double[] survival = Each(n, i => 1 - Sum(n, k => response[k][i] * n[k] / n[i]));
        return Each(n, i => survival[i] * birth[i]);
    }

    private static double Share(double part, double whole) => whole == 0 ? 0 : part / whole;

    private static T[] Each<T>(double[] species, Func<int, T> value) => [.. Enumerable.Range(0, species.Length).Select(value)];

    private static double Sum(double[] species, Func<int, double> term) => Enumerable.Range(0, species.Length).Sum(term);
}

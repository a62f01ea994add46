using MathNet.Numerics.Distributions;

namespace Coevo.Tests;

/// <summary>
/// Two species in four patches, as a spec and as lists of individuals for each of which everything is drawn. The two share only
/// these numbers. Nobody leaves the last patch.
/// </summary>
internal static class LiteralNetwork
{
    private static readonly double[] Capacities = [60, 25, 90, 40];

    /// <summary>The sources are the rows, and the last column is the loss.</summary>
    private static readonly double[][] Weights =
    [
        [1, 5, 0.5, 0, 2],
        [0.2, 0, 3, 1, 0],
        [4, 0, 0, 0, 1],
        [0, 0, 0, 0, 0],
    ];

    public static RunSpec Spec { get; } =
        RunSpec.Parse(
            $$"""
            mutation_rate = 0
            genome_length = 1
            equations = '''
            offspring[i] = 0.7 * exp(warmth * (1 - N / K))
            survival[i] = 0.3
            migration_rate[i] = (0.1 + 0.3 * gene[i,1]) * min(1, N / K)
            '''
            parameters = { K = 1, warmth = 1 }
            patches = [{{string.Join(
                ", ",
                Capacities.Select((size, i) => $"{{ name = 'p{i}', K = {size}, founders = {(i == 0 ? 1 : 0)} }}")
            )}}]
            routes = [{{string.Join(
                ", ",
                Weights.SelectMany(
                    (row, i) =>
                        row.Select((weight, j) => $"{{ from = 'p{i}', to = '{(j < 4 ? $"p{j}" : "")}', weight = {weight} }}")
                )
            )}}]
            drivers = [{ generation = 0, warmth = 0.2 }, { generation = 10, warmth = 1.2 }]
            species = [{ genome = 0, population = 30 }, { genome = 1, population = 30 }]
            """
        );

    /// <summary>The population of each species in each patch.</summary>
    public static double[] Simulate(Random random, int generations, bool isTransposed)
    {
        double Weight(int from, int to) => isTransposed && to < 4 && from + to == 3 ? Weights[to][from] : Weights[from][to];
        List<(int Patch, int Gene)> all = [.. Enumerable.Range(0, 60).Select(i => (0, i % 2))];
        for (int generation = 0; generation < generations; generation++)
        {
            double[] crowding = [.. Capacities.Select((size, patch) => all.Count(one => one.Patch == patch) / size)];
            List<(int, int)> next = [];
            foreach ((int patch, int gene) in all)
            {
                int young = Poisson.Sample(random, 0.7 * Math.Exp((0.2 + 0.1 * generation) * (1 - crowding[patch])));
                double[] weights = [.. Enumerable.Range(0, 5).Select(to => Weight(patch, to))];
                for (int left = young + (random.NextDouble() < 0.3 ? 1 : 0); left > 0; left--)
                {
                    bool leaves = weights.Sum() > 0 && random.NextDouble() < (0.1 + 0.3 * gene) * Math.Min(1, crowding[patch]);
                    next.Add((leaves ? Categorical.Sample(random, weights) : patch, gene));
                }
            }

            all = next.FindAll(one => one.Item1 < 4);
        }

        return [.. Enumerable.Range(0, 8).Select(cell => (double)all.Count(one => one == (cell / 2, cell % 2)))];
    }
}

using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Statistics;

namespace Coevo.Tests.Space;

/// <summary>Migration along routes, against exact distributions, a literal engine and theory.</summary>
public class FlowTests
{
    /// <summary>The cases find emigrants one by one and in bulk, at one rate and at a rate for each species.</summary>
    [Theory]
    [InlineData(3, 0.4, "migration_rate = 0.4", "")]
    [InlineData(9000, 0.0005, "migration_rate = 0.0005", "")]
    [InlineData(60, 0.5, "migration_rate = 0.5", "")]
    [InlineData(1_000_000, 0.5, "migration_rate = 0.5", "")]
    [InlineData(60, 0.7, "", "migration_rate[i] = 0.1 + 0.6 * gene[i,1]")]
    public void Emigrants_are_multinomial_over_weighted_routes_and_the_loss(long adults, double rate, string key, string equation)
    {
        double[] shares = [0.1, 0.3, 0.05, 0.15, 0.15, 0.25];
        double[] PValues(string third)
        {
            var spec = RunSpec.Parse(
                $$"""
                {{key}}
                genome_length = 1
                equations = '''
                offspring[i] = 0
                survival[i] = 1
                {{equation}}
                '''
                patches = { name = ["a", "b", "c", "d", "e"], founders = [1, 0, 0, 0, 0] }
                routes = [
                  { from = "a", to = "a", weight = 2 }, { from = "a", to = "b", weight = 6 }, { {{third}}, weight = 1 },
                  { from = "a", to = "d", weight = 3 }, { from = "a", to = "e", weight = 3 }, { from = "a", weight = 5 },
                ]
                species = [{ genome = 0, population = 2 }, { genome = 1, population = {{adults}} }]
                """
            );
            long[] Draw(int seed)
            {
                Simulation simulation = spec.CreateSimulation((ulong)seed);
                simulation.Advance(1);
                long[] found = [.. Enumerable.Range(0, 5).Select(patch => Count(simulation, patch, 1))];
                return [.. found, adults - found.Sum()];
            }

            long[][] draws = [.. Enumerable.Range(1, 3000).Select(Draw)];
            int[][] unions =
            [
                [1],
                [2],
                [3],
                [4],
                [5],
                [1, 2],
                [1, 5],
                [3, 4],
                [1, 2, 3, 4, 5],
            ];
            return
            [
                .. unions.Select(union =>
                    AgainstBinomial([.. draws.Select(one => union.Sum(i => one[i]))], adults, rate * union.Sum(i => shares[i]))
                ),
            ];
        }

        Assert.All(PValues("from = 'a', to = 'c'"), Accept);
        Reject(PValues("from = 'c', to = 'a'").Min());
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_driven_network_with_rates_by_species_and_patch_matches_the_literal_rules()
    {
        const int Runs = 1500;
        double[] Engine(int seed)
        {
            Simulation simulation = LiteralNetwork.Spec.CreateSimulation((ulong)seed);
            simulation.Advance(10);
            return [.. Enumerable.Range(0, 8).Select(cell => (double)Count(simulation, cell / 2, (ulong)cell % 2))];
        }

        double[][] ours = [.. Enumerable.Range(1, Runs).Select(Engine)];
        double[] PValues(bool isTransposed)
        {
            var random = new Random(1);
            double[][] literal = [.. Enumerable.Range(0, Runs).Select(_ => LiteralNetwork.Simulate(random, 10, isTransposed))];
            return
            [
                .. Enumerable
                    .Range(0, 8)
                    .Select(cell =>
                        (Ours: ours.Select(run => run[cell]).ToArray(), Theirs: literal.Select(run => run[cell]).ToArray())
                    )
                    .SelectMany(pair => (double[])[SameMean(pair.Ours, pair.Theirs), SameDistribution(pair.Ours, pair.Theirs)]),
            ];
        }

        Assert.All(PValues(isTransposed: false), Accept);
        Reject(PValues(isTransposed: true).Min());
    }

    /// <summary>Offspring are Poisson, and so is each part of them that a route takes.</summary>
    [Fact]
    public void One_generation_of_the_river_has_the_exact_means()
    {
        Simulation river = Specs.Of("river seed=1").CreateSimulation();
        river.Advance(100);
        int[] downstream = [4, 4, 5, 5, 6, 6, 7, 8];
        double Weight(int from, int to) =>
            to == downstream[from] ? 4
            : to < 8 && downstream[to] == from ? (from == 7 ? 1 : 0.5)
            : 0;
        double[] born =
        [
            .. Enumerable
                .Range(0, 8)
                .Select(patch =>
                    river.GetSpecies(patch).Zip(river.GetProbabilities(patch), (one, mean) => one.Population * mean).Sum()
                ),
        ];
        const int Copies = 400;
        double[] sums = new double[8];
        for (ulong seed = 0; seed < Copies; seed++)
        {
            Simulation copy = river.Copy(seed);
            copy.Advance(1);
            sums = [.. sums.Select((sum, patch) => sum + copy.GetSpecies(patch).Sum(one => one.Population))];
        }

        IEnumerable<double> PValues(Func<int, int, double> weight) =>
            sums.Select(
                (sum, patch) =>
                {
                    double Share(int from) => weight(from, patch) / Enumerable.Range(0, 9).Sum(to => weight(from, to));
                    double mean =
                        Copies * (0.95 * born[patch] + 0.05 * Enumerable.Range(0, 8).Sum(from => born[from] * Share(from)));
                    return TwoSided((sum - mean) / Math.Sqrt(mean));
                }
            );
        Assert.All(PValues(Weight), Accept);
        Reject(PValues((from, to) => (from, to) is (4, 6) or (6, 4) ? Weight(to, from) : Weight(from, to)).Min());
    }

    /// <summary>
    /// In the island model of Wright, the chance that two individuals have the same genome follows the recursion of Maynard Smith
    /// (1970). With L genes it is the mean over k of its solution for the factor (1 - 2μk / L)², where k is binomial.
    /// </summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void Neutral_islands_have_the_identity_of_the_theory()
    {
        const int Islands = 6;
        const double Size = 200;
        const double Mutation = 0.001;
        IEnumerable<string> places = Enumerable.Range(0, Islands).Select(i => $"{{ name = {i}, x = {i}, y = 0 }}");
        Simulation simulation = Specs
            .Of("neutral seed=1")
            .With([
                new("j", Size, "test"),
                new("mutation_rate", Mutation, "test"),
                new("patches", $"[{string.Join(", ", places)}]", "test"),
                new("dispersal_distance", double.PositiveInfinity, "test"),
                new("migration_rate", 0.005, "test"),
            ])
            .CreateSimulation();
        simulation.Advance(20_000);
        double[] Sample()
        {
            simulation.Advance(50);
            IReadOnlyList<Species>[] islands = [.. Enumerable.Range(0, Islands).Select(simulation.GetSpecies)];
            static double Pairs(IEnumerable<double> counts) => counts.Sum(count => count * (count - 1));
            double same = islands.Sum(island => Pairs(island.Select(one => (double)one.Population)));
            double pairs = Pairs(islands.Select(island => (double)island.Sum(one => one.Population)));
            return
            [
                same / pairs,
                (Pairs(simulation.GetSpecies().Select(one => (double)one.Population)) - same)
                    / (Pairs([simulation.Population]) - pairs),
            ];
        }

        double[][][] batches = [.. Enumerable.Range(0, 20_000).Select(_ => Sample()).Chunk(400)];
        static double[] Theory(double m)
        {
            double together = (1 - m) * (1 - m) + m * m / (Islands - 1);
            double joined = (1 - together) / (Islands - 1);
            double[] identity = new double[2];
            for (int k = 0; k <= 64; k++)
            {
                double kept = Math.Pow(1 - 2 * Mutation * k / 64, 2);
                (double within, double between) = (0, 0);
                for (int step = 0; step < 50_000; step++)
                {
                    double parents = 1 / Size + (1 - 1 / Size) * within;
                    (within, between) = (
                        kept * (together * parents + (1 - together) * between),
                        kept * (joined * parents + (1 - joined) * between)
                    );
                }

                identity[0] += SpecialFunctions.Binomial(64, k) / Math.Pow(2, 64) * within;
                identity[1] += SpecialFunctions.Binomial(64, k) / Math.Pow(2, 64) * between;
            }

            return identity;
        }

        IEnumerable<double> PValues(double m) =>
            Theory(m)
                .Select(
                    (expected, kind) =>
                    {
                        double[] means = [.. batches.Select(batch => batch.Average(sample => sample[kind]))];
                        return TwoSided((means.Mean() - expected) / Math.Sqrt(means.Variance() / means.Length));
                    }
                );
        Assert.All(PValues(0.005), Accept);
        Reject(PValues(0.006).Min());
    }

    /// <summary>Generation 0 is a good year in which all germinate, so the growth is measured after it.</summary>
    [Theory]
    [InlineData(0.2)]
    [InlineData(0.64)]
    [InlineData(0.9)]
    public void Without_crowding_the_seed_bank_has_the_growth_rate_of_Cohen(double share)
    {
        RunSpec spec = SeedBank(share, "mutation_rate = 0");
        double Growth(int seed)
        {
            Simulation simulation = spec.CreateSimulation((ulong)seed);
            simulation.Advance(1);
            long start = simulation.Population;
            simulation.Advance(4);
            return Math.Log((double)simulation.Population / start) / 4;
        }

        double[] rates = [.. Enumerable.Range(1, 3000).Select(Growth)];
        double PValue(double p) =>
            TwoSided(
                (rates.Mean() - p * Math.Log((1 - share) * 0.8 + share * 5) - (1 - p) * Math.Log((1 - share) * 0.8))
                    / Math.Sqrt(rates.Variance() / rates.Length)
            );
        Accept(PValue(0.7));
        Reject(PValue(0.74));
    }

    /// <summary>Culls that spare no phenotype keep the numbers in bounds. The growth peaks at G = (pY - s) / (Y - s).</summary>
    [Theory]
    [InlineData(0.2, 0.7, 0.643)]
    [InlineData(0.8, 0.7, 0.643)]
    [InlineData(0.9, 0.85, 0.821)]
    [InlineData(0.2, 1, 1)]
    public void Germination_evolves_below_1_if_bad_years_come(double start, double p, double best)
    {
        Simulation simulation = SeedBank(start, $"p = {p}").CreateSimulation(1);
        ModelColumns columns = SeedBank(start, $"p = {p}").CreateColumns();
        double MeanAfterOneMore()
        {
            simulation.Advance(1);
            simulation.Cull(Math.Max(0, 1 - 1e10 / simulation.Population));
            return simulation.Take(columns)[1];
        }

        Assert.Equal(best, Enumerable.Range(0, 4000).Select(_ => MeanAfterOneMore()).ToArray()[1000..].Average(), 0.04);
    }

    private static RunSpec SeedBank(double germination, string setting) =>
        SpecChecker.Check(
            SpecDraft
                .Parse(
                    Examples.Find("seed-bank").Replace("founder_size = 1000", "", StringComparison.Ordinal)
                        + $"\n[[species]]\nG = {germination}\npopulation = 1e7"
                )
                .With([Setting.Parse("K = inf", "test"), Setting.Parse(setting, "test")])
        );

    private static long Count(Simulation simulation, int patch, ulong genome) =>
        simulation.GetSpecies(patch).Where(one => one.Genome == genome).Sum(one => one.Population);
}

using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Space;

public class MigrationTests
{
    private const int Draws = 4000;
    private const string Small =
        "predator-prey genome_length=5 resource=60 mutation_rate=0.02 connectance=0.4 producer_fraction=0.25 landscape_seed=1";

    /// <summary>Around patch 0 of a grid of 4 by 3, across both edges.</summary>
    private static readonly int[] Neighbours = [1, 3, 4, 8];

    private static readonly Lazy<IReadOnlyList<Species>> Evolved = new(() =>
    {
        Simulation ancestor = Specs.Of($"{Small} founders=6 seed=0").CreateSimulation();
        ancestor.Advance(10_000);
        return ancestor.GetSpecies();
    });

    /// <summary>Migration has streams of its own, so the same seed without it has the same offspring.</summary>
    [Theory]
    [InlineData("mutualistic mutation_rate=0.1 founders=5", 0.001)]
    [InlineData("predator-prey mutation_rate=0.1 founders=30 founder_size=1e9 resource=1e10", 0.3)]
    [InlineData("adaptive-foraging founders=100", 1)]
    [InlineData("tangled-nature founders=5", 0.05)]
    public void Every_individual_is_kept_with_its_genome(string line, double rate)
    {
        Simulation AfterOne(double migration)
        {
            Simulation simulation = Specs.Of($"{line} seed=1 grid=3x2 migration_rate={migration}").CreateSimulation();
            simulation.Advance(1);
            return simulation;
        }

        (Simulation moved, Simulation still) = (AfterOne(rate), AfterOne(0));
        Assert.Equal(Grids.Pooled(still, 6), Grids.Pooled(moved, 6));
        Assert.Equal(Grids.Pooled(moved, 6), moved.GetSpecies().OrderBy(one => one.Genome));
        Assert.NotEqual(still.GetSpecies(4), moved.GetSpecies(4));
    }

    [Theory]
    [InlineData("5x1", 1, 4)]
    [InlineData("1x5", 1, 4)]
    [InlineData("2x1", 1, 1)]
    public void On_a_ring_as_many_leave_as_the_key_says(string grid, int next, int previous)
    {
        Simulation ring = Specs.Of($"mutualistic seed=1 mutation_rate=0 carrying_capacity=1e7 grid={grid} migration_rate=0.2")
            .CreateSimulation();
        ring.Cull(1);
        ring.Introduce(7, 1_000_000, patch: 0);
        ring.Advance(1);
        double ShareIn(int patch) => ring.GetSpecies(patch).Single().Population / (double)ring.GetSpecies().Single().Population;

        Assert.Equal(0.8, ShareIn(0), 0.002);
        Assert.Equal(ShareIn(next), ShareIn(previous), 0.002);
    }

    /// <summary>The cases find emigrants one by one, toss coins for their directions, and draw those as binomials.</summary>
    [Theory]
    [InlineData(2, 0.4)]
    [InlineData(5000, 0.0002)]
    [InlineData(100, 0.6)]
    [InlineData(1_000_000, 0.5)]
    [Trait("Tier", "Slow")]
    public void Emigrants_are_multinomial_over_the_four_neighbours(long parents, double rate)
    {
        // All reproduce, so that only migration is random. The species b is counted.
        string toml =
            $"model = mutualistic\nmutation_rate = 0\nfecundity = 2\ncarrying_capacity = inf\n"
            + $"grid = [4, 3]\nmigration_rate = {rate}\n"
            + "matrix = [[100, 100], [100, 100]]\n[[species]]\npopulation = 0\n[[species]]\npopulation = 0\n"
            + $"[[patch]]\nspecies = '0:3 1:{parents}'\n"
            + string.Concat(Enumerable.Repeat("[[patch]]\nspecies = ''\n", 11));
        long offspring = 2 * parents;
        long[] Engine(int seed)
        {
            Simulation simulation = RunSpec.Parse($"seed = {seed}\n{toml}").CreateSimulation();
            simulation.Advance(1);
            long[] arrived =
            [
                .. Neighbours
                    .Prepend(0)
                    .Select(patch => simulation.GetSpecies(patch).Where(one => one.Genome == 1).Sum(one => one.Population)),
            ];
            Assert.Equal((offspring, offspring + 6), (arrived.Sum(), simulation.Population));
            return arrived;
        }

        var random = new Random(1);
        long[] EvenShares(int seed)
        {
            long leaving = (long)BinomialQuantile.At(offspring, rate, random.NextDouble());
            return [offspring - leaving, .. Enumerable.Range(0, 4).Select(i => (leaving + (i + seed) % 4) / 4)];
        }

        long[] OneDirection(int seed) =>
            [
                .. EvenShares(seed) is [long staying, ..]
                    ? Enumerable
                        .Range(0, 5)
                        .Select(i =>
                            i == 0 ? staying
                            : i == 1 + seed % 4 ? offspring - staying
                            : 0
                        )
                    : [],
            ];

        Assert.All(PValues(Engine), Statistics.Accept);
        Statistics.Reject(PValues(EvenShares).Min());
        Statistics.Reject(PValues(OneDirection).Min());

        // Every union of destinations is binomial.
        double[] PValues(Func<int, long[]> draw)
        {
            long[][] draws = [.. Enumerable.Range(0, Draws).Select(draw)];
            int[][] unions =
            [
                [1],
                [2],
                [3],
                [4],
                [1, 2],
                [1, 3],
                [1, 4],
                [1, 2, 3, 4],
            ];
            return
            [
                .. unions.Select(union =>
                    Statistics.AgainstBinomial(
                        [.. draws.Select(one => union.Sum(i => one[i]))],
                        offspring,
                        rate * union.Length / 4
                    )
                ),
            ];
        }
    }

    [Fact]
    public void Without_migration_patches_are_independent_runs()
    {
        double[][] runs =
        [
            .. Enumerable
                .Range(1, 64)
                .Select(seed => Specs.Of($"{Small} seed={seed}", Evolved.Value).CreateSimulation())
                .Select(run => TimeAverages.Of(() => run.Advance(1), run.GetSpecies, 300)),
        ];
        (double[][] isolated, double[][] joined) = (Patches(0, out double apart), Patches(0.2, out double together));

        Assert.All([.. TimeAverages.PValues(runs, isolated), apart], Statistics.Accept);
        Assert.All([TimeAverages.PValues(runs, joined).Min(), together], Statistics.Reject);

        // The second p-value is that neighbours grow and shrink independently.
        static double[][] Patches(double rate, out double uncorrelated)
        {
            Simulation grid = Specs.Of($"{Small} seed=100 grid=8x8 migration_rate={rate}", Evolved.Value).CreateSimulation();
            IReadOnlyList<Species>[][] history =
            [
                .. Enumerable
                    .Range(0, 301)
                    .Select(generation =>
                    {
                        grid.Advance(Math.Min(generation, 1));
                        return Enumerable.Range(0, 64).Select(grid.GetSpecies).ToArray();
                    }),
            ];
            double[] Sizes(int patch) => [.. history.Select(all => (double)all[patch].Sum(one => one.Population))];
            double[] correlations =
            [
                .. Enumerable.Range(0, 32).Select(pair => Correlation.Pearson(Sizes(2 * pair), Sizes(2 * pair + 1))),
            ];
            uncorrelated = Statistics.TwoSided(correlations.Mean() / Math.Sqrt(correlations.Variance() / 32));
            return
            [
                .. Enumerable
                    .Range(0, 64)
                    .Select(patch =>
                    {
                        int time = 0;
                        return TimeAverages.Of(() => time++, () => history[time][patch], 300);
                    }),
            ];
        }
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_grid_matches_the_literal_rules()
    {
        RunSpec[] specs =
        [
            .. Enumerable
                .Range(1, 120)
                .Select(seed => Specs.Of($"{Small} seed={seed} grid=3x2 migration_rate=0.03", Evolved.Value)),
        ];
        double[][] fast =
        [
            .. specs
                .Select(spec => spec.CreateSimulation())
                .Select(grid => TimeAverages.Of(() => grid.Advance(1), () => grid.GetSpecies(4), 200)),
        ];

        Assert.All(PValues(0.03), Statistics.Accept);
        Statistics.Reject(PValues(0.01).Min());

        double[] PValues(double rate) =>
            TimeAverages.PValues(
                fast,
                [
                    .. specs.Select(spec =>
                    {
                        var literal = new LiteralGrid(spec, 3, 2, rate, new Random((int)spec.Seed));
                        return TimeAverages.Of(literal.Step, () => literal.Patches[4].Species, 200);
                    }),
                ]
            );
    }
}

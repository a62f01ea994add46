using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Coevo.Tests.Engine;

public class CorrelatedLandscapeTests : Scratch
{
    private const int Draws = 100_000;

    /// <summary>
    /// Parents and their mutants are the pairs that a run meets most, so each distance must have the distribution.
    /// </summary>
    [Theory]
    [InlineData("mutualistic", "uniform", 0)]
    [InlineData("mutualistic", "triangular", 1)]
    [InlineData("predator-prey producer_fraction=0", "triangular", 0)]
    [InlineData("predator-prey producer_fraction=1", "uniform", 1)]
    public void Elements_have_their_distribution(string line, string shape, int distance)
    {
        Landscape landscape = Of(
            $"{line} genome_length=64 epistasis=24 connectance=0.3 interaction_shape={shape} interaction_limit=0.5"
        );
        var random = new GenomeSampler(64, 1, 0);
        double[] elements =
        [
            .. random
                .Genomes(Draws)
                .Select(genome =>
                    landscape.Interaction(genome, distance == 0 ? random.Genome() : genome ^ random.Flips(distance)) / 0.5
                ),
        ];
        long[] linked = [.. elements.Chunk(10).Select(ten => (long)ten.Count(element => element != 0))];
        double Against(string law) =>
            Statistics.AgainstUniform(
                elements
                    .Where(x => x != 0)
                    .Select(x => law == "uniform" ? ContinuousUniform.CDF(-1, 1, x) : Triangular.CDF(-1, 1, 0, x))
            );

        Statistics.Accept(Statistics.AgainstBinomial(linked, 10, 0.3));
        Statistics.Reject(Statistics.AgainstBinomial(linked, 10, 0.315));
        Statistics.Accept(Against(shape));
        Statistics.Reject(Against(shape == "uniform" ? "triangular" : "uniform"));
    }

    [Fact]
    public void Traits_have_their_distributions_and_are_independent()
    {
        Landscape landscape = Of("predator-prey genome_length=64 epistasis=24");
        Traits[] traits = [.. new GenomeSampler(64, 1, 0).Genomes(4 * Draws).Select(landscape.TraitsOf)];

        LandscapeTests.AssertDefaultDistributions(traits);
    }

    /// <summary>Within about four errors of the sample. Without the calibration, a pool can have next to no producers.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [Trait("Tier", "Slow")]
    public void Each_landscape_of_little_epistasis_keeps_its_shares(int epistasis) => Assert.All(Enumerable.Range(1, 10), seed =>
        {
            Landscape landscape = Of($"predator-prey epistasis={epistasis}", seed);
            var random = new GenomeSampler(20, 1, 0);
            ulong[] genomes = random.Genomes(20_000);
            Assert.Equal(0.05, genomes.Average(genome => landscape.TraitsOf(genome).IsProducer ? 1 : 0), 0.007);
            Assert.Equal(0.5, genomes.Average(genome => landscape.TraitsOf(genome).Cost), 0.01);
            Assert.Equal(0.1, genomes.Average(genome => landscape.Interaction(genome, random.Genome()) != 0 ? 1 : 0), 0.01);
        });

    /// <summary>A uniform element turns back into its sum. At w = L it must be independent of its mutant's.</summary>
    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(30)]
    [InlineData(40)]
    public void A_flip_of_any_gene_leaves_the_stated_share_alone(int epistasis)
    {
        Landscape landscape = Of($"mutualistic genome_length=40 epistasis={epistasis}");
        double Sum(ulong i, ulong j) => Normal.InvCDF(0, 1, (landscape.Interaction(i, j) + 1) / 2);
        var random = new GenomeSampler(40, 1, 0);
        (ulong I, ulong J)[] pairs = [.. random.Genomes(Draws).Zip(random.Genomes(Draws))];
        double Against(Func<ulong, ulong, double> other, double expected) =>
            Statistics.TwoSided(
                (
                    Math.Atanh(
                        Correlation.Pearson(
                            pairs.Select(pair => Sum(pair.I, pair.J)),
                            pairs.Select(pair => other(pair.I, pair.J))
                        )
                    ) - Math.Atanh(expected)
                ) * Math.Sqrt(Draws)
            );

        Statistics.Accept(Against((i, j) => Sum(i ^ 1, j), 1 - epistasis / 40.0));
        Statistics.Accept(Against((i, j) => Sum(i, j ^ (1UL << 39)), 1 - epistasis / 40.0));
        Statistics.Reject(Against((i, j) => Sum(i ^ 1024, j), 1 - (epistasis - 1) / 40.0));
        Statistics.Accept(Against((i, j) => Sum(j, i), 0));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void The_command_shows_the_exact_curve_beside_the_measured_one()
    {
        const string Line =
            "landscape predator-prey --set landscape=correlated --set genome_length=30 --set connectance=0.4 --set producer_fraction=0.3 --communities 0";
        var pool = Command.Coevo([.. Line.Split(' '), "--set", "epistasis=14", "--json", "--out", At("page")]).Expect(0).Json;
        double[] PValues(string quantity, int shift) =>
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(i =>
                        (Measured: pool[quantity]!["correlations"]![i]!, Exact: pool[quantity]["correlations"][i + shift]!)
                    )
                    .Select(one =>
                        Statistics.TwoSided(
                            ((double)one.Measured["value"] - (double)one.Exact["exact"]) / (double)one.Measured["error"]
                        )
                    ),
            ];

        Assert.All(["interaction", "coupling", "cost", "self_interaction"], quantity =>
        {
            Assert.All(PValues(quantity, 0), Statistics.Accept);
            Statistics.Reject(PValues(quantity, 1).Min());
            Assert.Equal(1 - 14 / 30.0, (double)pool[quantity]["correlations"][0]["kept_components"], 1e-12);
        });

        // Two uniform variates whose sums have the correlation ρ have (6 / π) asin(ρ / 2).
        Assert.Equal(6 / Math.PI * Math.Asin((1 - 14 / 30.0) / 2), (double)pool["cost"]["correlations"][0]["exact"], 1e-4);
        Assert.Contains("interaction, exact", File.ReadAllText(At("page/figures/pool_element_correlations.csv")));
    }

    [Fact]
    public void The_table_is_the_normal_distribution() =>
        Assert.All(Enumerable.Range(-1000, 2001), i =>
            Assert.Equal(Normal.CDF(0, 1, i / 99.7), NormalTable.Below(i / 99.7), 2e-7)
        );

    [Theory]
    [InlineData("landscape=correlated epistasis=14", "epistasis = 14 is more than the 13 genes")]
    [InlineData("landscape=correlated genome_length=3", "epistasis = 4 is more than the 3 genes")]
    [InlineData("epistasis=2", "epistasis has no effect in the independent landscape")]
    public void A_wrong_epistasis_is_refused(string settings, string message) =>
        Assert.Contains(message, Command.Coevo(Specs.RunArguments($"mutualistic {settings}", At("run"))).Expect(2).Error);

    [Fact]
    public void Two_seeds_share_nothing()
    {
        (Landscape one, Landscape other) = (
            Of("mutualistic genome_length=30 epistasis=15", 1),
            Of("mutualistic genome_length=30 epistasis=15", 2)
        );
        ulong[] genomes = new GenomeSampler(30, 1, 0).Genomes(Draws);

        Statistics.Accept(
            Statistics.TwoSided(
                Math.Sqrt(Draws)
                    * Correlation.Pearson(
                        genomes.Zip(genomes.Skip(1), one.Interaction),
                        genomes.Zip(genomes.Skip(1), other.Interaction)
                    )
            )
        );
    }

    private static Landscape Of(string line, int seed = 1) =>
        Specs.Of($"{line} landscape=correlated landscape_seed={seed}", [0]).Landscape;
}

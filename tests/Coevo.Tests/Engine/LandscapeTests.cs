namespace Coevo.Tests.Engine;

public class LandscapeTests
{
    private const int Size = 600;

    private static IEnumerable<(ulong I, ulong J)> Pairs =>
        Enumerable.Range(0, Size).SelectMany(i => Enumerable.Range(0, i).Select(j => ((ulong)i, (ulong)j)));

    [Theory]
    [InlineData("mutualistic connectance=0.3", "uniform")]
    [InlineData("mutualistic connectance=0.3", "triangular")]
    [InlineData("predator-prey connectance=0.3 producer_fraction=0", "uniform")]
    [InlineData("predator-prey connectance=0.3 producer_fraction=1", "triangular")]
    public void Elements_have_their_distribution(string line, string shape)
    {
        Landscape landscape = Of($"{line} interaction_shape={shape} interaction_limit=0.5");
        double[] elements = [.. Pairs.Select(pair => landscape.Interaction(pair.I, pair.J) / 0.5)];
        double[] links = [.. elements.Where(element => element != 0)];
        double Uniform(double x) => (x + 1) / 2;
        double Triangular(double x) => x < 0 ? (1 + x) * (1 + x) / 2 : 1 - (1 - x) * (1 - x) / 2;

        Statistics.Accept(
            Statistics.AgainstBinomial([.. elements.Chunk(10).Select(ten => (long)ten.Count(element => element != 0))], 10, 0.3)
        );
        Statistics.Accept(Statistics.AgainstUniform(links.Select(x => shape == "uniform" ? Uniform(x) : Triangular(x))));
        Statistics.Reject(Statistics.AgainstUniform(links.Select(x => shape == "uniform" ? Triangular(x) : Uniform(x))));
    }

    [Theory]
    [InlineData("mutualistic", true)]
    [InlineData("predator-prey connectance=1 producer_fraction=0 interaction_shape=uniform", false)]
    public void Elements_are_independent(string line, bool ofTheirTransposes)
    {
        Landscape landscape = Of(line),
            other = Of(line, seed: 2);
        double M(ulong i, ulong j) => (landscape.Interaction(i, j) + 1) / 2;
        double Against(Func<ulong, ulong, double> second) =>
            Statistics.AgainstIndependence(Pairs.Select(pair => (M(pair.I, pair.J), second(pair.I, pair.J))));

        Statistics.Accept(Against((i, j) => M(i ^ 1024, j)));
        Statistics.Accept(Against((i, j) => M(i, j ^ 1024)));
        Statistics.Accept(Against((i, j) => M(i ^ 1024, j ^ 1024)));
        Statistics.Accept(Against((i, j) => (other.Interaction(i, j) + 1) / 2));

        // A hash that is linear in the two keys would tie the four corners of a rectangle together.
        Statistics.Accept(Against((i, j) => (M(i ^ 1024, j) + M(i, j ^ 2048) - M(i ^ 1024, j ^ 2048) + 1) % 1));
        Assert.Equal(ofTheirTransposes, Against((i, j) => M(j, i)) > Statistics.FalseAlarm);
    }

    [Theory]
    [InlineData("independent")]
    [InlineData("correlated")]
    public void Mutualistic_pairs_are_linked_both_ways_or_not_at_all(string kind)
    {
        Landscape landscape = Of($"mutualistic connectance=0.5 landscape={kind}");
        Assert.All(Pairs, pair =>
            Assert.Equal(landscape.Interaction(pair.I, pair.J) == 0, landscape.Interaction(pair.J, pair.I) == 0)
        );
        Assert.All(Enumerable.Range(0, Size), i => Assert.Equal(0, landscape.Interaction((ulong)i, (ulong)i)));
    }

    [Theory]
    [InlineData("independent")]
    [InlineData("xor-sum")]
    [InlineData("xor-shifted")]
    [InlineData("correlated")]
    public void Feeding_is_antisymmetric_and_no_producer_eats_a_consumer(string kind)
    {
        Landscape landscape = Of($"functional-response producer_fraction=0.4 landscape={kind}");
        Assert.All(Pairs, pair =>
            Assert.Equal(landscape.Interaction(pair.I, pair.J) + 0.0, 0.0 - landscape.Interaction(pair.J, pair.I))
        );
        var meals = Pairs
            .SelectMany(pair => new[] { pair, (I: pair.J, J: pair.I) })
            .Where(pair => landscape.Interaction(pair.I, pair.J) > 0)
            .Select(pair => (Predator: landscape.TraitsOf(pair.I).IsProducer, Prey: landscape.TraitsOf(pair.J).IsProducer));
        Assert.Equal([(false, false), (false, true), (true, true)], meals.Distinct().Order());
    }

    [Fact]
    public void Traits_have_their_distributions()
    {
        Landscape landscape = Of("predator-prey"),
            withoutCosts = Of("functional-response");
        Traits[] traits = [.. Enumerable.Range(0, 1 << 20).Select(genome => landscape.TraitsOf((ulong)genome))];

        AssertDefaultDistributions(traits);
        Assert.All(Enumerable.Range(0, Size), i =>
            Assert.Equal(traits[i] with { Cost = 0, SelfInteraction = 0 }, withoutCosts.TraitsOf((ulong)i))
        );
    }

    /// <summary>Stored runs rely on these values: no release may change them.</summary>
    [Theory]
    [InlineData("mutualistic", "9a7b84fad50683cf")]
    [InlineData("mutualistic interaction_shape=triangular connectance=0.3 interaction_limit=0.7", "24dfe935c55df3b8")]
    [InlineData("predator-prey", "b15652266f65cf89")]
    [InlineData("functional-response interaction_shape=uniform producer_fraction=0.5", "a49a75c1379d622d")]
    [InlineData("mutualistic landscape=xor-sum", "c5cfc92109de0754")]
    [InlineData("mutualistic landscape=xor-shifted connectance=0.3 interaction_limit=0.7", "148b45dc5334d109")]
    [InlineData("predator-prey landscape=xor-shifted producer_fraction=0.3", "ed37917da2a03780")]
    [InlineData("mutualistic landscape=correlated connectance=0.6 epistasis=20", "981e392ccd974f55")]
    [InlineData("predator-prey landscape=correlated producer_fraction=0.3 connectance=0.5", "0c6c7ef35976d674")]
    public void A_seed_always_gives_the_same_landscape(string line, string digest)
    {
        Landscape landscape = Of($"{line} genome_length=64");
        ulong[] genomes = [.. Enumerable.Range(-100, 200).Select(i => (ulong)(long)i)];
        IEnumerable<double> values = genomes
            .SelectMany(i => genomes.Select(j => landscape.Interaction(i, j)))
            .Concat(genomes.Select(landscape.TraitsOf).SelectMany(traits => new[] { traits.Coupling, traits.Cost }));
        Assert.Equal(digest, Checksum.Compute([.. values.SelectMany(BitConverter.GetBytes)]));
    }

    [Fact]
    public void Founders_are_different_producers_chosen_uniformly()
    {
        Landscape landscape = Of("predator-prey genome_length=8 producer_fraction=0.2");
        ulong[] producers =
        [
            .. Enumerable.Range(0, 256).Select(genome => (ulong)genome).Where(genome => landscape.TraitsOf(genome).IsProducer),
        ];
        Assert.Equal(producers, Founders.Draw(landscape, 256, 1, 1).Select(one => one.Genome).Order());

        var firsts = Enumerable
            .Range(0, 20_000)
            .CountBy(seed => Founders.Draw(landscape, 1, 1, (ulong)seed)[0].Genome)
            .ToDictionary();
        Statistics.Accept(
            Statistics.ChiSquare(producers.Select(genome => ((double)firsts[genome], 20_000.0 / producers.Length)), 20_000)
        );
    }

    /// <summary>Of predator-prey: one in twenty is a producer, and the traits are uniform and independent.</summary>
    internal static void AssertDefaultDistributions(Traits[] traits)
    {
        long[] producers = [.. traits.Chunk(64).Select(chunk => (long)chunk.Count(one => one.IsProducer))];
        Statistics.Accept(Statistics.AgainstBinomial(producers, 64, 0.05));
        Statistics.Reject(Statistics.AgainstBinomial(producers, 64, 0.055));
        Statistics.Accept(
            Statistics.AgainstIndependence(traits.Where(one => one.IsProducer).Select(one => (1 - one.Coupling, 1 - one.Cost)))
        );
        Statistics.Accept(Statistics.AgainstIndependence(traits.Select(one => (1 - one.Cost, 1 + one.SelfInteraction))));
    }

    private static Landscape Of(string line, int seed = 1) => Specs.Of($"{line} landscape_seed={seed}", [0]).Landscape;
}

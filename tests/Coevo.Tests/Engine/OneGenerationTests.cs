using System.Numerics;

namespace Coevo.Tests.Engine;

/// <summary>One generation against exact distributions. Each case also rejects a literal engine with the named fault.</summary>
public class OneGenerationTests
{
    private const ulong Parent = 0b0101;

    [Theory]
    [InlineData(1, 0.3, Fault.NormalBirths)]
    [InlineData(2, 0.9, Fault.NormalBirths)]
    [InlineData(3, 0.5, Fault.PoissonBirths)]
    [InlineData(8, 0.001, Fault.NormalBirths)]
    [InlineData(40, 0.25, Fault.NormalBirths)]
    [InlineData(1000, 0.25, Fault.PoissonBirths)]
    [InlineData(1000, 0.99, Fault.NormalBirths)]
    [InlineData(1_000_000, 0.5, Fault.PoissonBirths)]
    [InlineData(1_000_000_000, 2e-9, Fault.NormalBirths)]
    [InlineData(1_000_000_000, 1 - 2e-9, Fault.NormalBirths)]
    [InlineData(400_000_000_000, 0.4, Fault.PoissonBirths)]
    [Trait("Tier", "Slow")]
    public void Parents_are_binomial(long population, double p, Fault fault)
    {
        // A lone species has Δ = M_II.
        RunSpec spec = RunSpec.Parse(
            $"""
            model = "predator-prey"
            mutation_rate = 0
            seed = 1
            matrix = [[{Math.Log(p / (1 - p)):R}]]
            species = [{"{"} population = {population} {"}"}]
            """
        );
        var wrong = new LiteralEngine(spec, new Random(1), fault);

        long[] offspring = [.. Broods(spec, 100_000).Select(brood => brood.Sum(species => species.Population))];
        Assert.All(offspring, count => Assert.Equal(0, count % 2));
        Statistics.Accept(Statistics.AgainstBinomial([.. offspring.Select(count => count / 2)], population, p));
        Statistics.Reject(Statistics.AgainstBinomial([.. offspring.Select(_ => wrong.Parents(population, p))], population, p));
    }

    [Fact]
    public void Species_reproduce_independently()
    {
        // Were these twelve species independent, each with P = 1/2, their parents together would be binomial too.
        RunSpec spec = Specs.Of(
            "mutualistic seed=1 connectance=0 carrying_capacity=inf mutation_rate=0",
            Enumerable.Range(0, 12).Select(i => new Species((ulong)i, 1 + i * i))
        );
        long total = spec.StartingSpecies.Sum(one => one.Population);
        Statistics.Accept(
            Statistics.AgainstBinomial(
                [.. Broods(spec, 50_000).Select(brood => brood.Sum(one => one.Population) / 4)],
                total,
                0.5
            )
        );

        var shared = new RandomStream(1, SeedUse.Births);
        IEnumerable<double> variates = Enumerable.Range(0, 50_000).Select(_ => shared.Next());
        Statistics.Reject(
            Statistics.AgainstBinomial(
                [.. variates.Select(u => (long)spec.StartingSpecies.Sum(one => BinomialQuantile.At(one.Population, 0.5, u)))],
                total,
                0.5
            )
        );
    }

    /// <summary>With 4 genes, more than 16 expected mutations in a generation are drawn in bulk, and fewer one by one.</summary>
    [Theory]
    [InlineData("one-bit", 0.01, 100, Fault.MutationRateTenPercentHigh)]
    [InlineData("one-bit", 0.5, 10, Fault.LastGeneNeverFlips)]
    [InlineData("one-bit", 0.4, 100, Fault.OtherMutationScheme)]
    [InlineData("per-gene", 0.01, 100, Fault.MutationRateTenPercentHigh)]
    [InlineData("per-gene", 0.9, 8, Fault.OtherMutationScheme)]
    [InlineData("per-gene", 0.4, 100, Fault.LastGeneNeverFlips)]
    [Trait("Tier", "Slow")]
    public void Mutants_have_the_exact_counts_and_targets(string scheme, double rate, int population, Fault fault)
    {
        const int Repeats = 20_000;
        RunSpec spec = SureParents(scheme, rate, 4, (Parent, population));
        double Chance(ulong genome) => ChanceOfFlips(scheme, rate, 4, BitOperations.PopCount(genome ^ Parent));

        Assert.All(PValues([.. Broods(spec, Repeats)]), Statistics.Accept);
        Assert.All(PValues([.. LiteralBroods(spec, Repeats, Fault.None)]), Statistics.Accept);
        Statistics.Reject(PValues([.. LiteralBroods(spec, Repeats, fault)]).Min());

        double[] PValues(IReadOnlyList<Species>[] broods) =>
            [
                .. ((ulong[])[Parent, Parent ^ 1, Parent ^ 8]).Select(genome =>
                    Statistics.AgainstBinomial(
                        [.. broods.Select(brood => brood.SingleOrDefault(one => one.Genome == genome).Population)],
                        2 * population,
                        Chance(genome)
                    )
                ),
                Targets(broods, 16, genome => 2.0 * population * Chance(genome)),
            ];
    }

    [Theory]
    [InlineData("one-bit", 0.05)]
    [InlineData("per-gene", 0.05)]
    [InlineData("one-bit", 1)]
    [InlineData("per-gene", 1)]
    [Trait("Tier", "Slow")]
    public void Mutants_come_from_each_resident_and_join_residents_that_they_equal(string scheme, double rate)
    {
        (ulong Genome, long Population)[] residents = [(0, 1), (1, 90), (3, 2), (14, 7), (15, 1)];
        RunSpec spec = SureParents(scheme, rate, 4, residents);
        double Expected(ulong genome) =>
            residents.Sum(one =>
                2 * one.Population * ChanceOfFlips(scheme, rate, 4, BitOperations.PopCount(genome ^ one.Genome))
            );

        Statistics.Accept(Targets([.. Broods(spec, 20_000)], 16, Expected));
        Statistics.Reject(Targets([.. LiteralBroods(spec, 20_000, Fault.LastGeneNeverFlips)], 16, Expected));
    }

    [Theory]
    [InlineData("one-bit", 1)]
    [InlineData("per-gene", 1)]
    [InlineData("one-bit", 64)]
    [InlineData("per-gene", 64)]
    public void Every_gene_flips_at_the_same_rate(string scheme, int length)
    {
        const int Repeats = 5000,
            Offspring = 100;
        RunSpec spec = SureParents(scheme, 0.2, length, (0, Offspring / 2));
        Statistics.Accept(WorstGene([.. Broods(spec, Repeats).SelectMany(brood => brood)]));
        Statistics.Reject(
            WorstGene([.. LiteralBroods(spec, Repeats, Fault.MutationRateTenPercentHigh).SelectMany(brood => brood)])
        );

        double WorstGene(Species[] all) =>
            Enumerable
                .Range(0, length)
                .Min(gene =>
                {
                    double p = 0.2 / length,
                        mean = Repeats * Offspring * p,
                        flipped = all.Where(one => (one.Genome >> gene & 1) == 1).Sum(one => one.Population);
                    return length * Statistics.TwoSided((flipped - mean) / Math.Sqrt(mean * (1 - p)));
                });
    }

    [Theory]
    [InlineData("one-bit", 1e-11)]
    [InlineData("per-gene", 1e-11)]
    [InlineData("one-bit", 1e-3)]
    [InlineData("per-gene", 1e-3)]
    [Trait("Tier", "Slow")]
    public void Huge_populations_mutate_exactly(string scheme, double rate)
    {
        const long Population = 100_000_000_000;
        RunSpec spec = SureParents(scheme, rate, 4, (Parent, Population));
        long[] neighbours =
        [
            .. Broods(spec, 20_000).Select(brood => brood.SingleOrDefault(one => one.Genome == (Parent ^ 2)).Population),
        ];
        Statistics.Accept(Statistics.AgainstBinomial(neighbours, 2 * Population, ChanceOfFlips(scheme, rate, 4, 1)));
        Statistics.Reject(Statistics.AgainstBinomial(neighbours, 2 * Population, ChanceOfFlips(scheme, 1.1 * rate, 4, 1)));
    }

    private static double ChanceOfFlips(string scheme, double rate, int length, int flips) =>
        scheme == "per-gene"
            ? Math.Pow(rate / length, flips) * Math.Pow(1 - rate / length, length - flips)
            : flips switch
            {
                0 => 1 - rate,
                1 => rate / length,
                _ => 0,
            };

    private static double Targets(IReadOnlyList<Species>[] broods, int genomes, Func<ulong, double> expected)
    {
        var totals = broods
            .SelectMany(brood => brood)
            .AggregateBy(one => one.Genome, 0.0, (sum, one) => sum + one.Population)
            .ToDictionary();
        return Statistics.ChiSquare(
            Enumerable
                .Range(0, genomes)
                .Select(genome => (totals.GetValueOrDefault((ulong)genome), broods.Length * expected((ulong)genome))),
            totals.Values.Sum()
        );
    }

    /// <summary>Producers with so much resource that P = 1, which leaves mutation as the only chance.</summary>
    private static RunSpec SureParents(
        string scheme,
        double rate,
        int length,
        params (ulong Genome, long Population)[] species
    ) =>
        Specs.Of(
            "predator-prey seed=1 resource=1e15 producer_fraction=1 "
                + $"mutation={scheme} mutation_rate={rate} genome_length={length}",
            species.Select(one => new Species(one.Genome, one.Population))
        );

    /// <summary>The first generation, many times over, from one long run of random numbers.</summary>
    private static IEnumerable<IReadOnlyList<Species>> Broods(RunSpec spec, int repeats)
    {
        Simulation simulation = spec.CreateSimulation();
        Resident[] start = simulation.State.Residents;
        for (int i = 0; i < repeats; i++)
        {
            simulation.State = simulation.State with { Residents = start };
            simulation.Advance(1);
            yield return simulation.GetSpecies();
        }
    }

    private static IEnumerable<IReadOnlyList<Species>> LiteralBroods(RunSpec spec, int repeats, Fault fault)
    {
        var random = new Random(1);
        for (int i = 0; i < repeats; i++)
        {
            var engine = new LiteralEngine(spec, random, fault);
            engine.Step();
            yield return engine.Species;
        }
    }
}

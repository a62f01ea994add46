namespace Coevo.Tests.Engine;

[Trait("Tier", "Slow")]
public class LongRunTests
{
    private const int Replicates = 60;
    private const int Generations = 1000;

    /// <summary>
    /// Small pools, many mutants and one evolved community to start from make replicates alike, and the test sharp.
    /// </summary>
    [Theory]
    [InlineData("mutualistic genome_length=5 carrying_capacity=150 mutation_rate=0.1")]
    [InlineData(
        "predator-prey genome_length=5 resource=150 mutation_rate=0.1 connectance=0.4 producer_fraction=0.25 carrying_capacity=2000"
    )]
    [InlineData(
        "functional-response genome_length=5 resource=400 mutation_rate=0.05 connectance=0.3 producer_fraction=0.4 mutation=per-gene"
    )]
    [InlineData("adaptive-foraging genome_length=6 resource=400 mutation_rate=0.05 connectance=0.3 producer_fraction=0.4")]
    public void Time_averages_match_the_literal_engine(string line)
    {
        Simulation ancestor = Specs.Of($"{line} founders=6 landscape_seed=1 seed=0").CreateSimulation();
        ancestor.Advance(100_000);
        RunSpec[] specs =
        [
            .. Enumerable
                .Range(1, Replicates)
                .Select(seed => Specs.Of($"{line} landscape_seed=1 seed={seed}", ancestor.GetSpecies())),
        ];
        double[][] fast =
        [
            .. specs.Select(spec =>
            {
                Simulation simulation = spec.CreateSimulation();
                return TimeAverages.Of(() => simulation.Advance(1), simulation.GetSpecies, Generations);
            }),
        ];

        Assert.All(PValues(Fault.None), Statistics.Accept);
        Assert.All([Fault.MutationRateTenPercentHigh, Fault.TransposedMatrix, Fault.PoissonBirths], fault =>
            Statistics.Reject(PValues(fault).Min())
        );

        double[] PValues(Fault fault)
        {
            double[][] literal =
            [
                .. specs
                    .AsParallel()
                    .AsOrdered()
                    .Select(spec =>
                    {
                        var engine = new LiteralEngine(spec, new Random((int)spec.Seed), fault);
                        return TimeAverages.Of(engine.Step, () => engine.Species, Generations);
                    }),
            ];
            return TimeAverages.PValues(fast, literal);
        }
    }

    /// <summary>Rikvold and Zia (2003) give N = 3201, D = 3.3 and about 8 species.</summary>
    [Fact]
    public void Mutualistic_has_the_published_means()
    {
        var samples = new List<(double Population, double Diversity, double Richness)>();
        for (int seed = 1; seed <= 8; seed++)
        {
            Simulation simulation = Specs.Of($"mutualistic seed={seed}").CreateSimulation();
            for (int sample = 0; sample < 512; sample++)
            {
                simulation.Advance(4096);
                samples.Add((simulation.Population, simulation.Diversity, simulation.Richness));
            }
        }

        Assert.Equal(3201, samples.Average(sample => sample.Population), 0.03 * 3201);
        Assert.Equal(3.3, samples.Average(sample => sample.Diversity), 0.1 * 3.3);
        Assert.Equal(8, samples.Average(sample => sample.Richness), 0.1 * 8);
    }
}

namespace Coevo.Tests.Engine;

public class ProbabilityTests
{
    private static readonly MatrixLandscape FourSpeciesWeb = new(
        [
            [0, 0, -.6, -.3],
            [0, 0, -.4, 0],
            [.6, .4, 0, -.5],
            [.3, 0, .5, 0],
        ],
        [.9, .7, 0, 0],
        null
    );

    [Fact]
    public void Mutualistic_matches_the_worked_values() =>
        AssertProbabilities(
            [0.26894142, 0.26894142, 0.2755454],
            new LogisticModel(0, 2000),
            new MatrixLandscape(
                [
                    [0, .9, .6],
                    [.7, 0, .8],
                    [.85, .75, 0],
                ],
                null,
                null
            ),
            [1000, 1000, 1000]
        );

    [Fact]
    public void Predator_prey_from_a_spec_matches_the_worked_values()
    {
        var spec = RunSpec.Parse(Specs.GrassCloverHare);
        AssertProbabilities(
            [0.47917871, 0.47502081, 0.52913363],
            spec.CreateModel(),
            spec.Landscape,
            [2000, 2000, 2000]
        );
    }

    [Fact]
    public void Functional_response_matches_the_worked_values() =>
        AssertProbabilities(
            [0.49747312, 0.42339328, 0.55449133, 0.64948454],
            new FunctionalResponseModel(16000, .8),
            FourSpeciesWeb,
            [5000, 3000, 1500, 400]
        );

    [Fact]
    public void Adaptive_foraging_matches_the_worked_values() =>
        AssertProbabilities(
            [0.49727966, 0.46193816, 0.49249834, 0.41905855],
            new AdaptiveForagingModel(16000, .8),
            FourSpeciesWeb,
            [5000, 3000, 1500, 400]
        );

    [Fact]
    public void Consumers_without_food_do_not_reproduce()
    {
        var strangers = new MatrixLandscape(
            [
                [0, 0],
                [0, 0],
            ],
            [0, 0],
            null
        );
        AssertProbabilities([0, 0], new FunctionalResponseModel(16000, 1), strangers, [5, 7]);
        AssertProbabilities([0, 0], new AdaptiveForagingModel(16000, 1), strangers, [5, 7]);
    }

    /// <summary>
    /// The community has been compacted and relinked in every generation, which the literal equations never are.
    /// </summary>
    [Theory]
    [InlineData("mutualistic")]
    [InlineData(
        "mutualistic connectance=0.4 interaction_shape=triangular interaction_limit=2.5 mutation_rate=0.1 genome_length=64"
    )]
    [InlineData("predator-prey mutation_rate=0.05 carrying_capacity=9000")]
    [InlineData("predator-prey genome_length=7 connectance=1 interaction_shape=uniform mutation_rate=0.02 producer_fraction=0.3")]
    [InlineData("functional-response founders=150 efficiency=0.7 mutation_rate=0.01")]
    [InlineData("adaptive-foraging founders=300 interaction_limit=0.9")]
    [InlineData("mutualistic landscape=xor-sum mutation_rate=0.01")]
    [InlineData("mutualistic landscape=xor-shifted connectance=0.4 genome_length=64 mutation_rate=0.01")]
    [InlineData("predator-prey landscape=xor-shifted mutation_rate=0.05 producer_fraction=0.3")]
    [InlineData("adaptive-foraging landscape=xor-sum founders=300")]
    [InlineData("predator-prey landscape=neutral mutation_rate=0.01")]
    [InlineData("functional-response landscape=neutral")]
    [InlineData("mutualistic landscape=correlated connectance=0.6 mutation_rate=0.01")]
    [InlineData("predator-prey landscape=correlated producer_fraction=0.3 mutation_rate=0.01")]
    [InlineData("adaptive-foraging landscape=correlated epistasis=1 founders=100")]
    public void Evolving_communities_follow_the_literal_equations(string line)
    {
        RunSpec spec = Specs.Of($"{line} seed=5");
        Simulation simulation = spec.CreateSimulation();
        for (int check = 0; check < 30; check++, simulation.Advance(7))
        {
            Assert.False(simulation.IsExtinct);
            double[] fast = new double[simulation.Community.Capacity];
            spec.CreateModel().Evaluate(simulation.Community, fast);
            Assert.All(LiteralModels.Probabilities(spec, simulation.GetSpecies()), (literal, i) =>
                Assert.Equal(literal, fast[i], 1e-13)
            );
        }
    }

    private static void AssertProbabilities(double[] expected, Model model, Landscape landscape, long[] populations)
    {
        double[] actual = model.Probabilities(
            landscape,
            [.. populations.Select((population, i) => new Species((ulong)i, population))]
        );
        Assert.Equal(expected, actual.Select(p => Math.Round(p, 8)));
    }
}

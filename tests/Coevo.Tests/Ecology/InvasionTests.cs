using System.Text.Json.Nodes;

namespace Coevo.Tests.Ecology;

/// <summary>The theory of models with offspring, against values that were worked out by hand.</summary>
public class InvasionTests : Scratch
{
    private static double Capacity(double x) => 2000 * Math.Exp(-x * x / 2);

    private static double Competition(double x, double y) => Math.Exp(-Math.Pow(x - y, 2) / (2 * 0.7 * 0.7));

    [Fact]
    public void Two_morphs_have_their_fixed_point_and_their_curve_of_invasion_fitness()
    {
        JsonNode found = Study(
            $"{Examples.Find("branching")}\n[[species]]\nx = -0.5\npopulation = 90\n"
                + "[[species]]\nname = 'big'\nx = 0.5\npopulation = 10",
            "--invader",
            "x=0"
        );
        double each = Capacity(0.5) / (1 + Competition(-0.5, 0.5));
        double Fitness(double x) => 0.5 * (1 - each * (Competition(x, -0.5) + Competition(x, 0.5)) / Capacity(x));
        JsonNode curve = found["invasion_fitness"]["x"];

        Assert.Equal(each, (double)found["fixed_point"]["x=-0.5"], 1e-6);
        Assert.Equal(each, (double)found["fixed_point"]["big"], 1e-6);
        Assert.Equal(
            1 - 0.5 * (1 - Competition(-0.5, 0.5)) / (1 + Competition(-0.5, 0.5)),
            (double)found["spectral_radius"],
            1e-7
        );
        Assert.Equal(Math.Exp(Fitness(0)), (double)found["invaders"]["x=0"], 1e-9);
        Assert.Equal(1601, curve["values"].AsArray().Count);
        Assert.All(curve["values"].AsArray().Zip(curve["fitness"].AsArray()), point =>
            Assert.Equal(Fitness((double)point.First), (double)point.Second, 1e-8)
        );
    }

    [Theory]
    [InlineData(0.7, "a single mutation can give an invader")]
    [InlineData(1.5, "no other value of a trait can invade")]
    public void The_peak_can_be_invaded_only_if_the_niche_is_narrow(double niche, string verdict) =>
        Assert.Contains(
            verdict,
            (string)
                Study($"{Examples.Find("branching")}\n[[species]]\nx = 0\npopulation = 90", "--set", $"niche={niche}")["verdict"]
        );

    /// <summary>
    /// At n = K the offspring are 1 - s, the slope of the map is 1 - r (1 - s), and the noise is K (1 - s) (1 + s).
    /// </summary>
    [Fact]
    public void Survival_enters_the_fluctuations_and_the_chance_to_found_a_line()
    {
        JsonNode found = Study(
            """
            mutation_rate = 1e-6
            equations = '''
            offspring[i] = 0.4 * exp(0.5 * (1 - N / 1000)) * (1 + 0.5 * gene[i,1])
            survival[i] = 0.6
            '''
            species = [{ genome = 0, population = 100 }]
            """
        );
        double extinction = Enumerable.Range(0, 10_000).Aggregate(0.0, (q, _) => (0.4 + 0.6 * q) * Math.Exp(0.6 * (q - 1)));

        Assert.Equal(1000, (double)found["total"], 1e-6);
        Assert.Equal(0.8, (double)found["spectral_radius"], 1e-8);
        Assert.Equal(1000 * 0.4 * 1.6 / (1 - 0.8 * 0.8), (double)found["covariance"][0][0], 1e-3);
        Assert.Equal(1.2, (double)found["invaders"]["1"], 1e-10);
        Assert.Equal(1000 * 0.4 * 1e-6 * (1 - extinction), (double)found["invasion_hazard"], 1e-12);
        Assert.Equal(
            -0.2 / 1000 * 0.4 * Math.Exp(0.45) / 0.4 / (0.6 + 0.4 * Math.Exp(0.45)),
            (double)found["interactions"][0][0],
            1e-9
        );
    }

    /// <summary>Only a mutant that is one step up can invade, and it doubles, so that q = exp(2 (q - 1)).</summary>
    [Fact]
    public void The_mutants_of_a_trait_arrive_by_their_normal_shares()
    {
        JsonNode found = Study(
            "mutation_rate = 1e-7\nequations = 'offspring[i] = 1000 / N * if(x[i] == 1, 2, x[i] == 0)'\n"
                + "inherited.x = { start = 0, deviation = 2, step = 1, range = [-9, 9] }\nspecies = [{ x = 0, population = 100 }]"
        );
        double share =
            MathNet.Numerics.Distributions.Normal.CDF(0, 2, 1.5) - MathNet.Numerics.Distributions.Normal.CDF(0, 2, 0.5);

        Assert.Equal(1000 * 1e-7 * share * 0.79681213, (double)found["invasion_hazard"], 1e-12);
    }

    private JsonNode Study(string spec, params string[] options) =>
        Command.Coevo(["community", Save("spec.toml", spec), "--json", .. options]).Expect(0).Json;
}

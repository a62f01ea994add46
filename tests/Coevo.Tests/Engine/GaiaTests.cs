using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Engine;

public class GaiaTests : Scratch
{
    [Fact]
    public void The_printed_defaults_are_those_of_the_model()
    {
        RunSpec expected = Specs.Of(
            "gaia seed=1 genome_length=20 connectance=0.25 interaction_strength=100 carrying_capacity=10 habitat_strength=0.1 "
                + "damping=5e-6 death_probability=0.2 reproduction=bud mutation=per-gene mutation_rate=0.2 founders=1 "
                + "founder_size=500 warmup=0 generations=10000"
        );

        Assert.Equal(
            expected.ToToml(),
            RunSpec.Load(Save("spec.toml", Command.Coevo("models", "gaia").Expect(0).Output), "seed=1").ToToml()
        );
    }

    /// <summary>M_IJ = link(I xor J) x(I xor J) y(J) and K_IJ = u(I xor J) v(J), from five independent variates.</summary>
    [Fact]
    public void The_couplings_are_products_of_normal_variates()
    {
        RunSpec spec = Specs.Of("gaia seed=1");
        var pool = new VariatePool((ulong)spec.LandscapeSeed, new(20), null);
        double Of(string name, ulong genome) => pool.OfGenomes(name).Normal(genome);
        var random = new Random(1);
        (ulong I, ulong J)[] pairs =
        [
            .. Enumerable.Range(1, 20_000).Select(i => (I: (ulong)i, J: (ulong)random.Next(1 << 19, 1 << 20))),
        ];
        (ulong I, ulong J)[] linked = [.. pairs.Where(pair => spec.Landscape.Interaction(pair.I, pair.J) != 0)];
        Landscape habitat = HabitatOf(spec);

        Assert.All(linked, one =>
            Assert.Equal(Of("x", one.I ^ one.J) * Of("y", one.J), spec.Landscape.Interaction(one.I, one.J))
        );
        Assert.All(linked, one => Assert.NotEqual(0, spec.Landscape.Interaction(one.J, one.I)));
        Assert.All(pairs, one => Assert.Equal(Of("u", one.I ^ one.J) * Of("v", one.J), habitat.Interaction(one.I, one.J)));
        Assert.Equal((0, 0), (spec.Landscape.Interaction(7, 7), habitat.Interaction(7, 7)));
        Statistics.Accept(Statistics.TwoSided((linked.Length - 5000) / Math.Sqrt(20_000 * 0.25 * 0.75)));
        Statistics.Accept(Statistics.AgainstUniform(linked.Select(one => Normal.CDF(0, 1, Of("x", one.I ^ one.J)))));
        Statistics.Reject(Statistics.AgainstUniform(linked.Select(one => Normal.CDF(0, 1, habitat.Interaction(one.I, one.J)))));
    }

    [Theory]
    [InlineData("seed=1")]
    [InlineData("seed=2 landscape=correlated connectance=1")]
    public void Its_probabilities_and_its_two_columns_follow_the_literal_equations(string settings)
    {
        string line = $"gaia generations=10 habitat_strength=0.01 {settings}";
        RunSpec spec = Specs.Of(line);
        Simulation simulation = spec.CreateSimulation();
        simulation.Advance(10);
        IReadOnlyList<Species> all = simulation.GetSpecies();
        double total = simulation.Population;
        Landscape habitat = HabitatOf(spec);
        double Sum(Landscape matrix, Species one) =>
            all.Sum(other => matrix.Interaction(one.Genome, other.Genome) * other.Population);
        double Fitness(Species one) =>
            100 * Sum(spec.Landscape, one) / total - 0.01 * Sum(habitat, one) - total / 10 - 5e-6 * total * total;
        Dictionary<string, double> last = Rows(Simulate(line), "series")[^1];

        Assert.True(all.Count > 10);
        Assert.All(simulation.GetProbabilities(), (p, i) => Assert.Equal(1 / (1 + Math.Exp(-Fitness(all[i]))), p, 1e-12));
        Assert.Equal(0.01 * all.Sum(one => one.Population * Sum(habitat, one)) / total, last["habitat_effect"], 1e-9);
        Assert.Equal(100 * all.Sum(one => one.Population * Sum(spec.Landscape, one)) / total, last["direct_effect"], 1e-7);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_generation_matches_the_literal_reference()
    {
        const int Repeats = 10_000;
        RunSpec spec = Specs.Of(
            "gaia seed=1 genome_length=3 connectance=0.7 interaction_strength=3 carrying_capacity=30 "
                + "mutation_rate=0.5 damping=1e-3",
            [new Species(5, 14), new Species(2, 3)]
        );
        double[,] habitat = HabitatOf(spec).Interactions([0, 1, 2, 3, 4, 5, 6, 7]);
        IReadOnlyList<Species>[] fast = OneGeneration.Of(spec, Repeats);
        double[] PValues(Func<ulong, ulong, double> element, double damping)
        {
            double Burden(ulong parent, List<ulong> all) =>
                0.1 * all.Sum(other => element(parent, other)) + damping * all.Count * all.Count;
            return OneGeneration.PValues(fast, OneGeneration.Of(random => new(spec, random) { Burden = Burden }, Repeats));
        }

        Assert.All(PValues((i, j) => habitat[i, j], 1e-3), Statistics.Accept);
        Statistics.Reject(PValues((i, j) => habitat[j, i], 1e-3).Min());
        Statistics.Reject(PValues((i, j) => habitat[i, j], 0).Min());
    }

    /// <summary>The quartiles are those of 600 runs of benchmarks/baseline/gaia.c, each on its own landscape.</summary>
    [Theory]
    [InlineData("habitat_strength=0.1", 10, new[] { 193, 413, 687 }, new[] { 33, 50, 66 })]
    [InlineData("habitat_strength=0.1", 100, new[] { 364, 688, 1234 }, new[] { 40, 57, 79 })]
    [InlineData("habitat_strength=0 damping=0", 10, new[] { 152, 329, 562 }, new[] { 25, 40, 55 })]
    [InlineData("habitat_strength=0 damping=0", 100, new[] { 392, 598, 915 }, new[] { 38, 49, 60 })]
    [Trait("Tier", "Slow")]
    public void Its_runs_are_distributed_as_those_of_the_baseline(string settings, int generations, int[] totals, int[] richness)
    {
        double[] PValues(string line, int count)
        {
            Simulation[] runs =
            [
                .. Enumerable.Range(1, count).Select(seed => Specs.Of($"{line} seed={seed}").CreateSimulation()),
            ];
            Array.ForEach(runs, run => run.Advance(generations));
            double Against(Func<Simulation, long> measure, int quartile, double share) =>
                Statistics.TwoSided(
                    (runs.Average(run => Math.Clamp(quartile - measure(run) + 0.5, 0, 1)) - share)
                        / Math.Sqrt(share * (1 - share) * (1.0 / count + 1.0 / 600))
                );
            return
            [
                .. totals.Select((quartile, i) => Against(run => run.Population, quartile, (i + 1) / 4.0)),
                .. richness.Select((quartile, i) => Against(run => run.Richness, quartile, (i + 1) / 4.0)),
            ];
        }

        Assert.All(PValues($"gaia {settings}", generations == 10 ? 600 : 150), Statistics.Accept);
        Statistics.Reject(PValues($"gaia {settings} carrying_capacity=5", 100).Min());
    }

    [Fact]
    public void Every_command_takes_it()
    {
        Command.Coevo("run", "gaia", "--seed", "1", "--generations", "200", "--out", At("run")).Expect(0);

        Assert.Contains("habitat_effect", File.ReadAllText(At("run/report.html")));
        Assert.Equal(
            Rows(At("run"), "series").Average(row => row["direct_effect"]),
            Results.Value(Results.Analyze(At("run"))["mean_direct_effect"]),
            1e-6
        );
        Assert.InRange((double)Command.Coevo("community", At("run"), "--json").Expect(0).Json["total"], 100, 10_000);
        Command.Coevo("escape", At("run"), "--trials", "2", "--cap", "20").Expect(0);
        Command.Coevo("fork", At("run"), "--event", "at=5, set.damping=1e-3", "--generations", "20").Expect(0);
        var pool = Command.Coevo("landscape", "gaia", "--communities", "2", "--json").Expect(0).Json["interaction"];
        Assert.Equal(1, (double)pool["deviation"], 0.02);
        Assert.Equal(0.9978, pool["distribution"].AsArray().Sum(bin => (double)bin["density"] * 0.25), 0.0005);
    }

    private static Landscape HabitatOf(RunSpec spec) => ((GaiaModel)spec.CreateModel()).Habitat;
}

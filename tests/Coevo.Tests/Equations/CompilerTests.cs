using MathNet.Numerics;

namespace Coevo.Tests.Equations;

/// <summary>Compiled equations against the built-in models, and against a literal reading of their text.</summary>
public class CompilerTests : Scratch
{
    [Theory]
    [InlineData("mutualistic", "mutation_rate=0.02 carrying_capacity=900")]
    [InlineData("mutualistic", "landscape=correlated connectance=0.6")]
    [InlineData("predator-prey", "mutation_rate=0.05 carrying_capacity=9000")]
    [InlineData("predator-prey", "landscape=xor-shifted mutation_rate=0.05 producer_fraction=0.3")]
    [InlineData("functional-response", "founders=150 efficiency=0.7 mutation_rate=0.01")]
    [InlineData("adaptive-foraging", "founders=300 interaction_limit=0.9")]
    [InlineData("adaptive-foraging", "landscape=correlated epistasis=1 founders=100")]
    [InlineData("tangled-nature", "interaction_strength=20")]
    [InlineData("gaia", "habitat_strength=0.05")]
    [InlineData("gaia", "landscape=correlated habitat_strength=0.01")]
    public void A_built_in_model_as_equations_has_its_probabilities_and_so_its_history(string model, string settings)
    {
        string printed = Save("typed.toml", Command.Coevo("models", model, "--equations").Expect(0).Output);
        Simulation builtIn = Specs.Of($"{model} {settings} seed=5").CreateSimulation(),
            typed = Specs.Of($"{printed} {settings} seed=5").CreateSimulation();
        for (int check = 0; check < 12; check++, builtIn.Advance(5), typed.Advance(5))
        {
            double[] expected = builtIn.GetProbabilities();
            Assert.NotEmpty(expected);
            Assert.Equal(builtIn.GetSpecies(), typed.GetSpecies());
            Assert.All(typed.GetProbabilities(), (probability, i) => Assert.Equal(expected[i], probability, 1e-12));
        }
    }

    [Theory]
    [InlineData("based_on=mutualistic genome_length=6")]
    [InlineData("based_on=predator-prey fecundity=4 genome_length=6 connectance=0.4 producer_fraction=0.4")]
    [InlineData("based_on=predator-prey fecundity=4 genome_length=8 connectance=0.3 landscape=correlated")]
    [InlineData("based_on=gaia genome_length=7")]
    [Trait("Tier", "Slow")]
    public void Random_equations_have_their_literal_values_in_a_changing_community(string settings)
    {
        int compared = 0;
        for (int seed = settings.Length * 100, last = seed + 40; seed < last; seed++)
        {
            var literal = new LiteralEquations(seed, settings);
            string text = literal.Spec($"{settings} seed={seed} founders=6 founder_size=8 mutation_rate=0.15");
            for (
                Simulation simulation = RunSpec.Parse(text).CreateSimulation();
                simulation is { Generation: < 6, IsExtinct: false };
                simulation.Advance(1)
            )
            {
                double temperature = simulation.Community.Environment[0];
                double[] expected = literal.Probabilities(
                    simulation.GetSpec(),
                    simulation.GetSpecies(),
                    simulation.Generation,
                    temperature
                );
                Assert.All(simulation.GetProbabilities(), (p, i) => Assert.True(Math.Abs(p - expected[i]) < 1e-12, text));
                compared++;
            }
        }

        Assert.InRange(compared, 220, 240);
    }

    /// <summary>The compiled sums follow each birth and death by differences, and the literal ones are summed afresh.</summary>
    [Theory]
    [InlineData("based_on=tangled-nature reproduction=split connectance=0.6")]
    [InlineData("based_on=gaia")]
    [Trait("Tier", "Slow")]
    public void With_overlapping_generations_they_decide_each_birth_as_the_literal_ones_do(string settings)
    {
        for (int seed = settings.Length * 100, last = seed + 25; seed < last; seed++)
        {
            var literal = new LiteralEquations(seed, settings);
            string text = literal.Spec($"{settings} seed={seed} genome_length=4 founders=3 founder_size=15 mutation_rate=0.2");
            var spec = RunSpec.Parse(text);
            Simulation compiled = spec.CreateSimulation();
            var asked = new Asked(species =>
                literal.Probabilities(spec, species, compiled.Generation, compiled.Community.Environment[0])
            );
            var plain = new Simulation(asked, spec.Landscape, spec.Reproduction, spec.StartingSpecies, (ulong)seed);
            while (compiled.Generation < 2)
            {
                plain.Advance(1);
                compiled.Advance(1);
                Assert.True(plain.GetSpecies().SequenceEqual(compiled.GetSpecies()), text);
            }
        }
    }

    [Theory]
    [InlineData("-2^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**-1", 0.5)]
    [InlineData("8 / 4 / 2 - 3 - 1", -3)]
    [InlineData("1 + 2 * 3 < 8", 1)]
    [InlineData("2 × −3  # typeset signs", -6)]
    [InlineData("1 +\n  .5e1", 6)]
    [InlineData("(-N)^3", -1000)]
    [InlineData("log10(1000) + ln(e^2) + pow(2, 3)", 13)]
    [InlineData("mod(-7, 3) + 10 * mod(7, -3) + round(2.5)", -16)]
    [InlineData("min(4, 2, 3) + pmax(1, 5) + ifelse(N > 3, 10, 0) + where(0, 1, 100) + plogis(0)", 117.5)]
    [InlineData("share(3, N - 10) + share(3, N)", 0.3)]
    [InlineData("if(N - 10, log(-1), pi)", Math.PI)]
    [InlineData("(N <= 10) + (N >= 11) + (N != 10) + (N == 10)", 2)]
    [InlineData("sum(i, ones[i]) + sum(i, sum(j, hamming[i,j] * n[j])) + L", 46)]
    public void A_formula_has_its_usual_value(string formula, double value) => Assert.Equal(value, ValueOf(formula), 1e-13);

    [Fact]
    public void The_functions_are_accurate_over_their_whole_range()
    {
        double[] sizes = [0, 1e-310, 1e-20, .. Enumerable.Range(-60, 110).Select(power => Math.Pow(1.17, power)), 709.7, 745];
        (string Formula, Func<double, double> Exact, double Floor)[] functions =
        [
            ("exp(x)", Math.Exp, 1e-307),
            ("log(x)", Math.Log, 1e-3),
            ("sqrt(x)", Math.Sqrt, 0),
            ("sin(x)", Math.Sin, 0),
            ("cos(x)", Math.Cos, 1),
            ("erf(x)", x => Math.Abs(x) < 1e-9 ? x * (2 / Math.Sqrt(Math.PI)) : SpecialFunctions.Erf(x), 1e-307),
            ("logistic(x)", x => 1 / (1 + Math.Exp(-x)), 1e-280),
            ("expm1(x)", x => Math.Abs(x) < 1 ? 2 * Math.Exp(x / 2) * Math.Sinh(x / 2) : Math.Exp(x) - 1, 1e-307),
            ("log1p(x)", x => Math.Abs(x) < 0.5 ? 2 * Math.Atanh(x / (2 + x)) : Math.Log(1 + x), 1e-307),
            ("log10(x)", Math.Log10, 1e-3),
            ("log2(x)", Math.Log2, 1e-3),
            ("tan(x)", Math.Tan, 0),
            ("asin(x)", Math.Asin, 1e-307),
            ("acos(x)", Math.Acos, 0),
            ("atan(x)", Math.Atan, 1e-307),
            ("sinh(x)", Math.Sinh, 1e-307),
            ("cosh(x)", Math.Cosh, 0),
            ("tanh(x)", Math.Tanh, 1e-307),
            ("floor(x)", Math.Floor, 0),
            ("ceil(x)", Math.Ceiling, 0),
            ("round(x)", Math.Round, 0),
            ("trunc(x)", Math.Truncate, 0),
            ("sign(x)", x => Math.Sign(x), 0),
            ("x^2.5", x => Math.Pow(x, 2.5), 1e-40),
        ];
        foreach ((string formula, Func<double, double> exact, double floor) in functions)
        {
            Simulation simulation = RunSpec.Parse(SpecWith(formula) + "\n[parameters]\nx = 1").CreateSimulation();
            var live = new SimulationTables(simulation);
            foreach (double x in sizes.Concat(sizes.Select(size => -size)))
            {
                simulation.Set([FormattableString.Invariant($"x={x:R}")]);
                if (double.IsInfinity(exact(x)))
                {
                    Assert.Contains("no finite number", Assert.Throws<ModelException>(() => live.GetEnvironment(null)).Message);
                    continue;
                }

                double value = live.GetEnvironment(null).Numbers("value")[0];
                Assert.True(
                    double.IsFinite(exact(x))
                        ? Math.Abs(value - exact(x)) <= 1e-14 * Math.Max(Math.Abs(exact(x)), floor)
                        : double.IsNaN(value),
                    $"{formula} at {x:R} is {value:R}, not {exact(x):R}"
                );
            }
        }
    }

    private static string SpecWith(string formula) =>
        $$"""
            seed = 1
            record = ["value"]
            species = [{ genome = 0, population = 4 }, { genome = 7, population = 6 }]
            equations = '''
            birth[i] = 0.5
            value = {{formula}}
            '''
            """;

    private static double ValueOf(string formula) =>
        new SimulationTables(RunSpec.Parse(SpecWith(formula)).CreateSimulation()).GetEnvironment(null).Numbers("value")[0];

    private sealed class Asked(Func<Species[], double[]> ask) : UserModel
    {
        protected override void Evaluate(Residents residents, Span<double> probabilities)
        {
            double[] populations = residents.Populations.ToArray();
            ask([.. residents.Genomes.ToArray().Select((genome, i) => new Species(genome, (long)populations[i]))])
                .CopyTo(probabilities);
        }
    }
}

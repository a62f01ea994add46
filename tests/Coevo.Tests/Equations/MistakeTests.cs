namespace Coevo.Tests.Equations;

/// <summary>What becomes of equations that are wrong, or too large.</summary>
public class MistakeTests : Scratch
{
    private const string Sections = "[parameters]\nwidth = 2\n[traits]\nsize = 'uniform(0, 1)'\n[environment]\nT = 1\n";

    /// <summary>The equations begin in line 3.</summary>
    [Theory]
    [InlineData("birth[i] = size[i] / widht", "line 3, column 22", "unknown name 'widht'; did you mean width?")]
    [InlineData("birth[i] = n[j]", "line 3, column 14", "the index 'j' is free; sum over it with sum(j, ...), or use i")]
    [InlineData("birth[i] = a\na = b\nb = 2 * a", "line 5, column 9", "in the cycle a -> b -> a")]
    [InlineData("birth[i] = logistic((1 + N)\nx = 1", "line 3, column 20", "a ')' is missing")]
    [InlineData("birth[i] = n[i / N", "line 3, column 13", "a ']' is missing")]
    [InlineData("birth[i] = 1)", "line 3, column 13", "closes nothing")]
    [InlineData("birth[i] = logistc(1)", "line 3, column 12", "did you mean logistic?")]
    [InlineData("birth[i] = N[i]", "line 3, column 12", "did you mean n?")]
    [InlineData("birth[i] = M[i]", "line 3, column 12", "as in M[i,j]")]
    [InlineData("birth[i] = 2 N", "line 3, column 14", "an operator must stand here")]
    [InlineData("birth[i] = 1 +", "line 3, column 15", "the formula ends too soon")]
    [InlineData("birth[i] = min(1)", "line 3, column 12", "min(a, b)")]
    [InlineData("birth[i] = if(N = 1, 1, 0)", "line 3, column 17", "a comparison is written ==")]
    [InlineData("birth[i] = noise()", "line 3, column 12", "noise() can only stand in the next value")]
    [InlineData("birth[i] = sum(i, n[i])", "line 3, column 12", "is in use here")]
    [InlineData("birth[i] = normal(0, 1)", "line 3, column 12", "belongs under [traits]")]
    [InlineData("birth[i] = 1\nT = 2", "line 4, column 1", "write next T")]
    [InlineData("birth[i] = 1\nnext U = 2", "line 4, column 6", "U needs a starting value under [environment]")]
    [InlineData("birth[i] = 1\nbirth[j] = 0", "line 4, column 1", "defined twice")]
    [InlineData("birth[i] = 1\ndeath[i] = 0", "line 4, column 1", "needs overlapping generations")]
    [InlineData("births[i] = 1", "line 3, column 1", "must define birth[i]")]
    [InlineData("birth[i] = sum(j, sum(k, sum(l, M[i,l] * M[j,l] * M[k,l])))", "line 3, column 26", "the limit is 3")]
    public void A_mistake_gets_its_place_and_its_cure(string equations, string place, string advice)
    {
        string error = Run(equations).Expect(2).Error;

        Assert.Contains($"spec.toml, {place}: ", error);
        Assert.Contains(advice, error);
        Assert.False(Path.Exists(At("run")));
    }

    [Theory]
    [InlineData("parameters = { w = 1, W = 2 }", "keys ignore letter case")]
    [InlineData("parameters.N = 1", "N is given in every model")]
    [InlineData("parameters.seed = 1", "seed is a key of the spec")]
    [InlineData("parameters.w = 'much'", "must be a number")]
    [InlineData("traits.x = 'gauss(0, 1)'", "normal(mean, deviation)")]
    [InlineData("traits.x = normal(0, 1)", "quot")]
    [InlineData("traits.x = 'normal(0, -1)'", "cannot be negative")]
    [InlineData("traits.x = 'uniform(0, N)'", "numbers and parameters")]
    [InlineData("environment.population = 1", "that name is taken")]
    [InlineData("record = ['brith']", "did you mean birth?")]
    [InlineData("based_on = 'gaya'", "gaia")]
    [InlineData("name = 'gaia'", "gaia")]
    [InlineData("model = 'mutualistic'", "based_on")]
    public void A_wrong_declaration_is_refused(string line, string advice)
    {
        string error = Assert.Throws<BadInputException>(() => RunSpec.Parse($"equations = 'birth[i] = 1'\n{line}")).Message;

        Assert.Contains("line 2", error);
        Assert.Contains(advice, error);
    }

    [Fact]
    public void Size_and_nesting_have_limits()
    {
        static string Repeat(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(0, count).Select(piece));
        (string Equations, string Limit)[] cases =
        [
            ($"birth[i] = 1{Repeat(30_000, _ => "+1")}", "50,000 characters"),
            ($"birth[i] = 1{Repeat(20_000, _ => "+N")}", "200 operations deep"),
            ($"birth[i] = 1{Repeat(20_000, _ => "^N")}", "200 operations deep"),
            ($"birth[i] = {Repeat(15_000, _ => "-N^")}N", "200 operations deep"),
            ($"birth[i] = {Repeat(33, _ => "(")}1{Repeat(33, _ => ")")}", "32 deep"),
            ($"birth[i] = 1{Repeat(200, k => $"\na{k} = 1")}", "200 definitions"),
            (
                $"birth[i] = sum(j, a50[j])\na0[i] = n[i]{Repeat(50, k => $"\na{k + 1}[i] = a{k}[i] * a{k}[i]")}",
                "20,000 operations"
            ),
            ($"birth[i] = 0{Repeat(17, k => $" + sum(j, sin(M[i,j] + {k}) * n[j])")}", "16"),
        ];

        Assert.All(cases, one => Assert.Contains(one.Limit, Run(one.Equations).Expect(2).Error));
    }

    [Fact]
    public void A_sum_that_ties_three_species_limits_their_number() =>
        Assert.Contains(
            "limit of 512",
            Run("birth[i] = logistic(sum(j, sin(sum(k, M[i,k] * M[k,j] * n[k]))))", "--set", "founders=513").Expect(2).Error
        );

    [Theory]
    [InlineData("mutualistic", "birth[i] = if(t < 3, 0.25, H[i])\nH[i] = 2", "birth = 2, which is not from 0 to 1")]
    [InlineData("gaia", "birth[i] = if(t < 3, 0.25, H[i])\nH[i] = 2", "birth = 2, which is not from 0 to 1")]
    [InlineData("gaia", "birth[i] = logistic(sqrt(H[i] - t) - 3)\nH[i] = 2", "birth = NaN")]
    [InlineData("gaia", "birth[i] = 0.2\ndeath[i] = (H[i] - t) / 10\nH[i] = 2", "death = -0.1")]
    public void A_wrong_probability_stops_the_run_with_the_species_the_generation_and_the_values(
        string basis,
        string equations,
        string wrong
    )
    {
        Save(
            "spec.toml",
            $"based_on = '{basis}'\nwarmup = 0\nmutation_rate = 0\n{Spec(equations)}"
                + "[[species]]\nname = 'moss'\ngenome = 1\npopulation = 200"
        );
        string error = Command.Coevo("run", At("spec.toml"), "--out", At("run")).Expect(1).Error;
        var run = StoredRun.Open(At("run"));

        Assert.Equal((RunStatus.Failed, 3), (run.Status, run.Generations));
        Assert.All(["generation 4", $"species moss {wrong}", "H = 2", "T = 1", "N = "], part => Assert.Contains(part, error));
    }

    [Theory]
    [InlineData("birth[i] = 0.25\nnext T = 1 / (3 - t)", "next T = Infinity")]
    [InlineData("birth[i] = 0.25\nmutation_rate = t / 2", "mutation_rate = 1.5")]
    public void So_does_a_wrong_environment_or_rate_of_mutation(string equations, string wrong) =>
        Assert.Contains(wrong, Run(equations).Expect(1).Error);

    [Theory]
    [InlineData("thermal-niches")]
    [InlineData("renewable-resource")]
    [InlineData("adaptive-foraging-equations")]
    [InlineData("gaia-equations")]
    [Trait("Tier", "Slow")]
    public void Mangled_ones_run_or_are_refused(string example)
    {
        string[] parts = File.ReadAllText(Path.Combine(Repository, "examples", $"{example}.toml")).Split("'''");
        string formulas = string.Join('\n', parts[1].Split('\n').Where(line => !line.StartsWith('#')));
        IEnumerable<string> specs = Mangler
            .Variants(formulas, 600)
            .Select(text => $"{parts[0]}'''{text}'''{parts[2]}")
            .Concat(Mangler.Variants(parts[2], 200).Select(text => $"{parts[0]}'''{formulas}'''{text}"));
        Exception[] outcomes =
        [
            .. specs.Select(text => Record.Exception(() => RunSpec.Parse($"seed = 1\n{text}").CreateSimulation().Advance(1))),
        ];

        Assert.All(outcomes, error => Assert.True(error is null or BadInputException or ModelException, $"{error}"));
        Assert.InRange(outcomes.Count(error => error is null), 5, 400);
    }

    private static string Spec(string equations) => $"seed = 1\nequations = '''\n{equations}\n'''\n{Sections}";

    private Outcome Run(string equations, params string[] options) =>
        Command.Coevo(["run", Save("spec.toml", Spec(equations)), "--no-report", "--out", At("run"), .. options]);
}

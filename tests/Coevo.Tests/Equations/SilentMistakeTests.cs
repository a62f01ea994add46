using System.Text;

namespace Coevo.Tests.Equations;

/// <summary>Equations that could run, but would not be the model that their author meant.</summary>
public class SilentMistakeTests : Scratch
{
    private const string Birth = "birth[i] = logistic(1 - N / 500)";

    [Theory]
    [InlineData("Death[i] = 0.1", "", "did you mean death[i]?")]
    [InlineData("death_probability = 0.1", "based_on = 'tangled-nature'", "death_probability")]
    [InlineData("mutation = 0.1", "", "mutation_rate")]
    [InlineData("founders = 2", "", "to set the key founders")]
    [InlineData("a = b\nb = N", "", "a has no effect")]
    [InlineData("price = sum(i, cost[i])", "record = ['price']", "let based_on be predator-prey,")]
    [InlineData("gain = sum(i, eta[i])", "record = ['gain']", "predator-prey, functional-response or adaptive-foraging")]
    [InlineData("turn = pi", "record = ['turn']\nparameters.pi = 3", "pi")]
    [InlineData("", "connectance = 0.5", "connectance would have no effect")]
    [InlineData("", "parameters.room = 5\n[sweep]\nroom = [1, 2]", "room would have no effect")]
    [InlineData("", "parameters.room = 5\n[[event]]\nat = 1\nset.room = 1", "room would have no effect")]
    public void What_would_have_no_effect_is_refused(string equation, string keys, string message) =>
        Assert.Contains(message, Run($"equations = '''\n{Birth}\n{equation}\n'''\n{keys}").Expect(2).Error);

    [Theory]
    [InlineData("--set", "room=7")]
    [InlineData("--sweep", "room=7,8")]
    public void A_parameter_that_no_equation_uses_cannot_be_changed(string option, string value) =>
        Assert.Contains("no equation uses it", Run($"equations = '{Birth}'\nparameters.room = 5", option, value).Expect(2).Error);

    [Theory]
    [InlineData("birth[i] = 0.4 # see C:\\\n  + 0.1")]
    [InlineData("birth[i] = 0.5 # the rate \\mu")]
    [InlineData("u = 6.5\nbirth[i] = 7 - \\nu")]
    public void A_backslash_between_double_quotes_is_refused(string equations)
    {
        string error = Run($"equations = \"\"\"\n{equations}\n\"\"\"").Expect(2).Error;

        Assert.Contains("backslash", error);
        Assert.Contains("'''", error);
    }

    /// <summary>In Shift JIS, the last byte of this comment is that of a backslash.</summary>
    [Fact]
    public void A_comment_in_another_encoding_never_swallows_the_next_line()
    {
        string spec = "record = ['x']\nequations = \"\"\"\nbirth[i] = 0.25\nx = 1 + # 表\n  2\n\"\"\"";
        File.WriteAllBytes(At("spec.toml"), CodePagesEncodingProvider.Instance.GetEncoding("shift_jis").GetBytes(spec));

        Assert.Contains("line 4: this is not text in UTF-8", Run(null).Expect(2).Error);
        Run(null, "--encoding", "shift_jis").Expect(0);
        Assert.Equal(3, Rows(At("run"), "series")[0]["x"]);
    }

    [Theory]
    [InlineData("birth[i] = if(log(-N) > 1, 0.5, 0.25)", "", "birth = NaN")]
    [InlineData("birth[i] = 0.25 + 0.1 * (sqrt(-N) < 1)", "", "birth = NaN")]
    [InlineData("birth[i] = 0.25\nrate = 1 / (N - N)", "record = ['rate']", "rate = Infinity")]
    [InlineData("birth[i] = T\nnext T = if(log(-N) > 0, 0.2, 0.3)", "environment.T = 0.25", "T = NaN")]
    public void What_is_no_number_stops_the_run(string equations, string keys, string message) =>
        Assert.Contains(message, Run($"equations = '''\n{equations}\n'''\n{keys}").Expect(1).Error);

    [Theory]
    [InlineData("w * log(0)", "parameters.w = 0", 0)]
    [InlineData("log(-N) * w", "parameters.w = 0", 0)]
    [InlineData("w * sum(i, n[i] / (N - N))", "parameters.w = 0", 0)]
    [InlineData("κ * 2", "[parameters]\nκ = 1.5", 3)]
    [InlineData("e", "parameters.e = 0.5", 0.5)]
    public void A_parameter_has_its_value(string formula, string keys, double value)
    {
        Run($"record = ['x']\nequations = '''\n{Birth}\nx = {formula}\n'''\n{keys}").Expect(0);

        Assert.Equal(value, Rows(At("run"), "series")[0]["x"]);
        Assert.Equal(4, Runner.Resume(At("run"), 4).Generations);
    }

    [Theory]
    [InlineData("lgamma(2)", null)]
    [InlineData("log3(2)", null)]
    [InlineData("sqr(2)", "sqrt")]
    public void A_hint_is_given_only_for_a_likely_slip(string formula, string? hint)
    {
        string error = Run($"equations = 'birth[i] = {formula}'").Expect(2).Error;

        Assert.Equal(hint is not null, error.Contains($"did you mean {hint}", StringComparison.Ordinal));
    }

    private Outcome Run(string spec, params string[] options)
    {
        string[] brief = ["--seed", "1", "--warmup", "0", "--generations", "2", "--set", "sample_every=1", "--no-report"];
        return Command.Coevo([
            "run",
            spec is null ? At("spec.toml") : Save("spec.toml", spec),
            .. brief,
            "--out",
            At("run"),
            .. options,
        ]);
    }
}

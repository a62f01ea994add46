using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Coevo.Tests.Equations;

/// <summary>A built-in model, and the same model printed as equations, have one analysis.</summary>
[Trait("Tier", "Slow")]
public class TwinTests : Scratch
{
    /// <summary>Rounding would part two such runs about once in 10^15 draws.</summary>
    [Theory]
    [InlineData("mutualistic", "generations=50000")]
    [InlineData("predator-prey", "generations=30000")]
    [InlineData("predator-prey", "generations=4096 resource=60000 founders=20")]
    [InlineData("functional-response", "generations=30000")]
    [InlineData("adaptive-foraging", "generations=8192 founders=200")]
    [InlineData("tangled-nature", "generations=1024")]
    [InlineData("gaia", "generations=512")]
    public void Every_table_and_every_result_is_the_same(string model, string settings)
    {
        string printed = Save("typed.toml", Command.Coevo("models", model, "--equations").Expect(0).Output);
        string builtIn = Simulate($"{model} seed=2 warmup=0 {settings}", "built-in/run");
        string typed = Simulate($"{printed} seed=2 warmup=0 {settings}", "typed/run");
        Outcome Ask(string folder, string command, params string[] options)
        {
            Outcome outcome = Command.Coevo([command, folder, .. options]);
            return new(outcome.Status, outcome.Output.Replace(folder, "run").Replace($"{model}-equations", model), "");
        }

        static string WithoutSpec(Outcome analysis)
        {
            JsonNode json = analysis.Expect(0).Json;
            Assert.True(json["groups"][0].AsObject().Remove("parameters"));
            return json.ToString();
        }

        Assert.Equal(WithoutSpec(Ask(builtIn, "analyze", "--json")), WithoutSpec(Ask(typed, "analyze", "--json")));
        Assert.Equal(Ask(builtIn, "community", "--json"), Ask(typed, "community", "--json"));
        Assert.Equal(Ask(builtIn, "web", "--json"), Ask(typed, "web", "--json"));

        string manual = File.ReadAllText(Path.Combine(Repository, "docs", "reference", "tables.md"));
        string[] tables =
        [
            .. Regex.Matches(manual, @"^#+ `(\w+)`", RegexOptions.Multiline).Select(match => match.Groups[1].Value),
        ];
        Outcome[] expected = [.. tables.Select(table => Ask(builtIn, "export", table))];
        Assert.InRange(expected.Count(outcome => outcome.Status == 0), 25, 100);
        Assert.All(tables, (table, i) =>
        {
            Outcome actual = Ask(typed, "export", table);
            Assert.Equal(expected[i].Status, actual.Status);
            Assert.Equal(expected[i].Output, actual.Output);
        });
    }
}

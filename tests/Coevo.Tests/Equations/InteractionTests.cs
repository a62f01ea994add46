using System.Text.Json.Nodes;
using Coevo.Reports;

namespace Coevo.Tests.Equations;

/// <summary>The analyses show the interactions of the model that was run, and nothing of a pool that it does not use.</summary>
public class InteractionTests : Scratch
{
    /// <summary>The growth is 4 exp(-Σ a n), so one more j changes the logarithm of that of i by exactly -a[i,j].</summary>
    private const string Competition = """
        based_on = "predator-prey"
        fecundity = 4
        seed = 1
        warmup = 0
        generations = 64
        snapshot_every = 16
        mutation_rate = 0
        species = [{ genome = 1, population = 500 }, { genome = 3, population = 500 }]
        equations = '''
        a[i,j] = if(i == j, 0.001, 0.0001 * ones[i])
        birth[i] = exp(-sum(j, a[i,j] * n[j]))
        '''

        """;

    [Theory]
    [InlineData("", "derivative", -1)]
    [InlineData("interactions = 'a'", "definition", 1)]
    public void They_are_a_named_definition_or_else_the_effect_on_growth(string key, string kind, int sign)
    {
        double[] expected = [sign * 0.001, sign * 0.0001, sign * 0.0002, sign * 0.001];
        string spec = Save("spec.toml", Competition + key);
        Dictionary<string, string>[] rows = Results.Export(Simulate(spec), "interactions", "--at", "0");
        JsonNode community = Command.Coevo("community", spec, "--json").Expect(0).Json;
        var live = new SimulationTables(RunSpec.Load(spec).CreateSimulation());

        Assert.Equal(
            (kind, kind, kind),
            ((string)community["interaction_kind"], live.Spec.InteractionKind.Name, rows[0]["kind"])
        );
        Assert.All(
            (IEnumerable<double>[])[
                rows.Select(row => Results.Number(row["effect"])),
                community["interactions"].AsArray().SelectMany(row => row.AsArray().GetValues<double>()),
                live.GetInteractions(null).Cast<double>(),
            ],
            effects => Assert.Equal(expected, effects, (a, b) => Math.Abs(a - b) < 1e-10)
        );
    }

    [Fact]
    public void Equations_without_m_have_no_web_and_no_producers()
    {
        string folder = Simulate(Save("spec.toml", Competition));
        string page = File.ReadAllText(Report.Write(folder));

        Assert.Contains("has no food web", Command.Coevo("web", folder).Expect(2).Error);
        Assert.All(["series", "species", "snapshots", "means"], table =>
            Assert.DoesNotMatch("producer|consumer|coupling|cost", Command.Coevo("export", folder, table).Expect(0).Output)
        );
        Assert.DoesNotMatch("producer|consumer", Command.Coevo("analyze", folder).Expect(0).Output);
        Assert.DoesNotContain("consumers", page);
    }

    [Fact]
    public void Nothing_is_said_of_mutants_that_cannot_arise()
    {
        string spec = Save("spec.toml", "model = 'mutualistic'\nseed = 1\n[[species]]\ngenome = 1\npopulation = 2000");
        string Verdict(string rate) =>
            (string)Command.Coevo("community", spec, "--set", $"mutation_rate={rate}", "--json").Expect(0).Json["verdict"];

        Assert.Contains("a single mutation can give an invader", Verdict("0.001"));
        Assert.DoesNotContain("mutation can", Verdict("0"));
    }

    [Fact]
    public void A_shift_with_mutation_that_is_no_small_correction_is_not_given()
    {
        string spec = Save("spec.toml", Competition.Replace("0.0001 * ones[i]", "if(ones[i] * ones[j] == 2, 0.0005, 0.00101)"));
        JsonNode Shift(string rate) =>
            Command.Coevo("community", spec, "--set", $"mutation_rate={rate}", "--json").Expect(0).Json["mutation_shift"];

        Assert.NotNull(Shift("1e-6"));
        Assert.Null(Shift("0.9"));
    }
}

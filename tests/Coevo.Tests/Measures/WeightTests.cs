using System.Text.Json.Nodes;

namespace Coevo.Tests;

/// <summary>A mean counts all of its data, each part by its time, and says what stands behind it.</summary>
public class WeightTests : Scratch
{
    private const string Fragile = "thermal-niches seed=1 width=5 generations=300 replicates=24";

    [Fact]
    public void Runs_count_for_as_long_as_they_lived()
    {
        Command.Coevo(Specs.RunArguments(Fragile, At("runs"))).Expect(0);
        double[][] runs =
        [
            .. Directory
                .GetDirectories(At("runs"), "run-*")
                .Select(run => Results.Export(run, "series").Select(row => Results.Number(row["population"])).ToArray()),
        ];
        double time = runs.Sum(run => run.Length);
        double mean = runs.Sum(run => run.Sum()) / time;
        double error = Math.Sqrt(24 / 23.0 * runs.Sum(run => Math.Pow(run.Sum() - mean * run.Length, 2))) / time;
        Dictionary<string, string> row = Results.Export(At("runs"), "means")[0];

        Assert.InRange(runs.Count(run => run.Length < 30), 5, 15);
        Assert.Equal(mean, Results.Number(row["mean"]), 1e-9);
        Assert.Equal(error, Results.Number(row["error"]), 1e-9);
        Assert.Contains(
            $"{runs.Count(run => run[^1] == 0)} of the 24 runs died out",
            Command.Coevo("analyze", At("runs")).Output.Replace('\n', ' ')
        );
    }

    [Fact]
    public void The_figures_of_a_sweep_have_the_deaths()
    {
        string[] sweep =
        [
            "--seed",
            "1",
            "--generations",
            "300",
            "--replicates",
            "8",
            "--sweep",
            "width=5,50",
            "--out",
            At("runs"),
        ];
        string[] statuses = Command.Coevo(["run", "thermal-niches", .. sweep, "--json"]).Expect(0).Each<string>("status");
        string[] lines = File.ReadAllLines(At("runs/figures/sweep_mean_population.csv"));
        int column = Array.IndexOf(lines[0].Split(','), "extinct");

        Assert.Contains("extinct", statuses);
        Assert.Equal(
            statuses.Count(status => status == "extinct"),
            lines[1..].Sum(line => Results.Number(line.Split(',')[column]))
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void No_mean_of_the_cores_is_given_if_some_are_too_rich_to_solve()
    {
        string folder = Simulate("predator-prey seed=2 warmup=0 generations=2048 resource=2000000 founders=20");
        string text = Command.Coevo("analyze", folder).Expect(0).Output;

        Assert.Matches(@"\ncore richness +not enough data", text);
        Assert.Contains("too many to solve", text.Replace('\n', ' '));
    }

    [Fact]
    public void A_value_of_one_run_has_no_standard_error()
    {
        Command
            .Coevo(Specs.RunArguments("predator-prey seed=1 warmup=16384 generations=8192 replicates=3", At("runs")))
            .Expect(0);
        JsonNode web = Command.Coevo("web", At("runs"), "--community", "core", "--json").Expect(0).Json["webs"][0];

        Assert.Equal((1, 3), ((int)web["runs_behind"]["degree_correlation"], (int)web["runs_behind"]["connectance"]));
        Assert.NotNull(web["degree_correlation"]);
        Assert.Null(web["errors"]["degree_correlation"]);
        Assert.NotNull(web["errors"]["connectance"]);
    }
}

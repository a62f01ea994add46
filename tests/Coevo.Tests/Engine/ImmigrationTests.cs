using MathNet.Numerics.Distributions;

namespace Coevo.Tests.Engine;

public class ImmigrationTests : Scratch
{
    /// <summary>Nobody breeds, so each generation is just its immigrants.</summary>
    private const string Barren = "seed = 1\nwarmup = 0\nequations = 'birth[i] = 0'\n";

    [Theory]
    [InlineData(0.3)]
    [InlineData(40)]
    public void Their_number_is_Poisson_and_their_genomes_are_uniform(double rate)
    {
        Simulation simulation = RunSpec.Parse($"{Barren}immigration_rate = {rate}\ngenome_length = 40").CreateSimulation();
        List<long> counts = [];
        List<double> genomes = [];
        while (simulation.Generation < 10_000)
        {
            simulation.Advance(1);
            counts.Add(simulation.Population);
            genomes.AddRange(simulation.GetSpecies().Select(one => one.Genome / Math.Pow(2, 40)));
        }

        double Against(double mean) =>
            Statistics.ChiSquare(
                Enumerable.Range(0, 100).Select(k => ((double)counts.Count(n => n == k), counts.Count * Poisson.PMF(mean, k))),
                counts.Count
            );
        Statistics.Accept(Against(rate));
        Statistics.Reject(Against(rate + 0.1 * Math.Sqrt(rate)));
        Statistics.Accept(Statistics.AgainstIndependence(genomes.Chunk(2).Select(two => (two[0], two[^1]))));
    }

    [Fact]
    public void Each_patch_gets_its_own()
    {
        Simulation simulation = RunSpec.Parse($"{Barren}immigration_rate = 5\ngrid = '64x64'").CreateSimulation();
        simulation.Advance(2);
        double[] counts = [.. simulation.Patches.Select(patch => patch.Total)];

        Statistics.Accept(Statistics.TwoSided((counts.Average() - 5) / Math.Sqrt(5.0 / 4096)));
        Assert.InRange(counts.Average(count => (count - 5) * (count - 5)), 4.5, 5.5);
    }

    [Theory]
    [InlineData("mutualistic")]
    [InlineData("predator-prey")]
    [InlineData("functional-response")]
    [InlineData("adaptive-foraging grid=2x2 migration_rate=0.01")]
    [InlineData("tangled-nature")]
    [InlineData("gaia")]
    public void In_every_model_they_are_the_only_newcomers_without_mutation_and_a_resume_changes_none(string model)
    {
        string line = $"{model} seed=1 warmup=0 mutation_rate=0 founders=1 abundance_threshold=1 immigration_rate=2";
        string whole = Simulate($"{line} generations=100"),
            halves = Simulate($"{line} generations=37", "halves");
        Runner.Resume(halves, 100);

        AssertSameRun(whole, halves);
        Assert.InRange(Rows(whole, "species").Length / (model.Contains("grid") ? 4 : 1), 150, 250);
    }

    [Fact]
    public void They_refill_a_system_in_which_all_have_died()
    {
        string[] words = ["run", "predator-prey", "--seed", "1", "--warmup", "0", "--generations", "3000", "--json"];
        string[] plague = ["--event", "at=100, until=400, cull=1", "--event", "at=300, set.immigration_rate=1"];
        var run = Command.Coevo([.. words, .. plague, "--set", "immigration_rate=0.01", "--out", At("run")]).Expect(0).Run;
        Dictionary<string, double>[] series = Rows(At("run"), "series");

        Assert.Equal("complete", (string)run["status"]);
        Assert.Equal(0, series.First(row => row["generation"] > 200)["population"]);
        Assert.True(series[^1]["population"] > 1000);
        Assert.Equal(
            series.Average(row => row["population"]),
            Results.Value(Results.Analyze(At("run"))["mean_population"]),
            1e-6
        );
        Assert.Contains("Immigrants are left out", Command.Coevo("community", At("run")).Expect(0).Output.Replace('\n', ' '));
    }

    [Fact]
    public void A_run_that_is_always_empty_still_has_its_report_and_its_analysis()
    {
        Save("spec.toml", $"{Barren}immigration_rate = 1e-9\ngenerations = 2000");
        Command.Coevo("run", At("spec.toml"), "--out", At("run")).Expect(0);

        Assert.True(File.Exists(At("run/report.html")));
        Assert.Null(Results.Analyze(At("run"))["mean_population"]["value"]);
        Assert.Contains("Generation 2,000 has no snapshot", Command.Coevo("community", At("run")).Error);
    }
}

using System.Text.Json.Nodes;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Results;
using static Coevo.Tests.Statistics;

namespace Coevo.Tests.Ecology;

/// <summary>Each classic against the result that is known without Coevo.</summary>
[Trait("Tier", "Slow")]
public class ClassicTests : Scratch
{
    /// <summary>
    /// A sample of n has Σ θ / (θ + k) species, with θ = 2Jμ (Ewens 1972). Mutations back lower that by about 1%.
    /// </summary>
    [Fact]
    public void A_sample_of_the_neutral_model_has_the_richness_of_Ewens()
    {
        Simulation simulation = Specs.Of("neutral seed=1").CreateSimulation();
        simulation.Advance(5000);
        double SampleRichness()
        {
            simulation.Advance(200);
            double Missed(long others) =>
                others < 100
                    ? 0
                    : Math.Exp(
                        SpecialFunctions.BinomialLn((int)others, 100)
                            - SpecialFunctions.BinomialLn((int)simulation.Population, 100)
                    );
            return simulation.GetSpecies().Sum(one => 1 - Missed(simulation.Population - one.Population));
        }

        double mean = Enumerable.Range(0, 2000).Average(_ => SampleRichness());
        static double Ewens(double theta) => Enumerable.Range(0, 100).Sum(k => theta / (theta + k));

        Assert.Equal(17.7, Ewens(6), 0.05);
        Assert.Equal(1, mean / Ewens(6), 0.03);
        Assert.NotEqual(1, mean / Ewens(6 * 1.1), 0.03);
    }

    /// <summary>
    /// The shares are those of the cavity method for infinitely many species (Bunin 2017), and the pool here has 200.
    /// </summary>
    [Theory]
    [InlineData(0.5, 0.959)]
    [InlineData(0.75, 0.824)]
    [InlineData(1, 0.681)]
    [InlineData(1.2, 0.585)]
    public void In_random_competition_the_known_share_survives(double sigma, double share)
    {
        double Surviving(int seed)
        {
            Simulation simulation = Specs.Of($"random-competition seed={seed} sigma={sigma}").CreateSimulation();
            simulation.Advance(5000);
            return simulation.Richness / 200.0;
        }

        Assert.Equal(share, Enumerable.Range(1, 12).Average(Surviving), 0.03);
    }

    /// <summary>The values and their standard errors are from a separate implementation in numpy.</summary>
    [Theory]
    [InlineData(0.7, 300, 400, new[] { 0.525, 0.002, 0.0784, 0.0004, 1751, 2, 59.5, 0.2 })]
    [InlineData(0.7, 3000, 40, new[] { 0.002, 0.002, 0.627, 0.002, 2767, 4, 152.4, 0.6 })]
    [InlineData(1.5, 300, 400, new[] { 0.573, 0.002, 0.0692, 0.0003, 1688, 2, 55.4, 0.1 })]
    [InlineData(1.5, 3000, 40, new[] { 0.001, 0.001, 0.0898, 0.0008, 2001, 2, 68.5, 0.3 })]
    public void Branching_has_the_independent_values(double niche, int generation, int runs, double[] known)
    {
        IEnumerable<double> PValues(string settings) =>
            EndsOf(settings, generation, runs)
                .Select(
                    (ours, i) =>
                        TwoSided((ours.Mean() - known[2 * i]) / Math.Sqrt(ours.Variance() / runs + Math.Pow(known[2 * i + 1], 2)))
                );

        Assert.All(PValues($"niche={niche}"), Accept);
        Reject(PValues($"niche={niche} mutation_rate=0.013").Min());
    }

    [Fact]
    public void Branching_has_the_distributions_of_SLiM()
    {
        string slim = Command.Find("slim");
        Assert.SkipWhen(slim is null, "SLiM is not on the PATH");
        double[] Result(int seed) =>
            [
                .. Command
                    .Run([
                        slim,
                        "-l",
                        "0",
                        "-s",
                        $"{seed}",
                        "-d",
                        "NICHE=0.7",
                        "-d",
                        "GENERATIONS=3000",
                        "-d",
                        "BY_PHENOTYPE=T",
                        Path.Combine(Repository, "benchmarks", "branching.slim"),
                    ])
                    .Expect(0)
                    .Output.Split("result ")[1]
                    .Split(' ')
                    .Select(word => Number(word)),
            ];

        double[][] theirs = [.. Enumerable.Range(1, 24).Select(Result)];
        IEnumerable<double> PValues(string settings) =>
            EndsOf(settings, 3000, 96).Select((ours, i) => SameDistribution(ours, [.. theirs.Select(run => run[i])]));

        Assert.All(PValues("niche=0.7"), Accept);
        Reject(PValues("niche=0.77").Min());
    }

    [Fact]
    public void Body_sizes_evolve_into_a_chain_of_three()
    {
        string run = Simulate("body-size seed=1");
        JsonNode core = Command
            .Coevo("web", run, "--at", "20000", "--community", "core", "--least-share", "0.3", "--json", "--no-report")
            .Expect(0)
            .Json["webs"][0];

        Assert.Equal(
            [2.0, 4, 6],
            Export(run, "morphs").Where(row => row["generation"] == "20000").Select(row => Number(row["x"])),
            (a, b) => Math.Abs(a - b) < 0.3
        );
        Assert.Equal(4900, Rows(run, "series").TakeLast(2000).Average(row => row["population"]), 150.0);
        Assert.Equal([1.0, 2, 3], core["trophic_levels"].AsObject().OrderBy(one => one.Key).Select(one => (double)one.Value));
    }

    [Fact]
    public void Shared_resources_are_used_as_they_are_supplied_by_more_species_than_they_number()
    {
        Dictionary<string, double>[] series = Rows(Simulate("shared-resources seed=1"), "series")[^1000..];

        Assert.Equal(21_000, series.Average(row => row["population"]), 4 * Math.Sqrt(21_000.0 / 1000));
        Assert.All(Enumerable.Range(1, 6), r => Assert.Equal(1, series.Average(row => row[$"demand_{r}"]) / (1000 * r), 0.02));
        Assert.True(series.Average(row => row["diversity"]) > 12);
    }

    /// <summary>Gives the mean of x, its deviation, the individuals and the richness, each for all runs.</summary>
    private static double[][] EndsOf(string settings, int generation, int runs)
    {
        RunSpec spec = Specs.Of($"branching seed=1 {settings}");
        double[] EndOf(int seed)
        {
            Simulation simulation = spec.CreateSimulation((ulong)seed);
            simulation.Advance(generation);
            return [.. simulation.Take(spec.CreateColumns())[..2], simulation.Population, simulation.Richness];
        }

        double[][] ends = [.. Enumerable.Range(1, runs).Select(EndOf)];
        return [.. Enumerable.Range(0, 4).Select(i => ends.Select(end => end[i]).ToArray())];
    }
}

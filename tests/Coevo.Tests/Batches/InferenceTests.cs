using System.Text.Json.Nodes;
using static Coevo.Tests.Results;
using static Coevo.Tests.Statistics;

namespace Coevo.Tests.Batches;

/// <summary>The neutral model has an exact posterior, from the sampling formula of Ewens (1972).</summary>
[Trait("Tier", "Slow")]
public class InferenceTests(InferenceTests.Simulations simulations) : Scratch, IClassFixture<InferenceTests.Simulations>
{
    private const string Prior = "mutation_rate=loguniform(3e-4, 3e-2)";

    /// <summary>A small community forgets its start sooner, and this prior gives it the same θ.</summary>
    private const string Small = "--set J=200 --generations 1000 --draw mutation_rate=loguniform(1.5e-3,0.15)";

    [Theory]
    [InlineData(1.5, 100)]
    [InlineData(6, 50)]
    [InlineData(6, 100)]
    [InlineData(6, 300)]
    [InlineData(20, 100)]
    [InlineData(45, 200)]
    public void The_posterior_of_the_neutral_model_is_that_of_Ewens(double theta, int size)
    {
        long[] counts = EwensSample(theta, size, new Random(1));
        JsonNode fitted = Infer(counts, simulations.Neutral).Json["models"]![0]!["parameters"]!["mutation_rate"]!;
        double[] Errors(int individuals) =>
            [
                .. ExactQuantiles(counts.Length, size, individuals)
                    .Zip(["low", "median", "high"], (exact, name) => Math.Abs((double)fitted[name]! / exact - 1)),
            ];
        static bool Agree(double[] errors) => errors is [< 0.3, < 0.2, < 0.3];

        Assert.True(Agree(Errors(1000)), string.Join(' ', Errors(1000)));
        Assert.False(Agree(Errors(2000)), "θ = 4Jμ must not pass");
        Assert.True((bool)fitted["informed"]!);
    }

    [Fact]
    public void Intervals_cover_the_truth_of_other_simulations_and_a_wrong_sign_is_caught()
    {
        // With few runs the neighbours lie far apart, and the adjustment has much to do.
        var reference = new SampledBatch(
            BatchFolder.Open(Batch($"neutral {Small} --runs 700 --seed 1", "reference")),
            50,
            CallOptions.None
        );
        var truths = new SampledBatch(
            BatchFolder.Open(Batch($"neutral {Small} --runs 1000 --seed 2", "truths")),
            50,
            CallOptions.None
        );
        SimulatedKey key = reference.Keys.Single().Key;
        SimulatedKey truth = truths.Keys.Single().Key;
        double PValue(int sign)
        {
            int covered = Enumerable
                .Range(0, truths.Runs)
                .Count(i =>
                {
                    Observation data = truths.Samples.AsData(i);
                    Neighbour[] nearest = reference.Samples.NearestTo(data);
                    double[] shifts = [.. Posterior.Shifts(key, reference.Samples, data, nearest).Select(shift => sign * shift)];
                    return new Posterior(key, nearest, shifts).Covers(truth.ValueIn(i));
                });
            return OfCoverage((double)covered / truths.Runs, truths.Runs);
        }

        Accept(PValue(1));
        Reject(PValue(-1));

        JsonNode model = Infer(EwensSample(6, 100, new Random(1)), simulations.Neutral).Json["models"]![0]!;
        Accept(OfCoverage((double)model["parameters"]!["mutation_rate"]!["coverage"]!, 400));
    }

    [Fact]
    public void Runs_that_died_out_count_against_their_model_and_their_parameters()
    {
        // It is the neutral model if `lives` is above 2/3, and otherwise dies at once.
        string text = Examples.Find("neutral").Replace("= J / N", "= if(lives > 2 / 3, J / N, 0)", StringComparison.Ordinal);
        string frail = Batch(
            $"{Save("frail.toml", $"{text}\nlives = 1")} {Small} --draw lives=uniform(0,1) --runs 3000 --seed 2",
            "frail"
        );
        string neutral = Batch($"neutral {Small} --runs 1000 --seed 1", "neutral");
        long[] counts = EwensSample(6, 50, new Random(1));
        JsonNode model = Infer(counts, frail, neutral).Json["models"]![0]!;
        Assert.InRange((double)model["parameters"]!["lives"]!["low"]!, 0.65, 0.72);
        Assert.Equal(1000, (int)model["samples"]!, tolerance: 2.0);

        // Its probability is 1/4 if the two have equally many of the neighbours, whose weights are worth some 225 equal ones.
        static double PValue(double probability) =>
            TwoSided((3 * probability / (1 + 2 * probability) - 0.5) / Math.Sqrt(0.25 / 225));
        Accept(PValue((double)model["probability"]!));

        SimulatedSamples[] survivors = [SamplesOf(frail), SamplesOf(neutral)];
        Reject(PValue(new ModelChoice(survivors, [.. survivors.Select(one => one.Count)]).Probabilities(DataOf(counts))[0]));
    }

    [Fact]
    public void Two_identical_models_get_one_half_each_whatever_their_numbers_of_runs()
    {
        string one = Batch($"neutral {Small} --runs 1000 --seed 1", "one");
        long[] counts = EwensSample(6, 50, new Random(1));
        string other = Batch($"neutral {Small} --runs 2500 --seed 2", "other");
        Outcome outcome = Infer(counts, one, other);

        // Two of seven neighbours belong to the first, and together they are worth some 225 equal ones.
        static double PValue(double probability) => TwoSided((probability - 0.5) / Math.Sqrt(49.0 / 160 / 225));
        Accept(PValue((double)outcome.Json["models"]![0]!["probability"]!));
        Reject(PValue(new ModelChoice([SamplesOf(one), SamplesOf(other)], [1, 1]).Probabilities(DataOf(counts))[0]));
        Assert.Equal(0.5, outcome.Json["models"]!.AsArray().Average(model => (double)model!["recognised"]!), tolerance: 0.1);
        Assert.Contains("hardly tell the models apart", outcome.Error);

        Assert.All(Infer(counts, one, CopyOf(one)).Json["models"]!.AsArray(), model =>
            Assert.Equal((0.5, 0.5), ((double)model!["probability"]!, (double)model["recognised"]!))
        );
    }

    [Fact]
    public void The_right_model_is_chosen_and_data_from_neither_are_a_misfit()
    {
        string other = Batch(
            "mutualistic --draw mutation_rate=loguniform(3e-4,3e-2) --warmup 0 --generations 1000 --runs 1000 --seed 1",
            "other"
        );
        JsonNode right = Infer(EwensSample(10, 200, new Random(1)), other, simulations.Neutral).Json["models"]![1]!;
        Assert.InRange((double)right["probability"]!, 0.95, 1);
        Assert.InRange((double)right["recognised"]!, 0.8, 1);
        Assert.True((bool)right["fits"]!);

        foreach (
            long[] counts in (long[][])
                [
                    [.. Enumerable.Repeat(10L, 20)],
                    [150, .. Enumerable.Repeat(1L, 50)],
                ]
        )
        {
            Outcome outcome = Infer(counts, other, simulations.Neutral);
            Assert.All(outcome.Json["models"]!.AsArray(), model => Assert.InRange((double)model!["fit_p"]!, 0, 0.01));
            Assert.Contains("No model fits", outcome.Error);
        }
    }

    [Fact]
    public void Data_of_the_model_itself_are_rarely_called_a_misfit()
    {
        var batch = new SampledBatch(BatchFolder.Open(simulations.Neutral), 60, CallOptions.None);
        var random = new Random(1);
        double[] FitsOf(int size) =>
            [
                .. Enumerable
                    .Range(0, 30)
                    .Select(_ => EwensSample(0.6 * Math.Pow(100, random.NextDouble()), size, random))
                    .Select(counts => new FittedModel(batch, DataOf(counts), CallOptions.None).FitP!.Value),
            ];
        static double PValue(double[] fits) => TwoSided((fits.Average() - 0.5) / Math.Sqrt(1.0 / 12 / fits.Length));

        double[] fits = FitsOf(60);
        Accept(PValue(fits));
        Assert.InRange(fits.Count(fit => fit < 0.05), 0, 6);

        // The planted fault is a sample of another size than the simulated ones.
        Reject(PValue(FitsOf(2000)));
    }

    [Fact]
    public void It_says_of_which_keys_the_data_tell_nothing_and_writes_its_page_again()
    {
        const string Idle = "--draw founder_size=uniform(50,300) --draw mutation=choice(one-bit,per-gene)";
        string batch = Batch($"neutral {Small} {Idle} --runs 1500 --seed 1", "idle");
        long[] counts = EwensSample(6, 80, new Random(1));
        Outcome outcome = Infer(counts, batch);
        Assert.Contains("next to nothing about founder_size", outcome.Error);
        Assert.DoesNotContain("about mutation_rate", outcome.Error);
        JsonNode keys = outcome.Json["models"]![0]!["parameters"]!;
        Assert.Equal(0.5, (double)keys["mutation"]!["shares"]!["one-bit"]!, tolerance: 0.15);
        Assert.Null(keys["mutation"]!["median"]);

        double[] drawn =
        [
            .. RowsOf(File.ReadAllText(At("page/posterior.csv"))).Select(row => Number(row["mutation_rate"])).Order(),
        ];
        Assert.Equal(1000, drawn.Length);
        Assert.Equal(1, drawn[500] / (double)keys["mutation_rate"]!["median"]!, tolerance: 0.03);
        Assert.All(drawn, one => Assert.InRange(one, 1.5e-3, 0.15));
        ILookup<string, double> curves = RowsOf(File.ReadAllText(At("page/figures/rank_abundance.csv")))
            .ToLookup(row => row["curve"], row => Number(row["individuals"]));
        Assert.Equal(counts.OrderDescending().Select(count => (double)count), curves["data"]);
        Assert.Equal(41, curves.Count(curve => curve.Sum() == 80));
        Assert.Equal(
            ["prior", "posterior"],
            RowsOf(File.ReadAllText(At("page/figures/posterior_mutation_rate.csv"))).Select(row => row["curve"]).Distinct()
        );

        string[] written = Contents(At("page"));
        Assert.Equal(outcome.Output, Infer(counts, batch).Output);
        Assert.Equal(written, Contents(At("page")));
    }

    private static Observation DataOf(long[] counts) => new(SampleSummary.Of(counts).Point);

    private static SimulatedSamples SamplesOf(string batch) =>
        new SampledBatch(BatchFolder.Open(batch), 50, CallOptions.None).Samples;

    private static double OfCoverage(double share, int trials) => TwoSided((share - 0.9) / Math.Sqrt(0.09 / trials));

    /// <summary>Hoppe's urn, in which each further individual is a new species or a copy of an earlier one.</summary>
    private static long[] EwensSample(double theta, int size, Random random)
    {
        List<int> species = [];
        for (int k = 0; k < size; k++)
        {
            species.Add(random.NextDouble() < theta / (theta + k) ? k : species[random.Next(k)]);
        }

        return [.. species.CountBy(one => one).Select(one => (long)one.Value)];
    }

    /// <summary>The quantiles 5%, 50% and 95% of the mutation rate, with θ = 2Jμ.</summary>
    private static double[] ExactQuantiles(int richness, int size, int individuals)
    {
        double[] rates = [.. Enumerable.Range(0, 4000).Select(i => 3e-4 * Math.Pow(100, (i + 0.5) / 4000))];
        double[] logs = Array.ConvertAll(rates, rate =>
            richness * Math.Log(2 * individuals * rate) - Enumerable.Range(0, size).Sum(k => Math.Log(2 * individuals * rate + k))
        );
        double largest = logs.Max();
        double sum = 0;
        double[] below = Array.ConvertAll(logs, log => sum += Math.Exp(log - largest));
        return Array.ConvertAll((double[])[0.05, 0.5, 0.95], share => rates[Array.FindIndex(below, one => one >= share * sum)]);
    }

    private string Batch(string line, string name)
    {
        Command.Coevo(["batch", .. line.Split(' '), "--set", "sample_every=1000", "--no-report", "--out", At(name)]).Expect(0);
        return At(name);
    }

    private Outcome Infer(long[] counts, params string[] batches) =>
        Command
            .Coevo(["infer", Save("counts.txt", string.Join('\n', counts)), .. batches, "--json", "--out", At("page")])
            .Expect(0);

    public sealed class Simulations : Scratch
    {
        /// <summary>The slowest of them forgets its start at a rate of (1 + θ) / J, which is six times within the run.</summary>
        public string Neutral =>
            field ??= (
                (BatchResult)
                    new BatchRequest("neutral")
                    {
                        Draw = [Prior],
                        Runs = 6000,
                        Seed = 1,
                        Generations = 4000,
                        Set = ["sample_every=4000"],
                        Out = At("neutral"),
                    }.Run()
            ).Folder;
    }
}

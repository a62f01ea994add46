using System.Numerics;
using System.Text.Json.Nodes;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static Coevo.Tests.Results;

namespace Coevo.Tests.Experiments;

/// <summary>The null landscapes, and coevo landscape.</summary>
public class PoolTests : Scratch
{
    /// <summary>Any sum of one term for I XOR J and one for the second index cancels around such a rectangle.</summary>
    [Theory]
    [InlineData("xor-sum", 0)]
    [InlineData("xor-shifted", 1)]
    public void Elements_are_sums_of_the_two_entries_that_the_equations_name(string kind, int shift)
    {
        double Residue(string name)
        {
            Landscape landscape = Specs.Of($"mutualistic seed=1 landscape={name}").Landscape;
            double Element(int difference, int index)
            {
                int column = shift == 0 ? index : (index - difference) / 2 - 1;
                return landscape.Interaction((ulong)(column ^ difference), (ulong)column);
            }

            return Enumerable
                .Range(1, 200)
                .Max(i =>
                    Math.Abs(
                        Element(2 * i, 2000) - Element(6 * i, 2000) - Element(2 * i, 3000 + 4 * i) + Element(6 * i, 3000 + 4 * i)
                    )
                );
        }

        Assert.InRange(Residue(kind), 0, 2e-7);
        Assert.True(Residue(shift == 0 ? "xor-shifted" : "xor-sum") > 0.5);
    }

    /// <summary>Half the variance is shared if only I changes, and half if I and J change alike.</summary>
    [Theory]
    [InlineData("independent", 0, 0)]
    [InlineData("xor-sum", 0.5, 0.5)]
    [Trait("Tier", "Slow")]
    public void Correlations_follow_the_exact_curve(string kind, double ofColumn, double ofDifference)
    {
        const int Length = 16;
        JsonNode result = Survey($"mutualistic landscape={kind} genome_length={Length}", "--communities", "0")["interaction"]!;
        double Fit(double column) =>
            1
            - ChiSquared.CDF(
                2 * Length,
                result["correlations"]!
                    .AsArray()
                    .Sum(point =>
                    {
                        int distance = (int)point!["distance"];
                        double shared =
                            column * SpecialFunctions.Binomial(Length, distance)
                            + (distance % 2 == 0 ? ofDifference * SpecialFunctions.Binomial(Length, distance / 2) : 0);
                        return Math.Pow(
                            (Value(point) - shared / SpecialFunctions.Binomial(2 * Length, distance)) / (double)point["error"],
                            2
                        );
                    })
            );

        Statistics.Accept(Fit(ofColumn));
        Statistics.Reject(Fit(ofColumn + 0.1));
    }

    [Fact]
    public void Every_sampled_word_depends_on_the_seed_and_no_genome_is_in_all_random_communities()
    {
        ulong[] words =
        [
            .. from seed in Enumerable.Range(0, 4)
            from stream in Enumerable.Range(0, 4)
            let random = new GenomeSampler(64, (ulong)seed, (ulong)stream)
            from _ in Enumerable.Range(0, 4)
            select random.Word(),
        ];
        RandomCommunity[] communities = new LandscapeResult(Specs.Of("mutualistic seed=1"), 20).Communities;

        Assert.Distinct(words);
        Assert.InRange(
            communities.SelectMany(one => one.Portrait.Species).CountBy(one => one.Genome).Max(one => one.Value),
            1,
            2
        );
    }

    [Fact]
    public void Sampled_correlations_equal_those_over_all_pairs_of_a_small_pool()
    {
        const string Line = "predator-prey seed=2 landscape=xor-shifted genome_length=4 connectance=0.7 producer_fraction=0.4";
        Landscape landscape = Specs.Of(Line).Landscape;
        JsonNode result = Survey(Line, "--communities", "0");
        void Compare(string name, (int Key, double Value)[] all)
        {
            foreach (JsonNode point in result[name]!["correlations"]!.AsArray())
            {
                var pairs = all.SelectMany(
                        one => all.Where(other => BitOperations.PopCount((uint)(one.Key ^ other.Key)) == (int)point["distance"]),
                        (one, other) => (one, other)
                    )
                    .ToArray();
                double exact = Correlation.Pearson(pairs.Select(pair => pair.one.Value), pairs.Select(pair => pair.other.Value));
                Statistics.Accept(Statistics.TwoSided((Value(point) - exact) / (double)point["error"]));
            }

            Statistics.Accept(
                Statistics.TwoSided(
                    (Value(result[name]!["mean"]) - all.Where(one => one.Value != 0).Average(one => one.Value))
                        / (double)result[name]!["mean"]!["error"]
                )
            );
        }

        Compare(
            "interaction",
            [
                .. Enumerable
                    .Range(0, 256)
                    .Where(key => key / 16 != key % 16)
                    .Select(key => (key, landscape.Interaction((ulong)key / 16, (ulong)key % 16))),
            ]
        );
        Compare("coupling", [.. Enumerable.Range(0, 16).Select(key => (key, landscape.TraitsOf((ulong)key).Coupling))]);
        Compare("cost", [.. Enumerable.Range(0, 16).Select(key => (key, landscape.TraitsOf((ulong)key).Cost))]);
    }

    [Theory]
    [InlineData("xor-sum", true)]
    [InlineData("xor-shifted", true)]
    [InlineData("independent", false)]
    [Trait("Tier", "Slow")]
    public void The_xor_landscapes_are_triangular(string kind, bool triangular)
    {
        JsonNode result = Survey(
            $"mutualistic landscape={kind} genome_length=30 interaction_limit=2 connectance=0.5",
            "--communities",
            "0"
        )["interaction"]!;
        double count = Value(result["share"]) * PoolQuantity.Draws;
        double p = Statistics.ChiSquare(
            result["distribution"]!
                .AsArray()
                .Select(bin => (0.1 * count * (double)bin!["density"], 0.1 * count * (2 - Math.Abs(Value(bin))) / 4)),
            count
        );
        Assert.Equal(triangular, p > Statistics.FalseAlarm);
        Assert.Equal(0.5, Value(result["share"]), 0.003);
    }

    [Theory]
    [InlineData("mutualistic genome_length=9")]
    [InlineData("predator-prey genome_length=10")]
    [InlineData("functional-response genome_length=10")]
    [Trait("Tier", "Slow")]
    public void Random_communities_have_the_fixed_point_and_invaders_that_community_finds(string line)
    {
        JsonNode means = Survey($"{line} seed=3", "--communities", "6", "--out", At("pool"))["random_communities"]!;
        Assert.Contains("its table is the file", Command.Coevo("export", At("pool"), "random_communities").Expect(2).Error);
        Dictionary<string, string>[] rows = Results.RowsOf(File.ReadAllText(At("pool/random_communities.csv")));
        Assert.Equal(6, rows.DistinctBy(row => row["species"]).Count());
        Assert.Equal(rows.Average(row => Number(row["richness"])), Value(means["richness"]), 1e-12);
        foreach (Dictionary<string, string> row in rows)
        {
            IEnumerable<Species> species = row["species"]
                .Split(' ')
                .Zip(row["fixed_point"].Split(' '), (genome, n) => new Species(ulong.Parse(genome, null), (long)Number(n) + 1));
            JsonNode community = Command
                .Coevo("community", Save("one.toml", Specs.Of($"{line} seed=3", species).ToToml()), "--json")
                .Expect(0)
                .Json;
            JsonArray zone = community["protection_zone"]!.AsArray();
            Assert.True((bool)community["feasible"]);
            Assert.Equal((double?)community["theta"] ?? 0, row["theta"] == "" ? 0 : Number(row["theta"]), 1e-9);
            Assert.Equal((double)zone[0]!["invading_fraction"], Number(row["nearest_invading_fraction"]), 1e-12);
            Assert.Equal(
                zone.Sum(shell => (double)shell!["candidates"] * (double)shell["invading_fraction"])
                    / zone.Sum(shell => (double)shell!["candidates"]),
                Number(row["invading_fraction"]),
                1e-12
            );
        }
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_run_gives_its_own_pool_on_any_number_of_cores()
    {
        const string Line = "mutualistic seed=5 genome_length=6";
        string run = Simulate($"{Line} generations=1");
        Assert.Equal(
            Survey($"{Line} generations=1").ToJsonString(),
            Command
                .Run([Command.Executable, "landscape", run, "--json"], Root, "DOTNET_PROCESSOR_COUNT=1")
                .Expect(0)
                .Json.ToJsonString()
        );
        Assert.Equal(12, Export(run, "pool_correlations").Length);
    }

    [Theory]
    [InlineData("mutualistic genome_length=1", "2^1 species")]
    [InlineData("mutualistic landscape=neutral genome_length=5", "0% of their pairs")]
    [InlineData("predator-prey producer_fraction=0 genome_length=3", "None of 500 tries")]
    [InlineData("adaptive-foraging landscape=neutral genome_length=3", "0% of their pairs")]
    public void A_degenerate_pool_gets_a_plain_answer(string line, string words) =>
        Assert.Contains(words, Command.Coevo([.. Arguments(line), "--communities", "5", "--out", At("page")]).Expect(0).Output);

    [Theory]
    [InlineData("mutualistic", 2197.22)]
    [InlineData("predator-prey", 8000)]
    [InlineData("functional-response", 16000)]
    [InlineData("adaptive-foraging", 16000)]
    public void A_neutral_ecosystem_has_the_population_of_one_species(string model, double population)
    {
        string folder = Simulate($"{model} seed=1 landscape=neutral warmup=500 generations=3000");
        Assert.Equal(1, Value(Analyze(folder)["mean_population"]) / population, 0.005);
        Assert.Contains("--set landscape=neutral", File.ReadAllText(Coevo.Reports.Report.Write(folder)));
    }

    [Fact]
    public void A_complete_spec_takes_another_landscape_but_no_value_that_it_would_ignore()
    {
        string spec = Save("all.toml", Command.Coevo("models", "mutualistic").Output);
        Assert.DoesNotContain("connectance", RunSpec.Load(spec, "landscape=neutral").ToToml());
        Assert.DoesNotContain("interaction_shape", RunSpec.Load(spec, "landscape=XOR-sum").ToToml());
        Assert.Contains(
            "no effect in the neutral",
            Assert.Throws<BadInputException>(() => RunSpec.Load(spec, "landscape=neutral", "connectance=0.5")).Message
        );
        Assert.Contains("no pool", Command.Coevo("landscape", Save("web.toml", Specs.GrassCloverHare)).Expect(2).Error);
    }

    private static string[] Arguments(string line) =>
        ["landscape", line.Split(' ')[0], .. line.Split(' ').Skip(1).SelectMany(setting => new[] { "--set", setting })];

    private static JsonNode Survey(string line, params string[] options) =>
        Command.Coevo([.. Arguments(line), "--json", .. options]).Expect(0).Json;
}

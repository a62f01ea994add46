using System.Text.Json.Nodes;

namespace Coevo.Tests.Commands;

public class UserModelTests : Scratch
{
    private const string Pair = """
        model = "faulty"
        mutation_rate = 0
        warmup = 0
        sample_every = 1
        matrix = [[0, 0], [0, 0]]
        species = [{ name = "moss", population = 10 }, { name = "mite", population = 10 }]
        """;

    public UserModelTests() => TestModels.Register();

    /// <summary>The two round P differently, which changes about one draw in 10^14.</summary>
    [Fact]
    public void Mutualistic_as_a_users_model_gives_the_built_in_run_and_theory()
    {
        string builtIn = Simulate("mutualistic seed=1 generations=200000");
        Sample(Specs.RunArguments("model-a seed=1 generations=200000", At("own")));
        JsonNode exact = Command.Coevo("community", builtIn, "--json").Expect(0).Json,
            found = Sample("community", At("own"), "--json").Json;

        Assert.All(StoredRun.Open(builtIn).Tables, table => Assert.Equal(Csv(builtIn, table), Csv(At("own"), table)));
        Assert.Equal((double)exact["total"], (double)found["total"], 1e-6);
        Assert.Equal((double)exact["spectral_radius"], (double)found["spectral_radius"], 1e-7);
        Assert.InRange(File.ReadAllLines(Path.Combine(Repository, "samples", "MyModels", "ModelA.cs")).Length, 1, 39);
    }

    [Fact]
    public void A_model_on_the_feeding_pool_sees_its_traits_and_elements() =>
        Assert.Equal(
            Csv(Simulate("predator-prey seed=1 warmup=0 generations=5000 resource=900", "built-in"), "snapshots"),
            Csv(Simulate("own-feeding seed=1 warmup=0 generations=5000 resource=30 exponent=2"), "snapshots")
        );

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_resume_and_every_instruction_set_give_the_same_run()
    {
        Sample(Specs.RunArguments("with-resource seed=1 generations=5000 supply=700", At("whole")));
        Command
            .Run(
                [Command.Sample, .. Specs.RunArguments("with-resource seed=1 generations=1234 supply=700", At("broken"))],
                Root,
                "DOTNET_EnableHWIntrinsic=0"
            )
            .Expect(0);

        Assert.DoesNotContain("another build", Sample("resume", At("broken"), "--generations", "5000", "--no-report").Error);
        AssertSameRun(At("whole"), At("broken"));
    }

    /// <summary>A lone genome with k of L genes has (k R / L) / N - b (k / L)² - N / N0 = -ln 3.</summary>
    [Fact]
    public void A_scan_keeps_the_genomes_that_the_model_looks_at()
    {
        string spec = Save("lone.toml", "model = 'with-resource'\nseed = 1\n[[species]]\ngenome = 0b1111\npopulation = 100");
        double gain = Math.Log(3) - 0.5 * Math.Pow(4 / 13.0, 2);

        Assert.All(Sample("community", spec, "--scan", "supply=0,5000", "--json").Json["attractors"]!.AsArray(), one =>
            Assert.Equal(
                1000 * (gain + Math.Sqrt(gain * gain + 4 * 4 / 13.0 * (double)one["value"] / 2000)),
                (double)one["populations"]["15"],
                1e-6
            )
        );
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Without_its_code_a_run_opens_and_says_what_it_lacks()
    {
        string folder = CopyOf(Path.Combine(Repository, "tests", "Coevo.Tests", "StoredRuns", "user-model"));
        string[] before = Contents(folder);

        Assert.All(
            [
                ["resume", folder, "--generations", "900"],
                ["resume", Path.Combine(folder, "escape-540")],
                ["community", folder],
                ["escape", folder],
                ["run", Path.Combine(folder, "spec.toml"), "--out", At("again")],
            ],
            (string[] words) =>
                Assert.Contains("the class ResourceModel of the program my-models", Command.Coevo(words).Expect(2).Error)
        );
        Assert.Equal(before, Contents(folder));
        Assert.False(Path.Exists(At("again")));

        Assert.Equal(700, (double)Results.Analyze(folder, "--long-quiet", "32")["parameters"]!["supply"]);
        Assert.Equal(Sample("export", folder, "means").Output, Command.Coevo("export", folder, "means").Expect(0).Output);
        Assert.NotEmpty(Results.Export(folder, "exits"));
        Command.Coevo("report", folder, "--long-quiet", "32").Expect(0);
        string page = File.ReadAllText(Path.Combine(folder, "report.html"));
        Assert.All(["Fixed points are left out", "my-models run with-resource", "--set supply=700"], (string text) =>
            Assert.Contains(text, page)
        );

        Manifest manifest = StoredRun.Open(folder).Manifest;
        File.WriteAllBytes(
            Path.Combine(folder, "run.json"),
            (manifest with { Provenance = [manifest.Provenance[0] with { ModelBuild = "earlier" }] }).Encode()
        );
        Assert.Contains("another build", Sample("resume", folder, "--generations", "900").Error);
        Assert.Equal(900, StoredRun.Open(folder).Generations);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void A_sweep_of_its_parameter_opens_without_the_code_and_grows_with_it()
    {
        Command
            .Coevo(
                "run",
                "own-feeding",
                "--warmup",
                "0",
                "--generations",
                "500",
                "--sweep",
                "exponent=0.9,1",
                "--out",
                At("sweep")
            )
            .Expect(0);
        Outcome Plain(params string[] words) => Command.Run([Command.Executable, .. words]);

        Assert.StartsWith(
            "swept_exponent,quantity,exponent",
            Plain("export", At("sweep"), "exponents", "--where", "exponent=0.9").Expect(0).Output
        );
        Plain("report", At("sweep")).Expect(0);
        Assert.DoesNotContain("<b>Model B", File.ReadAllText(At("sweep/report.html")));
        Assert.Contains("own-feeding is not part of coevo", Plain("resume", At("sweep"), "--replicates", "2").Expect(2).Error);
        Assert.Equal(2, Plain("status", At("sweep"), "--json").Expect(0).Each<string>("status").Length);
        Assert.Equal(
            3,
            Command.Coevo("resume", At("sweep"), "--sweep", "exponent=0.8", "--json").Expect(0).Each<string>("status").Length
        );

        File.Delete(At("sweep/ensemble.json"));
        Assert.Equal(
            [0.8, 0.9, 1],
            Plain("analyze", At("sweep"), "--json").Expect(0).Json["groups"]!
                .AsArray()
                .Select(group => (double)group["swept"]["exponent"])
        );
    }

    [Fact]
    public void A_stored_spec_keeps_its_defaults_and_refuses_code_with_other_parameters()
    {
        string stored = Specs.Of("own-feeding seed=1").ToToml().Replace("\nresource = 2000", "\n#");

        Assert.Contains(
            "\nresource = 50 ",
            RunSpec.Parse(stored.Replace("defaults.resource = 2000", "defaults.resource = 50")).ToToml()
        );
        Assert.Contains(
            "(exponent, food) when this was stored, and is now based on predator-prey with the parameters (exponent, resource)",
            Assert
                .Throws<BadInputException>(RunSpec.Parse(stored.Replace("defaults.resource", "defaults.food")).CreateSimulation)
                .Message
        );
        Assert.Contains("move it above", Assert.Throws<BadInputException>(() => RunSpec.Parse($"{stored}resource = 5")).Message);
    }

    [Theory]
    [InlineData(1.5, "gave species mite the probability 1.5")]
    [InlineData(-1e-9, "gave species mite the probability -1E-09")]
    [InlineData(2, "gave species mite the probability NaN")]
    [InlineData(3, "gave species mite the probability NaN")]
    [InlineData(4, "threw IndexOutOfRangeException at TestModels.cs, line")]
    public void A_wrong_probability_stops_the_run_with_the_species_and_the_generation(double fault, string message)
    {
        string spec = Save("pair.toml", $"fault = {fault}\n{Pair}");

        Outcome outcome = Command.Coevo("run", spec, "--out", At("run"), "--json").Expect(1);

        Assert.Contains($"in generation 4 the model {message}", outcome.Error);
        Assert.Equal("failed", (string)outcome.Run["status"]);
        Assert.Equal([80, 320, 1280], Rows(At("run"), "series").Select(row => row["population"]));
        Assert.True(File.Exists(At("run/report.html")));
        Assert.Contains(message, Command.Coevo("community", spec).Expect(1).Error);
        Assert.Contains(message, Command.Coevo("community", spec, "--scan", "fecundity=3,4").Expect(1).Error);
    }

    [Theory]
    [InlineData(typeof(string), "derives from UserModel")]
    [InlineData(typeof(Nameless), "[ModelInfo]")]
    [InlineData(typeof(Pathlike), "small letters, digits and hyphens")]
    [InlineData(typeof(Baseless), "not on 'model-b'")]
    [InlineData(typeof(Twin), "there is a model faulty already")]
    [InlineData(typeof(Clashing), "cannot be called 'mutation_rate'")]
    [InlineData(typeof(Counting), "public double Steps { get; init; }")]
    [InlineData(typeof(OutOfRange), "share must be a number from 0 to 1, not '2'")]
    public void A_wrong_declaration_is_explained(Type model, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => UserModels.Register(model)).Message);

    private static Outcome Sample(params string[] words) => Command.Run([Command.Sample, .. words]).Expect(0);

    private class Nameless : UserModel
    {
        protected override void Evaluate(Residents residents, Span<double> probabilities) => probabilities.Clear();
    }

    [ModelInfo("../up", "")]
    private sealed class Pathlike : Nameless;

    [ModelInfo("baseless", "", BasedOn = "model-b")]
    private sealed class Baseless : Nameless;

    [ModelInfo("faulty", "")]
    private sealed class Twin : Nameless;

    [ModelInfo("clashing", "")]
    private sealed class Clashing : Nameless
    {
        [Parameter("")]
        public double MutationRate { get; init; }
    }

    [ModelInfo("counting", "")]
    private sealed class Counting : Nameless
    {
        [Parameter("")]
        public int Steps { get; init; }
    }

    [ModelInfo("out-of-range", "")]
    private sealed class OutOfRange : Nameless
    {
        [Parameter("", Least = 0, Most = 1)]
        public double Share { get; init; } = 2;
    }
}

using System.Text.Json.Nodes;

namespace Coevo.Tests.Commands;

public class OutputTests : Scratch
{
    [Fact]
    public void Run_resume_and_status_print_the_same_json()
    {
        Outcome outcome = Command
            .Coevo(
                "run",
                "Predator-Prey",
                "--generations",
                "1e3",
                "--warmup",
                "2^6",
                "--seed",
                "7",
                "--landscape-seed",
                "8",
                "--set",
                "resource=1500",
                "--no-report",
                "--json",
                "--out",
                At("run")
            )
            .Expect(0);
        JsonNode run = outcome.Run;

        Assert.Equal(
            (At("run"), "predator-prey", "complete"),
            ((string)run["folder"], (string)run["model"], (string)run["status"])
        );
        Assert.Equal(
            (7, 8, 1000, 1064),
            ((int)run["seed"], (int)run["landscape_seed"], (int)run["generations"], (int)run["last_generation"])
        );
        Assert.Equal((1500, null), ((int)run["parameters"]["resource"], run["parameters"]["carrying_capacity"]));
        Assert.All(["mean_population", "mean_diversity", "mean_richness", "generations_per_second"], name =>
            Assert.True((double)run[name] > 1)
        );
        Assert.Equal(Simd.InstructionSet, (string)run["kernel"]);
        Assert.Matches("^[0-9a-f]{16}$", (string)run["state_hash"]);
        Assert.Equal(outcome.Output, Command.Coevo("status", At("run"), "--json").Expect(0).Output);
        Assert.Equal(outcome.Output, Command.Coevo("resume", At("run"), "--json").Expect(0).Output);
    }

    [Fact]
    public void The_stored_spec_repeats_a_run_with_a_drawn_seed()
    {
        Command.Coevo("run", "mutualistic", "--generations", "500", "--out", At("first")).Expect(0);
        Command.Coevo("run", At("first/spec.toml"), "--out", At("second")).Expect(0);
        AssertSameRun(At("first"), At("second"));
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void The_summary_is_plain_text_in_any_locale_and_no_folder_is_overwritten()
    {
        string[] words = [Command.Executable, "run", "mutualistic", "--seed", "1", "--generations", "2000"];
        Outcome first = Command.Run(words, Root, "LC_ALL=de_DE.UTF-8").Expect(0);
        Assert.StartsWith("mutualistic, seed 1: complete.\nRecorded 2,000 generations after a warm-up of 4,096.\n", first.Output);
        Assert.Matches(@"diversity +\d\.\d\d", first.Output);
        Assert.StartsWith("runs/mutualistic-1: generation 0 of 6,096 (0%)", first.Error);
        Assert.DoesNotContain('\e', first.Output + first.Error);
        Assert.Contains("Stored in runs/mutualistic-1-2\n", Command.Run(words, Root).Expect(0).Output);
    }

    [Fact]
    public void Total_extinction_is_a_result()
    {
        JsonNode run = Command.Coevo(Specs.RunArguments("mutualistic seed=1 fecundity=1", At("run"))).Expect(0).Run;
        Assert.Equal(("extinct", 0, null), ((string)run["status"], (int)run["generations"], run["mean_population"]));
        Assert.Contains(
            "The last species died out in generation",
            Command.Coevo("resume", At("run"), "--generations", "2^21").Expect(0).Output
        );
        Assert.Equal(
            "generation,population,richness,diversity,extinctions,extinction_size,largest_extinction_size\n",
            Command.Coevo("export", At("run"), "Series").Expect(0).Output
        );
    }

    [Theory]
    [InlineData("predator-prey fecundity=8 mutation_rate=0", "individuals")]
    [InlineData("mutualistic genome_length=40 carrying_capacity=inf mutation_rate=0.1", "resident species")]
    public void A_limit_stops_the_run_with_its_data_intact(string line, string limit)
    {
        Outcome outcome = Command.Coevo(Specs.RunArguments($"{line} seed=1 warmup=0 sample_every=1", At("run"))).Expect(1);
        Assert.Matches($"generation [0-9]+ would pass the limit of [0-9,]+ {limit}", outcome.Error);
        Assert.Equal("failed", (string)outcome.Run["status"]);

        long generations = (long)outcome.Run["generations"];
        Runner.Start(Specs.Of($"{line} seed=1 warmup=0 sample_every=1 generations={generations}"), At("just before"));
        Assert.All(StoredRun.Open(At("just before")).Tables, table =>
            Assert.Equal(Csv(At("just before"), table), Csv(At("run"), table))
        );
        Assert.Equal(outcome.Output, Command.Coevo("resume", At("run"), "--json").Expect(1).Output);
    }

    [Fact]
    public void Status_and_resume_take_a_folder_of_runs()
    {
        Runner.Start(Specs.Of("mutualistic generations=100"), At("a"));
        Runner.Start(Specs.Of("mutualistic generations=100"), At("b"), new CallOptions { Stop = new CancellationToken(true) });
        Assert.Matches(
            @"a +mutualistic +complete +100 +100 .*\n.*b +mutualistic +interrupted +0 +100 +- ",
            Command.Coevo("status", Root).Expect(0).Output
        );
        Assert.Equal(
            ["complete", "complete"],
            JsonNode
                .Parse(Command.Coevo("resume", Root, "--json").Expect(0).Output)["runs"]
                .AsArray()
                .Select(run => (string)run["status"])
        );

        File.Delete(At("b/run.json"));
        Assert.Contains(At("b/run.json"), Command.Coevo("status", Root).Expect(2).Error);
    }

    [Fact]
    public void Help_lists_the_commands_and_models_lists_the_models()
    {
        Assert.All(["run", "resume", "status", "export", "community", "theory", "models"], name =>
        {
            Assert.Contains($"\n  {name} ", Command.Coevo().Expect(0).Output);
            Assert.Contains("Usage:", Command.Coevo(name, "--help").Expect(0).Output);
        });
        Assert.All(Specs.Models, model => Assert.Contains(model.Data, Command.Coevo("models").Expect(0).Output));

        // Other tests register models in this process.
        Assert.Equal(6, Command.Run([Command.Executable, "models", "--json"]).Expect(0).Json["models"].AsArray().Count);
    }

    /// <summary>Were its rows kept, this series alone would take 235 MB.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void Memory_does_not_grow_with_length()
    {
        string[] arguments = Specs.RunArguments("mutualistic seed=1 generations=2^22 sample_every=1", At("run"));
        Command.Run([Command.Executable, .. arguments], Root, "DOTNET_GCHeapHardLimit=0x6000000").Expect(0);
    }

    [Theory]
    [InlineData("mutualistic")]
    [InlineData("predator-prey")]
    [InlineData("functional-response")]
    [InlineData("adaptive-foraging founders=500")]
    [Trait("Tier", "Slow")]
    public void Two_to_the_25_generations_would_take_under_250_MB(string line)
    {
        Assert.Equal(RunStatus.Complete, Runner.Start(Specs.Of($"{line} seed=1 warmup=0 generations=2^16"), At("run")).Status);
        long Bytes(string start) =>
            FilesIn(At("run"))
                .Where(file => file.StartsWith(start, StringComparison.Ordinal))
                .Sum(file => new FileInfo(At($"run/{file}")).Length);

        // The list of communities has a limit, and the checkpoint at most a byte for each genome.
        long listed = Bytes("communities") * Math.Min(512, 1 + (1 << 22) / Rows(At("run"), "communities").Length);
        Assert.InRange(((Bytes("") - Bytes("communities") - Bytes("checkpoint")) << 9) + listed + (1 << 22), 1, 250_000_000);
    }
}

using System.Text.Json.Nodes;

namespace Coevo.Tests.Ensembles;

/// <summary>Planning, running, extending and stopping ensembles on one machine.</summary>
public class EnsembleTests : Scratch
{
    private const string Short = "run mutualistic --seed 7 --warmup 100 --generations 2000";
    private const string Grid = $"{Short} --replicates 2 --sweep mutation_rate=0.001,0.002 --sweep carrying_capacity=500,900";

    [Fact]
    public void Runs_depend_on_neither_the_jobs_nor_the_rest_of_the_grid()
    {
        Outcome one = Coevo($"{Grid} --jobs 1", "one");
        Assert.Equal(8, one.Each<long>("seed").Distinct().Count());
        Assert.Equal(8, one.Each<long>("landscape_seed").Distinct().Count());
        Assert.Equal([1, 2, 1, 2, 1, 2, 1, 2], one.Each<int>("replicate"));
        Coevo($"{Short} --replicates 3 --sweep carrying_capacity=9e2,700,500 --sweep MUTATION_RATE=2e-3,1e-3 --jobs 5", "more");
        AssertSameRuns(At("one"), At("more"), 8);

        // Stored ensembles rely on this value.
        Assert.Equal(5694618814304845, one.Each<long>("seed")[0]);
        Assert.Equal(
            one.Each<string>("state_hash")[6..],
            Coevo($"{Short} --replicates 2 --set mutation_rate=0.002 --set carrying_capacity=900 --set sample_every=5", "set")
                .Each<string>("state_hash")
        );
        Assert.Equal(
            one.Each<string>("state_hash")[..1],
            Coevo(
                    "run mutualistic --warmup 100 --generations 2000 --set carrying_capacity=500 --seed "
                        + $"{one.Each<long>("seed")[0]}",
                    "alone"
                )
                .Each<string>("state_hash")
        );
        Assert.Empty(
            Coevo(Grid.Replace("seed 7", "seed 8", StringComparison.Ordinal), "other")
                .Each<long>("seed")
                .Intersect(one.Each<long>("seed"))
        );
    }

    [Fact]
    public void A_landscape_seed_holds_for_all_replicates()
    {
        Outcome outcome = Coevo($"{Short} --replicates 3 --landscape-seed 5", "fixed");
        Assert.Equal([5L, 5, 5], outcome.Each<long>("landscape_seed"));
        Assert.Equal(3, outcome.Each<string>("state_hash").Distinct().Count());
    }

    [Theory]
    [InlineData("replicates = 2\n[sweep]\nmutation_rate = [1e-3, 0.002]\ncarrying_capacity = [500, 900]\n")]
    [InlineData("Replicates = 2\r\n\r\n[Sweep]\r\nMutation_Rate = [.001, \"0.002\",]\r\ncarrying_capacity = [5e2, 900]\r\n")]
    [InlineData(
        "replicates = 2\nmutation_rate = 0.5\nsweep = { mutation_rate = [0.001, 0.002], carrying_capacity = [500, 900] }\n"
    )]
    [InlineData("sweep.mutation_rate = [0.001, 0.002]\nsweep.carrying_capacity = [500, 900]\nreplicates = 2\n")]
    [Trait("Tier", "Slow")]
    public void A_spec_can_hold_the_grid_and_the_stored_spec_repeats_it(string grid)
    {
        Coevo(Grid, "options");
        Coevo($"run {Save("grid.toml", $"model = mutualistic\nseed = 7\nwarmup = 100\ngenerations = 2000\n{grid}")}", "spec");
        Coevo($"run {At("spec/spec.toml")}", "again");
        AssertSameRuns(At("options"), At("spec"), 8);
        AssertSameRuns(At("options"), At("again"), 8);
        Assert.Equal(
            2,
            Coevo($"run {At("grid.toml")} --replicates 1 --set mutation_rate=0.002", "fewer").Each<long>("seed").Length
        );
    }

    [Fact]
    public void A_matrix_with_names_can_be_swept()
    {
        Coevo(
            "run "
                + $"{Save("web.toml", Specs.GrassCloverHare.Replace("\"hare\"", "\"007 \\\"x\\\"\"", StringComparison.Ordinal))} --sweep resource=1000,4000",
            "web"
        );
        Coevo($"run {At("web/spec.toml")}", "again");
        AssertSameRuns(At("web"), At("again"), 2);
        Assert.Contains("007 \"x\"", StoredRun.Open(At("again/resource-4000_run-1")).Spec.Names.Values);
    }

    [Fact]
    public void An_ensemble_grows_by_resume_or_by_run_and_never_shrinks()
    {
        Coevo(Grid, "whole");
        const string Part =
            "run mutualistic --seed 7 --warmup 100 --generations 500 --sweep mutation_rate=0.002 --sweep "
            + "carrying_capacity=900,500";
        Coevo(Part, "resumed");
        Command
            .Coevo(
                "resume",
                At("resumed"),
                "--replicates",
                "2",
                "--sweep",
                "mutation_rate=0.001,2e-3",
                "--generations",
                "2000",
                "--no-report"
            )
            .Expect(0);
        AssertSameRuns(At("whole"), At("resumed"), 8);

        Coevo(Part, "rerun");
        Assert.Contains("seed 7 is used", Coevo(Grid.Replace(" --seed 7", "", StringComparison.Ordinal), "rerun").Error);
        AssertSameRuns(At("whole"), At("rerun"), 8);

        string[] before = Contents(At("whole"));
        (string Line, string Message)[] refused =
        [
            (Grid.Replace("seed 7", "seed 8", StringComparison.Ordinal) + " --out", "the seed 7"),
            (Grid.Replace("500,900", "500", StringComparison.Ordinal) + " --out", "further values of carrying_capacity"),
            ($"{Grid} --set fecundity=3 --out", "fecundity = 4 (not 3)"),
            ($"{Grid} --sweep fecundity=4 --out", "other keys"),
            ($"{Short} --out", "not empty"),
            ("resume --replicates 1", "2 replicates"),
            ("resume --generations 1999", "already recorded"),
            ("resume --sweep fecundity=3", "does not sweep"),
        ];
        Assert.All(refused, one =>
            Assert.Contains(one.Message, Command.Coevo([.. one.Line.Split(' '), At("whole")]).Expect(2).Error)
        );
        Assert.Equal(before, Contents(At("whole")));
    }

    [Theory]
    [InlineData("TERM", 143)]
    [InlineData("KILL", 137)]
    [Trait("Tier", "Slow")]
    public void A_stop_in_the_middle_loses_nothing(string signal, int status)
    {
        const string Line =
            "run mutualistic --seed 1 --replicates 4 --set sample_every=4096 --set snapshot_every=65536 --set "
            + "checkpoint_seconds=0.05";
        Outcome Status() => Command.Coevo("status", At("stopped"), "--json").Expect(0);
        using (
            var command = new Command([
                Command.Executable,
                .. $"{Line} --generations 1e10 --jobs 2 --out".Split(' '),
                At("stopped"),
            ])
        )
        {
            command.WaitUntil(() =>
                File.Exists(At("stopped/ensemble.json")) && Status().Each<long>("generations")[..2].All(count => count > 0)
            );
            Assert.Equal(["running", "running", "queued", "queued"], Status().Each<string>("status"));
            Assert.Contains("another process", Command.Coevo("resume", At("stopped")).Expect(2).Error);
            command.Signal(signal);
            command.Wait().Expect(status);
        }

        Assert.All(Status().Each<string>("status"), state => Assert.Equal("interrupted", state));
        JsonNode partial = Results.Analyze(At("stopped"));
        Assert.Equal((2, 2, 2), ((int)partial["runs"], (int)partial["unfinished"], (int)partial["unstarted"]));

        long length = Status().Each<long>("generations").Max() + 1000;
        long[] planned = Status().Each<long>("seed");
        Command.Coevo("resume", At("stopped"), "--generations", $"{length}", "--no-report").Expect(0);
        Assert.Equal(planned, Coevo($"{Line} --generations {length}", "unbroken").Each<long>("seed"));
        AssertSameRuns(At("unbroken"), At("stopped"), 4);
    }

    [Fact]
    public void Runs_that_die_out_fail_or_are_damaged_stop_no_other()
    {
        const string Line =
            "run predator-prey --seed 1 --warmup 0 --generations 3000 --set mutation_rate=0 --set founders=20 --sweep "
            + "resource=0,2000 --sweep fecundity=2,40 --jobs 1";
        Outcome outcome = Coevo(Line, "mixed", status: 1);
        Assert.Equal(["extinct", "failed", "complete", "failed"], outcome.Each<string>("status"));
        Assert.Contains("would pass the limit", outcome.Error);
        Assert.Equal(
            ["0 2 1 0", "0 40 0 1", "2000 2 0 0", "2000 40 0 1"],
            Results
                .Export(At("mixed"), "summary")
                .Select(row => $"{row["resource"]} {row["fecundity"]} {row["extinct"]} {row["failed"]}")
                .Distinct()
        );
        Assert.Contains(
            "1 complete, 1 extinct, 2 failed",
            Command.Coevo("analyze", At("mixed")).Expect(0).Output.ReplaceLineEndings(" ")
        );

        Coevo($"{Short} --replicates 4", "damaged");
        File.AppendAllText(At("damaged/run-1/run.json"), " ");
        File.AppendAllText(At("damaged/run-2/checkpoint.json"), " ");
        Outcome resumed = Command.Coevo("resume", At("damaged"), "--generations", "3000", "--json").Expect(1);
        Assert.Equal(["failed", "interrupted", "complete", "complete"], resumed.Each<string>("status"));
        Assert.All(["run-1/run.json", "run-2/checkpoint.json"], file => Assert.Contains(At($"damaged/{file}"), resumed.Error));
    }

    /// <summary>Were the runs or their descriptions kept, they would not fit.</summary>
    [Fact]
    [Trait("Tier", "Slow")]
    public void The_status_of_a_large_ensemble_needs_little_memory()
    {
        PlanFile.Write(new EnsemblePlan(SpecReader.Read("model = mutualistic\nreplicates = 50000\n", "spec")), At("large"));
        Outcome outcome = Command.Run(
            [Command.Executable, "status", At("large"), "--json"],
            Root,
            "DOTNET_GCHeapHardLimit=0x3000000",
            "DOTNET_PROCESSOR_COUNT=2"
        );
        Assert.Equal(50_000, outcome.Expect(0).Output.AsSpan().Count("\"interrupted\""));
    }

    [Theory]
    [InlineData("--replicates 0", "from 1 to 100000")]
    [InlineData(
        "--replicates 1000 --sweep fecundity=2,3,4,5,6,7,8,9,10,11,12 --sweep founders=1,2,3,4,5,6,7,8,9,10",
        "110,000 runs, and the limit is 100,000"
    )]
    [InlineData("--replicates 2 --generations 1e15", "GB free")]
    [InlineData("--sweep mutation_rte=0.1,0.2", "did you mean mutation_rate")]
    [InlineData("--sweep mutation_rate=0.001,2", "from 0 to 1")]
    [InlineData("--sweep mutation_rate=0.001,1e-3", "twice")]
    [InlineData("--sweep mutation_rate=0,001", "commas divide")]
    [InlineData("--sweep mutation_rate=0.1,,0.2", "must be a number")]
    [InlineData("--sweep mutation_rate", "KEY=V1,V2")]
    [InlineData("--sweep fecundity=2 --sweep fecundity=3", "given twice")]
    [InlineData("--sweep fecundity=2,3 --set fecundity=3", "given twice")]
    [InlineData("--sweep seed=1,2", "replicates")]
    [InlineData("--sweep efficiency=0.5,1", "not used by mutualistic")]
    [InlineData("--sweep genome_length=8,2 --set founders=5", "genome_length-2_run-1")]
    [InlineData("--replicates 2 --jobs 0", "--jobs")]
    [InlineData("--replicates 2 --time 5", "no effect without --slurm")]
    [InlineData("--slurm --account a\n#SBATCH", "without spaces or quotes")]
    [InlineData("--slurm --sbatch=--array=3", "decide --array itself")]
    public void A_wrong_ensemble_is_refused_before_it_starts(string options, string message)
    {
        Assert.Contains(message, Coevo($"run mutualistic {options}", "none", status: 2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    [Theory]
    [InlineData("[sweep]\nfecundity = [2, 3]\nreplicates = 3\n", "line 4: [sweep] holds lists")]
    [InlineData("[sweep]\nfecundity = []\n", "line 3: the sweep of 'fecundity' has no values")]
    [InlineData("[sweep]\nfecundity = [2,\n0]\n", "line 4: fecundity must be")]
    [InlineData("replicate = 3\n", "did you mean replicates")]
    public void A_wrong_grid_in_a_spec_is_named_by_its_line(string text, string message) =>
        Assert.Contains(message, Coevo($"run {Save("grid.toml", $"model = mutualistic\n{text}")}", "none", status: 2).Error);

    [Fact]
    public void Without_Slurm_a_dry_run_prints_the_script_and_a_real_one_says_what_is_missing()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Slurm does not run on Windows");
        Outcome Try(params string[] options) =>
            Command.Run(
                [Command.Executable, "run", "mutualistic", "--generations", "10", "--replicates", "2500", "--slurm", .. options],
                Root,
                $"PATH={Root}"
            );
        string script = Try("--dry-run", "--partition", "long", "--mem", "1G", "--jobs", "50").Expect(0).Output;
        Assert.All(["#SBATCH --array=0-1000%50\n", "#SBATCH --partition=long\n", "#SBATCH --mem=1G\n"], (string line) =>
            Assert.Contains(line, script)
        );
        Assert.Contains("sbatch is not on the PATH", Try().Expect(2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    private Outcome Coevo(string line, string folder, int status = 0) =>
        Command.Coevo([.. line.Split(' '), "--out", At(folder), "--json", "--no-report"]).Expect(status);
}

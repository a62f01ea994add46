using System.Runtime;
using System.Text.Json.Nodes;
using static Coevo.Tests.Results;

namespace Coevo.Tests.Batches;

public class BatchTests : Scratch
{
    private const string Short = "--seed 1 --warmup 0 --generations 400";
    private const string Drawn = "mutualistic --draw mutation_rate=loguniform(1e-4,1e-2) --draw carrying_capacity=uniform(5,900)";

    [Theory]
    [InlineData($"{Drawn} --warmup 100 --generations 3000")]
    [InlineData(
        "predator-prey --draw resource=lognormal(4,2) --draw mutation=choice(one-bit,per-gene) --warmup 0 --generations 2000"
    )]
    [InlineData("tangled-nature --draw mutation_rate=uniform(0.1,0.3) --warmup 3 --generations 150 --landscape-seed 4")]
    [InlineData("branching --draw niche=normal(0.7,0.1) --generations 603 --event at=300,cull=0.99")]
    [InlineData("river --draw migration_rate=uniform(0,0.2) --generations 120")]
    [InlineData("renewable-resource --set grid=2x2 --draw migration_rate=uniform(0,0.1) --warmup 16 --generations 320")]
    public void Each_row_is_repeated_by_a_run_with_its_seed_and_keys(string line)
    {
        Batch($"{line} --runs 2 --seed 1");
        string folder = Batch($"{line} --runs 4 --seed 1", out JsonNode state);
        ILookup<string, Dictionary<string, string>> species = Export(folder, "final_species").ToLookup(row => row["run"]);
        foreach (Dictionary<string, string> row in Export(folder, "results"))
        {
            string run = At($"run-{row["run"]}");
            IEnumerable<string> keys = state["keys"]!.AsArray().Select(key => $"--set={key}={row[(string)key!]}");
            JsonNode same = Command
                .Coevo([
                    "run",
                    Path.Combine(folder, "spec.toml"),
                    "--seed",
                    row["seed"],
                    .. keys,
                    "--out",
                    run,
                    "--json",
                    "--no-report",
                ])
                .Expect(0)
                .Run;
            Assert.All(["status", "generations", "state_hash"], (string field) => Assert.Equal($"{same[field]}", row[field]));
            Assert.All(["mean_population", "mean_richness", "mean_diversity"], (string field) =>
                Assert.Equal((double?)same[field], row[field] == "" ? null : Number(row[field]))
            );
            Assert.Equal(Export(run, "quakes").Length, Number(row["quakes"]));

            var stored = StoredRun.Open(run);
            Assert.Equal(stored.Manifest.Last, new(Number(row["population"]), Number(row["diversity"]), Number(row["richness"])));
            Dictionary<string, string>[] last =
            [
                .. Export(run, "snapshots").Where(one => one["generation"] == $"{same["last_generation"]}"),
            ];
            Assert.Equal(
                last.Select(one => (one["genome"], one["population"])).Order(),
                species[row["run"]].Select(one => (one["genome"], one["population"])).Order()
            );
            AssertSameRecords(row, run, stored.Spec);
            foreach (Dictionary<string, string> known in Export(run, "species"))
            {
                Dictionary<string, string> alive = species[row["run"]]
                    .FirstOrDefault(one => one["genome"] == known["genome"], []);
                Assert.All(alive.Keys.Intersect(known.Keys), trait => Assert.Equal(known[trait], alive[trait]));
            }
        }
    }

    [Fact]
    public void Replicates_have_the_seeds_of_an_ensemble() =>
        Assert.Equal(
            Command
                .Coevo([.. $"run mutualistic {Short} --replicates 3 --no-report --json --out".Split(' '), At("runs")])
                .Each<string>("state_hash"),
            Export(Batch($"mutualistic {Short} --runs 3"), "results").Select(row => row["state_hash"])
        );

    [Fact]
    public void The_tables_are_the_same_with_any_number_of_jobs_and_after_an_extension()
    {
        string whole = Batch($"{Drawn} {Short} --runs 60 --jobs 1", name: "whole");
        AssertSameTables(whole, Batch($"{Drawn} {Short} --runs 60 --jobs 5", name: "parallel"));

        string grown = Batch($"{Drawn} {Short} --runs 7");
        Batch($"{Drawn} --warmup 0 --generations 400 --runs 31");
        Command.Coevo("resume", grown, "--runs", "60", "--no-report").Expect(0);
        AssertSameTables(whole, grown);
        Assert.Equal(Contents(Path.Combine(whole, "results")), Contents(Path.Combine(grown, "results")));
    }

    [Fact]
    public void A_design_grows_by_rows_and_by_replicates_and_no_run_changes_its_number()
    {
        string Design(int rows, int replicates, string name)
        {
            string design = Save("design.csv", string.Join('\n', "fecundity,3,4,4".Split(',')[..(rows + 1)]));
            return Batch($"mutualistic {Short} --replicates {replicates} --design {design}", name: name);
        }

        static IEnumerable<string> Runs(string folder) =>
            Export(folder, "results")
                .Select(row => $"{row["parameter_set"]} {row["fecundity"]} {row["seed"]} {row["state_hash"]}");

        string[] first = [.. Runs(Design(2, 2, "grown"))];
        string[] grown = [.. Runs(Design(3, 3, "grown"))];
        Assert.Equal(first, grown[..4]);
        Assert.Equal("112212333", string.Concat(grown.Select(run => run[0])));
        Assert.Equal(Runs(Design(3, 3, "whole")).Order(), grown.Order());
        Assert.Equal(9, grown.DistinctBy(run => run.Split(' ')[2]).Count());
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void Kills_at_random_moments_change_no_row()
    {
        // Runs of very different lengths end out of order, and the long ones are killed between their checkpoints.
        const string Line =
            "mutualistic --draw generations=loguniform(100,300000) --warmup 0 --runs 500 --seed 1 --set checkpoint_seconds=0.01";
        var random = new Random(1);
        string killed = At("killed");
        int[] ended = new int[8];
        for (int kill = 0; kill < ended.Length; kill++)
        {
            int before = BatchFolder.Find(killed) is null ? 0 : Ended();
            using (var batch = new Command([Command.Executable, "batch", .. Line.Split(' '), "--jobs", "3", "--out", killed]))
            {
                batch.WaitUntil(() => BatchFolder.Find(killed) is not null && Ended() > before);
                Thread.Sleep(random.Next(100));
            }

            ended[kill] = (int)Command.Coevo("status", killed, "--json").Expect(0).Json["complete"]!;
        }

        Assert.InRange(ended[^1], ended.Length, 499);
        Command.Coevo("resume", killed, "--no-report").Expect(0);
        string whole = Batch(Line);
        AssertSameTables(whole, killed);
        Assert.Equal(Contents(whole), Contents(killed));

        int Ended() => new BatchStore(killed).EndedIn(new(1, 500)).Sum(runs => runs.Count);
    }

    [Fact]
    public void A_long_run_goes_on_from_its_checkpoint()
    {
        string[] keys = ["checkpoint_seconds=0.001", "generations=3000", "seed=1"];
        var request = new BatchRequest("branching")
        {
            Runs = 1,
            Set = keys,
            Event = ["at=300, set.niche=0.5"],
            Out = At("stopped"),
        };
        long Reached() => new BatchStore(At("stopped")).CheckpointOf(1)?.Simulation.Generation ?? 0;
        string whole = ((BatchResult)(request with { Out = At("whole") }).Run()).Folder;
        BatchPlan plan = BatchFolder.Open(whole).Plan;
        Directory.CreateDirectory(At("stopped"));
        BatchFile.Of(plan).Write(At("stopped"));
        using var stop = new CancellationTokenSource();
        var store = new BatchStore(At("stopped"));
        var options = new CallOptions { Stop = stop.Token, OnProgress = at => (at.Generations >= 1000 ? stop : null)?.Cancel() };
        Assert.Equal(
            RunStatus.Interrupted,
            BatchRun.Simulate(plan, 1, null, checkpoint => store.Save(1, checkpoint), options).Status
        );
        Assert.InRange(Reached(), 1000, 1015);
        Assert.Equal("interrupted", (string)Command.Coevo("status", At("stopped"), "--json").Json["status"]!);

        long simulated = 0;
        request.Run(new CallOptions { OnProgress = progress => simulated = progress.Generations });
        Assert.InRange(simulated, 0, 2000);
        AssertSameTables(whole, At("stopped"));
        Assert.Equal(0, Reached());
    }

    [Fact]
    public void A_run_that_dies_or_fails_is_a_row_and_stops_no_other()
    {
        string spec = Save(
            "m.toml",
            "model = 'equations'\nequations = 'offspring[i] = status * 100 / N'\ngenerations = 50\n[parameters]\nstatus = 1"
        );
        string design = Save("design.csv", "status,genome_length,founders\n1,8,1\n0,8,1\n-1,8,1\n1,1,3\n1e14,8,1\n2,64,1");
        Outcome outcome = Command
            .Coevo("batch", spec, "--design", design, "--seed", "1", "--sample", "10", "--out", At("b"))
            .Expect(0);
        Assert.Contains("2 complete, 1 extinct and 3 failed", outcome.Output.ReplaceLineEndings(" "));

        Table rows = new ExportRequest(At("b"), "results").Run().ReadAll();
        Assert.Equal(["complete", "extinct", "failed", "failed", "failed", "complete"], (string[])rows["status"]);
        Assert.Equal([1, 0, -1, 1, 1e14, 2], rows.Numbers("swept_status"));
        string[] failures = (string[])rows["failure"];
        Assert.All(failures[2..5].Zip(["negative", "founders = 3", "limit"]), one => Assert.Contains(one.Second, one.First));
        Assert.Equal([true, false, false, false, false, true], rows.Numbers("sample_richness").Select(double.IsFinite));
        Assert.Contains("died_out_by_swept_status", File.ReadAllText(At("b/report.html")));

        // The reasons name no path, and so are the same whoever simulates the runs.
        string copy = CopyOf(At("b"));
        Directory.Delete(Path.Combine(copy, "results"), recursive: true);
        Command.Coevo("resume", copy, "--no-report").Expect(0);
        AssertSameTables(At("b"), copy);
    }

    [Fact]
    public void Even_the_first_row_can_fail_alone() =>
        Assert.Equal(
            ["failed", "complete"],
            (string[])
                new ExportRequest(
                    Batch($"mutualistic {Short} --set founders=3 --design {Save("d.csv", "genome_length\n1\n9")}"),
                    "results"
                )
                    .Run()
                    .ReadAll()["status"]
        );

    [Theory]
    [InlineData("resource,mutation_rate\n500,0.001\n2000.5,2e-3")]
    [InlineData("\"\",\"Resource\",\"MUTATION_RATE\"\r\n\"1\",500,0.001\r\n\r\n\"2\",2000.5,0.002\r\n")]
    [InlineData("My design\n\nresource;mutation_rate\n500;0,001\n2000,5;0,002\n\nMade in 2026 by us")]
    [InlineData("# resource mutation_rate\n5e2 1e-3\n2.0005e3 2e-3")]
    [InlineData("\"resource\"\t\"mutation_rate\"\n\"1\"\t500\t0.001\n\"2\"\t2000.5\t0.002")]
    public void A_design_is_read_as_people_save_it(string text) =>
        Assert.Equal(
            ["500 0.001", "2000.5 0.002"],
            Export(Batch($"predator-prey --warmup 0 --generations 1 --design {Save("design.txt", text)}"), "results")
                .Select(row => $"{row["resource"]} {row["mutation_rate"]}")
        );

    [Fact]
    public void A_design_can_give_the_seeds_and_the_sweep_of_a_spec_is_a_design()
    {
        string seeds = Save("seeds.csv", "seed,fecundity\n9007199254740993,3\n5,3.0");
        Assert.Equal(
            ["9007199254740993", "5"],
            Export(Batch($"mutualistic {Short} --design {seeds}"), "results").Select(row => row["seed"])
        );

        string spec = Save("sweep.toml", "model = 'mutualistic'\nreplicates = 2\n[sweep]\nfecundity = [3, 4]\ngrid = ['2x1']");
        Assert.Equal(
            "3344",
            string.Concat(Export(Batch($"{spec} {Short}", name: "swept"), "results").Select(row => row["fecundity"]))
        );
    }

    [Theory]
    [InlineData("", "", "say how many runs")]
    [InlineData("--design", "mutation_rate,resorce\n0.1,5", "unknown key 'resorce'; did you mean resource?")]
    [InlineData("--design", "id,fecundity\n1,3", "unknown key 'id'")]
    [InlineData("--design", "efficiency\n0.5", "efficiency is not used by mutualistic")]
    [InlineData("--design", "fecundity\n3\n3.5", "line 3: fecundity must be a whole number")]
    [InlineData("--design", "fecundity,mutation_rate\n3,0.1\n3,", "line 3: the value of mutation_rate is missing")]
    [InlineData("--design", "fecundity,Fecundity\n3,3", "two columns")]
    [InlineData("--design", "model\ngaia", "model cannot vary")]
    [InlineData("--design", "fecundity\n", "a row for each parameter set")]
    [InlineData("--set fecundity=3 --design", "fecundity\n3", "given a second time")]
    [InlineData("--replicates 2 --design", "seed\n3", "would all be the same")]
    [InlineData("--runs 2 --design", "fecundity\n3", "no effect with --design")]
    [InlineData("--runs 1000001", "", "from 1 to 1000000")]
    [InlineData("--runs 1e6 --replicates 2 --draw fecundity=choice(3,4)", "", "the limit is 1,000,000")]
    [InlineData("--runs 2 --draw mutation_rate=beta(1,2)", "", "must be uniform(LOW, HIGH)")]
    [InlineData("--runs 2 --draw mutation_rate=uniform(-1,1)", "", "mutation_rate must be a number from 0")]
    [InlineData("--runs 2 --draw mutation_rate=loguniform(0,1)", "", "above 0")]
    [InlineData("--runs 2 --draw mutation_rate=uniform(0.2,0.1)", "", "the lower end must come first")]
    [InlineData("--runs 2 --draw mutation_rate=normal(-9,1)", "", "outside the range")]
    [InlineData("--runs 2 --draw mutation=uniform(1,2)", "", "must be a choice")]
    [InlineData("--runs 2 --draw seed=uniform(1,2)", "", "cannot be drawn")]
    public void Bad_input_is_refused_before_anything_runs(string options, string design, string reason)
    {
        string[] words =
        [
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            .. design == "" ? [] : (string[])[Save("d.csv", design)],
        ];
        Assert.Contains(reason, Command.Coevo(["batch", "mutualistic", .. words, "--out", At("b")]).Expect(2).Error);
        Assert.False(Directory.Exists(At("b")));
    }

    [Theory]
    [InlineData($"batch {Drawn} {Short} --runs 2 --out", "3 parameter sets")]
    [InlineData($"batch {Drawn} --seed 2 --out", "the seed 1")]
    [InlineData($"batch {Drawn} --seed 1 --generations 5 --out", "(not 5)")]
    [InlineData(
        $"batch mutualistic --draw mutation_rate=uniform(0,1) --draw carrying_capacity=uniform(5,900) {Short} --out",
        "other priors"
    )]
    [InlineData("resume --generations 900", "no effect on a batch")]
    [InlineData("run mutualistic --out", "not empty")]
    [InlineData("analyze", "this folder holds a batch")]
    public void Other_work_never_changes_a_batch(string line, string reason)
    {
        string folder = Batch($"{Drawn} {Short} --runs 3");
        string[] before = Contents(folder);
        Assert.Contains(reason, Command.Coevo([.. line.Split(' '), folder]).Expect(2).Error);
        Assert.Equal(before, Contents(folder));
    }

    [Theory]
    [InlineData("results")]
    [InlineData("final_species")]
    public void A_damaged_file_is_named_and_its_runs_are_simulated_again(string table)
    {
        string folder = Batch($"{Drawn} {Short} --runs 9");
        string[] whole = Contents(folder);
        string file = Directory.GetFiles(Path.Combine(folder, table)).Single();
        File.AppendAllText(file, " ");
        Outcome refusal = Command.Coevo("export", folder, table).Expect(2);
        Assert.Equal("", refusal.Output);
        Assert.All([refusal, Command.Coevo("status", folder)], (Outcome one) =>
            Assert.Contains($"{file}: this file is damaged", one.Error)
        );

        File.Delete(file);
        Command.Coevo("resume", folder, "--no-report").Expect(0);
        Assert.Equal(whole, Contents(folder));
    }

    [Fact]
    public void Files_that_overlap_give_each_run_once_and_are_joined()
    {
        var parts = new PartFolder(At("table"));
        foreach (RunRange runs in (RunRange[])[new(1, 5), new(3, 9), new(4, 5), new(12, 13), new(10, 10)])
        {
            parts.Add(runs, Table.FromRows(runs.Runs, ("run", run => run)));
        }

        Assert.Equal([2, 3, 4, 5, 6, 7, 8, 9, 10], Table.Join([.. parts.Read([new(2, 10)])]).Numbers("run"));
        parts.Tidy(new(1, 20));
        Assert.Equal([new(1, 10), new(12, 13)], parts.Stored);
        Assert.Equal([new(11, 11), new(14, 20)], new RunRange(1, 20).Without(parts.Stored));
    }

    [Fact]
    public void Typed_equations_are_compiled_once()
    {
        string spec = Save(
            "m.toml",
            "model = 'equations'\nequations = 'offspring[i] = exp(r * (1 - N / 777) - n[i] / 7777)'\n[parameters]\nr = 1"
        );
        var plan = new BatchPlan(
            SpecDraft.Load(spec, [new("seed", 1L, ""), new("generations", 8L, "")]),
            null,
            [new("r", "uniform(0.1,1)", "")],
            [new(400, 1)]
        );
        long CompiledFor(RunRange runs)
        {
            long before = JitInfo.GetCompiledMethodCount(currentThread: true);
            Assert.All(runs.Runs, run =>
                Assert.Equal(RunStatus.Complete, BatchRun.Simulate(plan, run, null, _ => { }, CallOptions.None).Status)
            );
            return JitInfo.GetCompiledMethodCount(currentThread: true) - before;
        }

        Assert.True(CompiledFor(new(1, 100)) > 0);
        Assert.InRange(CompiledFor(new(101, 400)), 0, 30);
    }

    [Fact]
    public void The_report_draws_each_main_result_against_each_key_and_the_files_are_few()
    {
        string folder = Batch($"{Drawn} {Short} --runs 200 --set founder_size=2");
        Command.Coevo("report", folder).Expect(0);
        Assert.InRange(FilesIn(folder).Length, 1, 25);
        Dictionary<string, string>[] results = Export(folder, "results");
        foreach (string key in (string[])["mutation_rate", "carrying_capacity"])
        {
            Assert.All(["mean_population", "mean_richness", "mean_diversity"], (string result) =>
                Assert.Equal(
                    results.Select(row => (row[key], row[result])),
                    RowsOf(File.ReadAllText(Path.Combine(folder, "figures", $"{result}_by_{key}.csv")))
                        .Where(row => row["curve"] == "runs")
                        .Select(row => (row[key], row[result]))
                )
            );
        }
    }

    [Fact]
    public void A_stored_batch_opens_and_grows_with_the_draws_and_seeds_of_a_new_one()
    {
        string folder = CopyOf(Path.Combine(Repository, "tests", "Coevo.Tests", "StoredRuns", "batch-1"));
        Dictionary<string, string>[] stored = Export(folder, "results");
        Assert.Equal(3, stored.Length);
        Assert.Equal(
            stored.Sum(row => Number(row["population"])),
            Export(folder, "final_species").Sum(row => Number(row["population"]))
        );

        static IEnumerable<string> Plans(string batch) =>
            Export(batch, "results").Select(row => $"{row["seed"]} {row["mutation_rate"]} {row["carrying_capacity"]}");
        Command.Coevo("resume", folder, "--runs", "5").Expect(0);
        Assert.Equal(Plans(Batch($"{Drawn} {Short} --runs 5")), Plans(folder));
    }

    internal static void AssertSameTables(string expected, string actual) =>
        Assert.All(["results", "final_species"], (string table) =>
            Assert.Equal(
                Command.Coevo("export", expected, table).Expect(0).Output,
                Command.Coevo("export", actual, table).Expect(0).Output
            )
        );

    /// <summary>The last value can be compared only if the last generation has a sample.</summary>
    private static void AssertSameRecords(Dictionary<string, string> row, string run, RunSpec spec)
    {
        Dictionary<string, string>[] series = spec.OwnColumns is [] ? [] : Export(run, "series");
        foreach (string column in spec.OwnColumns)
        {
            Assert.Equal(
                series.Where(one => one[column] != "").Average(one => Number(one[column])),
                Number(row[$"mean_{column}"])
            );
            Assert.True(Number(series[^1]["generation"]) != spec.End || series[^1][column] == row[column]);
        }
    }

    private string Batch(string line, string name = "batch") => Batch(line, out _, name);

    private string Batch(string line, out JsonNode state, string name = "batch")
    {
        state = Command.Coevo(["batch", .. line.Split(' '), "--no-report", "--json", "--out", At(name)]).Expect(0).Json;
        return At(name);
    }
}

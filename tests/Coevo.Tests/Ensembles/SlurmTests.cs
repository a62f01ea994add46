using System.Diagnostics;

namespace Coevo.Tests.Ensembles;

/// <summary>Against a real Slurm.</summary>
[Trait("Tier", "Slow")]
public class SlurmTests(Cluster cluster) : Scratch, IClassFixture<Cluster>
{
    /// <summary>Too long to finish, and small on disk. Each test shortens it when it resumes.</summary>
    private const string Endless =
        "run mutualistic --seed 1 --set sample_every=4096 --set snapshot_every=65536 --set community_rows=1000 --set "
        + "checkpoint_seconds=0.2 --no-report";

    [Fact]
    public void A_sweep_larger_than_an_array_gives_the_same_runs_in_a_folder_of_any_name()
    {
        const string Sweep = "run mutualistic --seed 1 --generations 20000 --replicates 3 --sweep carrying_capacity=500,900";
        string folder = At("it's \"$(touch x)\" `id` %j 100%\\ #\n$HOME");
        Outcome submitted = Coevo(
            $"{Sweep} --slurm --partition main --account lab --time 7 --mem 400M --sbatch=--comment=a&b --json --out",
            folder
        );
        Assert.Contains($"6 runs in {Cluster.ArraySize} tasks", submitted.Error);
        string job = submitted.Each<string>("slurm_job")[0];
        string asSlurmHasIt = Slurm($"scontrol show job {job}");
        Assert.All(["Account=lab", "TimeLimit=00:07:00", "MinMemoryNode=400M", "Comment=a&b", "Requeue=1"], (string part) =>
            Assert.Contains(part, asSlurmHasIt)
        );

        WaitFor(folder, "slurm_state", "COMPLETED");
        Coevo($"{Sweep} --no-report --out", At("here"));
        AssertSameRuns(At("here"), folder, 6);
        Assert.True(File.Exists(Path.Combine(folder, "report.html")));
        Assert.Equal(2, Directory.GetFileSystemEntries(Root).Length);
        Assert.Contains("nothing to submit", Coevo("resume --slurm", folder).Error);
    }

    [Fact]
    public void A_run_in_the_queue_is_not_overwritten_until_its_job_is_cancelled()
    {
        const string Next = "run mutualistic --generations 100 --no-report --overwrite --out";
        string folder = At("waiting");
        string job = Coevo($"{Endless} --slurm --mem 400M --sbatch=--begin=now+3600 --json --out", folder)
            .Each<string>("slurm_job")[0];
        Assert.Contains("is at work on this folder", Coevo(Next, folder, status: 2).Error);
        Slurm($"scancel {job}");
        WaitFor(folder, "status", "interrupted");
        Save("waiting/notes.txt", "mine");
        string[] before = Contents(folder);
        Coevo(Next.Replace("--out", "--slurm --partition absent --out"), folder, status: 2);
        Assert.Equal(before, Contents(folder));

        Coevo(Next, folder);
        Assert.False(Directory.Exists(Path.Combine(folder, "slurm")));

        // New work that Slurm refuses is taken back, also from a folder in which only the user's files were left.
        new OldWork(folder, new()).Remove(forEnsemble: false);
        Coevo("run mutualistic --slurm --partition absent --out", folder, status: 2);
        Assert.Equal([RunFolder.ClearedFile, "notes.txt"], FilesIn(folder));
    }

    [Fact]
    public void A_batch_gives_the_same_tables_after_a_cancelled_job_and_an_extension()
    {
        const string Batch =
            "batch mutualistic --seed 1 --draw mutation_rate=loguniform(1e-4,1e-3) --warmup 0 --generations 200000";
        const string Queue = "--slurm --mem 400M --json";
        string folder = At("it's a batch");
        Outcome submitted = Coevo($"{Batch} --runs 150 --tasks 3 --jobs 1 {Queue} --out", folder);
        Assert.Contains("150 runs in 3 tasks", submitted.Error);
        Assert.Contains("nothing to submit", Coevo($"resume {Queue}", folder).Error);
        WaitUntil(() => (int)Status(folder).Json["complete"]! > 0);
        Slurm($"scancel {submitted.Json["slurm_jobs"]![0]}");
        WaitUntil(() => (string)Status(folder).Json["status"]! == "interrupted");

        int left = 10 + (int)Status(folder).Json["unfinished"]!;
        Assert.Contains(
            $"{left} runs in {Cluster.ArraySize} tasks",
            Coevo($"resume --runs 160 --fresh-options {Queue}", folder).Error
        );
        WaitUntil(() => Status(folder).Json["slurm_jobs"]!.AsArray().Count == 0);
        Coevo($"{Batch} --runs 160 --no-report --out", At("here"));
        Batches.BatchTests.AssertSameTables(At("here"), folder);
        Assert.True(File.Exists(Path.Combine(folder, "report.html")));
    }

    [Fact]
    public void Jobs_of_a_users_program_run_that_program()
    {
        string[] sweep =
        [
            Command.Sample,
            .. "run with-resource --seed 1 --generations 5000 --sweep supply=0,900 --no-report --out".Split(' '),
        ];
        Command.Run([.. sweep, At("jobs"), "--slurm", "--mem", "400M"], Root, cluster.Variable).Expect(0);
        Command.Run([.. sweep, At("here")]).Expect(0);

        WaitFor(At("jobs"), "slurm_state", "COMPLETED");
        AssertSameRuns(At("here"), At("jobs"), 2);
    }

    [Fact]
    public void A_cancelled_task_checkpoints_and_is_submitted_again_without_those_that_are_queued()
    {
        string folder = At("jobs");
        string[] jobs = Coevo($"{Endless} --generations 1e10 --replicates 2 --slurm --jobs 1 --mem 400M --json --out", folder)
            .Each<string>("slurm_job");
        WaitForProgress(folder, 0);
        Assert.Equal(["running", "queued"], Status(folder).Each<string>("status"));
        Assert.Contains("nothing to submit", Coevo("resume --slurm", folder).Error);

        Slurm($"scontrol hold {jobs[1]}");
        Slurm($"scancel {jobs[0]}");
        WaitUntil(() => Status(folder).Each<string>("slurm_state")[0] == "CANCELLED");
        Assert.Equal(["interrupted", "queued"], Status(folder).Each<string>("status"));
        Assert.Equal(RunStatus.Interrupted, StoredRun.Open(At("jobs/run-1")).Manifest.Status);

        long length = Status(folder).Each<long>("generations")[0] + 10_000;
        Assert.Contains("1 run in 1 task", Coevo($"resume --slurm --no-report --generations {length}", folder).Error);
        Assert.Contains("--mem=400M", File.ReadAllText(At("jobs/slurm/submission-2.sh")));
        Slurm($"scontrol release {jobs[1]}");
        AssertEndsLikeALocalRun(folder, length, 2);
    }

    [Fact]
    public void A_killed_job_leaves_no_lock_and_a_single_run_keeps_its_seed()
    {
        string folder = At("job");
        string job = Coevo($"{Endless} --generations 1e10 --slurm --json --out", folder).Each<string>("slurm_job")[0];
        WaitForProgress(folder, 0);
        Slurm($"scancel --signal=KILL --full {job}");
        WaitFor(folder, "status", "interrupted");

        long length = Status(folder).Each<long>("generations")[0] + 10_000;
        Coevo($"resume --slurm --no-report --generations {length}", folder);
        WaitFor(folder, "slurm_state", "COMPLETED");
        Assert.Equal(
            Coevo($"{Endless} --generations {length} --json --out", At("here")).Each<string>("state_hash"),
            Status(folder).Each<string>("state_hash")
        );
    }

    [Theory]
    [InlineData("--time 1")]
    [InlineData("--partition cancelling")]
    [InlineData("--partition requeuing")]
    public void A_task_that_meets_its_time_limit_or_is_preempted_is_requeued(string option)
    {
        string folder = At("job");
        string job = Coevo($"{Endless} --generations 1e10 --replicates 1 --slurm {option} --json --out", folder)
            .Each<string>("slurm_job")[0];
        if (option != "--time 1")
        {
            WaitForProgress(folder, 0);
            Slurm("sbatch --partition=urgent --exclusive --output=/dev/null --wrap=true");
        }

        WaitUntil(() =>
            Slurm($"scontrol show job {job}") is var state
            && state.Contains("Restarts=1", StringComparison.Ordinal)
            && state.Contains("=PENDING", StringComparison.Ordinal)
        );
        Assert.Equal(["queued"], Status(folder).Each<string>("status"));
        Assert.Equal(RunStatus.Interrupted, StoredRun.Open(At("job/run-1")).Manifest.Status);

        // Slurm would let two minutes pass. A person's scancel after that must be final.
        long before = Status(folder).Each<long>("last_generation")[0];
        Slurm($"scontrol update JobId={job} StartTime=now TimeLimit=10");
        WaitForProgress(folder, before);
        Slurm($"scancel {job}");
        WaitFor(folder, "slurm_state", "CANCELLED");
        long length = Status(folder).Each<long>("generations")[0] + 1000;
        Coevo($"resume --no-report --generations {length}", folder);
        AssertEndsLikeALocalRun(folder, length, 1);
    }

    [Theory]
    [InlineData("--replicates 2")]
    [InlineData("--seed 1")]
    public void A_refusal_gives_the_reason_and_leaves_nothing(string option)
    {
        Outcome outcome = Command.Run(
            [Command.Executable, .. $"run mutualistic {option} --slurm --partition nowhere --out jobs".Split(' ')],
            Root,
            cluster.Variable
        );
        Assert.Contains("invalid partition", outcome.Expect(2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(Root));
    }

    [Fact]
    public void A_reproduction_has_its_pages_written_by_a_last_job()
    {
        string specs = PaperSpecs.Change(At("specs"), "model-a", "replicates = 2", "generations = 8192");
        string folder = At("it's $(touch x) 100%");
        Outcome submitted = Coevo($"reproduce rikvold-zia-2003 --specs {specs} --slurm --mem 900M --json --out", folder);
        Assert.Equal(2, submitted.Json["slurm_jobs"].AsArray().Count);

        WaitUntil(() => File.Exists(Path.Combine(folder, "report.html")));
        Coevo($"reproduce rikvold-zia-2003 --specs {specs} --out", At("here"));
        Assert.Equal(File.ReadAllText(At("here/claims.csv")), File.ReadAllText(Path.Combine(folder, "claims.csv")));
        Assert.Contains("All runs have ended", File.ReadAllText(Path.Combine(folder, "slurm", "pages.log")));
    }

    [Fact]
    public void The_options_of_the_user_beat_the_environment_and_can_be_dropped()
    {
        string Submit(string line)
        {
            string[] variables =
            [
                "SBATCH_PARTITION=urgent",
                "SBATCH_TIMELIMIT=9",
                "SBATCH_ACCOUNT=other",
                "SBATCH_MEM_PER_CPU=90",
            ];
            string job = Command
                .Run([Command.Executable, .. $"{line} --slurm --json".Split(' ')], Root, [cluster.Variable, .. variables])
                .Expect(0)
                .Each<string>("slurm_job")[0];
            string asSlurmHasIt = Slurm($"scontrol show job {job}");
            Slurm($"scancel {job}");
            WaitFor(At("job"), "slurm_state", "CANCELLED");
            return asSlurmHasIt;
        }

        static void AssertHas(string job, params string[] parts) => Assert.All(parts, part => Assert.Contains(part, job));
        string first = Submit(
            $"{Endless} --generations 1e10 --out job --partition main --time 7 --account lab --mem 400M --sbatch=--hold"
        );
        AssertHas(first, "Partition=main", "TimeLimit=00:07:00", "Account=lab", "MinMemoryNode=400M", "JobHeldUser");
        string second = Submit("resume job --sbatch=--mem-per-cpu=300M");
        AssertHas(second, "Partition=main", "MinMemoryCPU=300M");
        Assert.DoesNotContain("JobHeldUser", second);
        AssertHas(Submit("resume job --fresh-options"), "Partition=urgent", "TimeLimit=00:09:00", "Account=other");
    }

    /// <summary>The controller reads a submission that waits in its socket, although sbatch has given up.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_paused_controller_loses_no_job(bool wakesInTime)
    {
        using Cluster impatient = cluster.With("MessageTimeout=1");
        cluster.Signal("STOP");
        using var submitting = new Command(
            [
                "sh",
                "-c",
                """exec "$0" run mutualistic --generations 999 --no-report --slurm --out job 2>log""",
                Command.Executable,
            ],
            Root,
            cluster.Variable
        );
        try
        {
            string cue = wakesInTime ? "Asking the queue" : "The folder is kept";
            WaitUntil(() => File.Exists(At("log")) && File.ReadAllText(At("log")).Contains(cue, StringComparison.Ordinal));
        }
        finally
        {
            cluster.Signal("CONT");
        }

        submitting.Wait().Expect(wakesInTime ? 0 : 2);
        WaitFor(At("job"), "slurm_state", "COMPLETED");
        Assert.Equal(["complete"], Status(At("job")).Each<string>("status"));
    }

    [Fact]
    public void A_full_queue_is_named_while_sbatch_waits()
    {
        using Cluster small = cluster.With("MaxJobCount=2");
        using var submitting = new Command(
            ["sh", "-c", """exec "$0" run mutualistic --replicates 4 --slurm --out jobs 2>log""", Command.Executable],
            Root,
            cluster.Variable
        );
        submitting.WaitUntil(() =>
            File.Exists(At("log")) && File.ReadAllText(At("log")).Contains("retrying", StringComparison.Ordinal)
        );
        Assert.Contains("Slurm temporarily unable to accept job", File.ReadAllText(At("log")));
    }

    private static void WaitUntil(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(500))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(3), "the job never got there");
        }
    }

    private void AssertEndsLikeALocalRun(string folder, long length, int replicates)
    {
        WaitFor(folder, "status", "complete");
        Coevo($"{Endless} --generations {length} --replicates {replicates} --out", At("here"));
        AssertSameRuns(At("here"), folder, replicates);
    }

    private void WaitFor(string folder, string field, string value) =>
        WaitUntil(() => Status(folder).Each<string>(field).All(one => one == value));

    private void WaitForProgress(string folder, long beyond) =>
        WaitUntil(() => Status(folder).Each<long>("last_generation")[0] > beyond);

    private Outcome Status(string folder) => Coevo("status --json", folder);

    /// <summary>With a variable that would hide every job from a plain squeue.</summary>
    private Outcome Coevo(string line, string folder, int status = 0) =>
        Command
            .Run([Command.Executable, .. line.Split(' '), folder], Root, cluster.Variable, "SQUEUE_PARTITION=urgent")
            .Expect(status);

    private string Slurm(string line) => Command.Run(line.Split(' '), Root, cluster.Variable).Expect(0).Output;
}

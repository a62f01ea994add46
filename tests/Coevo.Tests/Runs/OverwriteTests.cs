namespace Coevo.Tests;

/// <summary>New work in a folder that holds old work, and the user's own files.</summary>
public class OverwriteTests : Scratch
{
    private const string Run = "run mutualistic --warmup 0 --generations 600";
    private const string Sweep = $"{Run} --replicates 2 --sweep carrying_capacity=500,900";
    private const string Batch = "batch mutualistic --warmup 0 --generations 100 --runs 4";

    private string Folder => At("work");

    [Theory]
    [InlineData($"{Run} --set ancestry=true --set grid=2x1", Run)]
    [InlineData(Run, Sweep)]
    [InlineData(Sweep, $"{Run} --replicates 1 --sweep carrying_capacity=500,700")]
    [InlineData(Sweep, Batch)]
    [InlineData(Batch, Run)]
    public void All_that_Coevo_wrote_is_replaced_and_each_file_of_the_user_stays(string old, string next)
    {
        Coevo($"{old} --seed 1", Folder).Expect(0);
        string[] places = [Folder, .. Directory.GetDirectories(Folder, "*", SearchOption.AllDirectories)];
        string[] own =
        [
            .. places.SelectMany(_ => (string[])["notes.txt", "mine.csv", "mine.parquet", "page.html"], Path.Combine),
        ];
        Array.ForEach(own, file => File.WriteAllText(file, file));

        Coevo($"{next} --seed 2 --no-report --overwrite", Folder).Expect(0);
        Coevo($"{next} --seed 2 --no-report", At("fresh")).Expect(0);
        Assert.All(own, file => Assert.Equal(file, File.ReadAllText(file)));
        Array.ForEach(own, File.Delete);
        static IEnumerable<string> Lasting(string folder) =>
            Contents(folder).Where(file => !file.Contains("run.json") && !file.Contains(RunFolder.ClearedFile));
        Assert.Equal(Lasting(At("fresh")), Lasting(Folder));
    }

    [Fact]
    public void The_experiments_of_a_run_go_with_it_but_a_fork_inside_it_stays()
    {
        Coevo("run mutualistic --warmup 0 --generations 8192 --seed 1", Folder).Expect(0);
        Command.Coevo("escape", Folder, "--trials", "2", "--cap", "100").Expect(0);
        Command.Coevo("fork", Folder, "--generations", "10", "--out", At("work/fork")).Expect(0);
        string[] fork = Contents(At("work/fork"));
        AssertRefused(Sweep, "move it out first");
        Assert.Contains("the parent itself", Command.Coevo("fork", Folder, "--out", Folder, "--overwrite").Expect(2).Error);

        Coevo($"{Run} --seed 2 --no-report --overwrite", Folder).Expect(0);
        Assert.Equal(fork, Contents(At("work/fork")));
        Assert.Empty(Directory.GetDirectories(Folder, "escape*").Concat(Directory.GetDirectories(Folder, "figures")));
    }

    [Theory]
    [InlineData(Run, "")]
    [InlineData(Batch, "")]
    [InlineData(Sweep, "")]
    [InlineData(Sweep, "carrying_capacity-900_run-2")]
    public void Work_in_progress_and_a_spec_that_was_edited_are_never_removed(string old, string inner)
    {
        Coevo($"{old} --no-report", Folder).Expect(0);
        using (FolderLock.Acquire(Path.Combine(Folder, inner), stop: TestContext.Current.CancellationToken))
        {
            AssertRefused(Run, "another process is running");
        }

        File.AppendAllText(Path.Combine(Folder, inner, "spec.toml"), "# This is the run of the second figure.\n");
        AssertRefused(Run, "was edited");
    }

    [Fact]
    public void A_run_of_another_process_goes_on()
    {
        using var running = new Command([Command.Executable, .. "run mutualistic --generations 1e12 --out".Split(' '), Folder]);
        running.WaitUntil(() => new RunFolder(Folder).HoldsRun);
        Assert.Contains("another process is running", Coevo($"{Run} --overwrite", Folder).Expect(2).Error);
        Assert.Equal("running", (string)Command.Coevo("status", Folder, "--json").Expect(0).Run["status"]);
    }

    [Fact]
    public void Nothing_is_removed_for_new_work_that_is_refused()
    {
        Coevo(Run, Folder).Expect(0);
        AssertRefused($"{Run} --set mutation_rate=-1", "mutation_rate must be");
        AssertRefused($"{Sweep} --set founder_size=0", "founder_size must be");
        AssertRefused($"{Run} --slurm --dry-run", "no effect");
        AssertRefused($"{Run} --slurm --time never", OperatingSystem.IsWindows() ? "jobs run" : "sbatch");
    }

    [Fact]
    public void A_file_of_the_user_stays_even_if_it_is_named_like_a_record()
    {
        Coevo(Run, Folder).Expect(0);
        Directory.CreateDirectory(At("work/mine"));
        string own = Save("work/mine/escape.json", "{}");
        Coevo($"{Run} --no-report --overwrite", Folder).Expect(0);
        Assert.True(File.Exists(own));
        Save("work/batch.json", "{}");
        AssertRefused(Run, "Coevo did not write it");
    }

    [Fact]
    public void A_folder_of_the_user_is_not_taken_whatever_the_names_of_its_files()
    {
        Directory.CreateDirectory(Folder);
        Array.ForEach(["spec.toml", "report.html", "checkpoint.json"], name => Save($"work/{name}", "mine"));
        AssertRefused(Run, "not empty");
        Save("work/run.json", "{}");
        AssertRefused(Run, "run.json");
    }

    private static Outcome Coevo(string line, string folder) => Command.Coevo([.. line.Split(' '), "--out", folder]);

    private void AssertRefused(string line, string cause)
    {
        string[] before = Contents(Folder);
        Assert.Contains(cause, Coevo($"{line} --overwrite", Folder).Expect(2).Error);
        Assert.Equal(before, Contents(Folder));
    }
}

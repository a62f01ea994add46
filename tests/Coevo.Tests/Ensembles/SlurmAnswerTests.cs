namespace Coevo.Tests.Ensembles;

/// <summary>Answers that a Slurm of one node without accounting cannot give. Scripts stand in for its commands.</summary>
[Trait("Tier", "Slow")]
public class SlurmAnswerTests : Scratch
{
    private const string Submit = "run mutualistic --generations 1e10 --replicates 2 --slurm --out jobs";

    public SlurmAnswerTests()
    {
        Directory.CreateDirectory(At("bin"));
        Answer("sbatch", "echo 7");
        Answer("squeue", "");
        Answer("scontrol", "");
    }

    [Theory]
    [InlineData("QOSMaxSubmitJobPerUserLimit")]
    [InlineData("Slurm temporarily unable to accept job, sleeping and retrying")]
    public void A_limit_on_jobs_comes_with_a_hint(string complaint)
    {
        Answer("sbatch", $"echo 'sbatch: error: {complaint}' >&2; exit 1");
        Assert.Matches($"(?s)refused.*{complaint}.*fewer with --tasks", Coevo(Submit).Expect(2).Error);
        Assert.False(Directory.Exists(At("jobs")));
    }

    [Fact]
    public void A_dry_run_knows_of_a_cluster_without_arrays()
    {
        Answer("scontrol", "echo 'MaxArraySize            = 0'");
        Assert.Contains("allows no job arrays", Coevo($"{Submit} --dry-run").Expect(2).Error);
    }

    [Theory]
    [InlineData(" --sbatch=--cluster=far", "UNUSED=")]
    [InlineData(" --sbatch=--clusters=far", "UNUSED=")]
    [InlineData("", "SBATCH_CLUSTERS=far")]
    public void A_job_on_another_cluster_is_looked_for_there(string option, string variable)
    {
        Answer("squeue", """[ "$1" != --clusters=far ] || for i in 0 1; do echo "${6#--name=}|$i|7_$i|PENDING"; done""");
        Coevo(Submit + option, variable).Expect(0);
        Assert.Contains("nothing to submit", Coevo("resume jobs --slurm").Expect(0).Error);
    }

    [Fact]
    public void An_abbreviation_of_a_reserved_option_is_refused() =>
        Assert.Contains("decide --job-name itself", Coevo($"{Submit} --sbatch=--job=mine").Expect(2).Error);

    [Fact]
    public void A_task_asks_again_to_be_requeued()
    {
        Coevo(Submit).Expect(0);
        Answer("scontrol", """echo "$*" >>calls; [ "$(wc -l <calls)" -gt 2 ] || { echo Socket timed out >&2; exit 1; }""");
        using var task = new Command(
            ["sh", "jobs/slurm/submission-1.sh"],
            Root,
            SearchPath,
            "SLURM_ARRAY_JOB_ID=7",
            "SLURM_ARRAY_TASK_ID=0"
        );
        task.WaitUntil(() => File.Exists(At("jobs/run-1/run.json")));
        task.Signal("USR1");
        task.Wait();
        Assert.Equal(Enumerable.Repeat("requeue 7_0", 3), File.ReadAllLines(At("calls")));
        Assert.Contains("and requeued", File.ReadAllText(At("jobs/slurm/submission-1-task-0.log")));
    }

    private string SearchPath => $"PATH={At("bin")}:/usr/bin:/bin";

    private void Answer(string program, string script) =>
        Command.Run(["chmod", "+x", Save($"bin/{program}", $"#!/bin/sh\n{script}\n")]).Expect(0);

    private Outcome Coevo(string line, params string[] variables) =>
        Command.Run([Command.Executable, .. line.Split(' ')], Root, [SearchPath, .. variables]);
}

using Coevo.Import;

namespace Coevo.Runs;

/// <summary>What the requests to run, fork and resume share: how many runs there are, and where they are simulated.</summary>
public abstract record SimulationRequest : Request
{
    private protected SimulationRequest() { }

    /// <summary>The generations to record after the warm-up. The spec's number holds when it is absent.</summary>
    public SettingValue? Generations { get; init; }

    /// <summary>The runs of each parameter set, which differ in their seeds.</summary>
    public SettingValue? Replicates { get; init; }

    /// <summary>Keys with their values, each as KEY=V1,V2. Every combination is a parameter set.</summary>
    public IReadOnlyList<string> Sweep { get; init; } = [];

    /// <summary>How many cores to use, or how many tasks of Slurm at once. All are used when it is absent.</summary>
    public SettingValue? Jobs { get; init; }

    /// <summary>With this, the call submits the runs to Slurm and returns.</summary>
    public SlurmSettings? Slurm { get; init; }

    /// <summary>With Slurm, this gives the job script and stores nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>With Slurm, this keeps the last task from writing the report.</summary>
    public bool NoReport { get; init; }

    private protected Setting? GenerationsSetting => Generations?.AsSetting("generations", SpecKeys.Generations.Name);

    private protected Setting? ReplicatesSetting => Replicates?.AsSetting("replicates", SpecKeys.Replicates);

    private protected SweepDraft[] SweepDrafts => [.. Sweep.Select(sweep => SweepDraft.Parse(sweep, Wording.Setting("sweep")))];

    /// <summary>Simulates what is left of the runs, here or on Slurm.</summary>
    private protected RunsResult SimulateOrSubmit(WorkFolder set, CallOptions options)
    {
        set.RefuseIfCodeIsMissing();
        if (Slurm is null)
        {
            IdleSettings.Refuse($"without {Wording.Setting("slurm")}", ("dry_run", DryRun));
            IReadOnlyList<string> problems = LocalWork.Simulate(set, Workers.CountFor(Jobs), options);
            return new RunsResult(set, set.States()) { Problems = problems };
        }

        var submitter = new Submitter(set, Slurm.Check(Jobs), !NoReport, options.Notice);
        return DryRun ? Preview(set, submitter, options) : Submit(set, submitter, options);
    }

    private static RunsResult Preview(WorkFolder set, Submitter submitter, CallOptions options)
    {
        string? script = submitter.PreviewScript();
        options.Notice(
            script is null
                ? Submitter.NothingToDo
                : "This is a dry run: nothing is stored or submitted, and the script does not work by itself."
        );
        return new RunsResult(set, []) { IsDryRun = true, Script = script };
    }

    private static RunsResult Submit(WorkFolder set, Submitter submitter, CallOptions options)
    {
        Submission? submission = submitter.Submit();
        options.Notice(
            submission is null
                ? Submitter.NothingToDo
                : $"Submitted job {submission.JobId}: {Wording.Count(submission.Runs.Length, "run")} in "
                    + $"{Wording.Count(submission.Tasks, "task")}. "
                    + $"The logs go to {Path.Combine(set.Folder, Submission.FolderName)}. To stop it: scancel {submission.JobId}"
        );
        return new RunsResult(set, set.States(SlurmQueue.IfKnown(set, options.Notice).TaskOf));
    }
}

using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Simulates what is left of the runs of a folder, here or on Slurm.</summary>
internal static class RunDispatch
{
    public static RunsResult SimulateOrSubmit(this ISimulationOptions request, WorkFolder set, CallOptions options)
    {
        set.RefuseIfCodeIsMissing();
        if (set.Replaces)
        {
            MakeRoom(request, set, options);
        }

        if (request.Slurm is null)
        {
            IReadOnlyList<string> problems = LocalWork.Simulate(set, Workers.CountFor(request.Jobs), options);
            return new RunsResult(set, set.States()) { Problems = problems };
        }

        if (request.DryRun)
        {
            return Preview(request, set, options);
        }

        Submit(request, set, options);
        return new RunsResult(set, set.States(SlurmQueue.IfKnown(set, options.Notice).Tasks));
    }

    /// <summary>It gives a <see cref="BatchResult"/>, unless it is a dry run.</summary>
    public static Result SimulateOrSubmit(this ISimulationOptions request, BatchFolder batch, CallOptions options)
    {
        batch.Plan.First.Definition.RefuseIfMissing(batch.Folder);
        if (request is IOverwriteOption { Overwrite: true })
        {
            MakeRoom(request, batch, options);
        }

        if (request.DryRun)
        {
            return Preview(request, batch, options);
        }

        if (request.Slurm is null)
        {
            batch.SimulateAll(Workers.CountFor(request.Jobs), options);
        }
        else
        {
            Submit(request, batch, options);
        }

        return new BatchResult(batch, options);
    }

    /// <summary>The old work goes only once all that can be checked of the new is sound.</summary>
    private static void MakeRoom(ISimulationOptions request, IDivisibleWork work, CallOptions options)
    {
        if (request.Slurm is not null)
        {
            SubmitterOf(request, work, options).TryOptions();
        }

        new OldWork(work.Folder, options).Remove(forEnsemble: work is WorkFolder { Plan: not null });
    }

    private static Submitter SubmitterOf(ISimulationOptions request, IDivisibleWork work, CallOptions options) =>
        new(work, request.Slurm!.Check(request.Jobs), !request.NoReport, options.Notice);

    private static RunsResult Preview(ISimulationOptions request, IDivisibleWork work, CallOptions options)
    {
        string? script = SubmitterOf(request, work, options).PreviewScript();
        options.Notice(
            script is null
                ? Submitter.NothingToDo
                : "This is a dry run: nothing is stored or submitted, and the script does not work by itself."
        );
        return new RunsResult(new WorkFolder(work.Folder, null), []) { IsDryRun = true, Script = script };
    }

    private static void Submit(ISimulationOptions request, IDivisibleWork work, CallOptions options)
    {
        Submission? submission = SubmitterOf(request, work, options).Submit();
        options.Notice(
            submission is null
                ? Submitter.NothingToDo
                : $"Submitted job {submission.JobId}: {Wording.Count(work.CountRuns(submission.Runs), "run")} in "
                    + $"{Wording.Count(submission.Tasks, "task")}. "
                    + $"The logs go to {Path.Combine(work.Folder, Submission.FolderName)}. To stop it: scancel {submission.JobId}"
        );
    }
}

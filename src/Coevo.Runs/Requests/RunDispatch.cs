using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Simulates what is left of the runs of a folder, here or on Slurm.</summary>
internal static class RunDispatch
{
    public static RunsResult SimulateOrSubmit(this ISimulationOptions request, WorkFolder set, CallOptions options)
    {
        set.RefuseIfCodeIsMissing();
        if (request.Slurm is null)
        {
            IReadOnlyList<string> problems = LocalWork.Simulate(set, Workers.CountFor(request.Jobs), options);
            return new RunsResult(set, set.States()) { Problems = problems };
        }

        var submitter = new Submitter(set, request.Slurm.Check(request.Jobs), !request.NoReport, options.Notice);
        return request.DryRun ? Preview(set, submitter, options) : Submit(set, submitter, options);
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

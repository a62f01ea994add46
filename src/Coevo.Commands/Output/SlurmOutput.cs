namespace Coevo.Commands;

/// <summary>What run and resume print with --slurm.</summary>
internal static class SlurmOutput
{
    public const string NothingToDo = "There is nothing to submit: every run has ended, is running or is queued.";

    public static void WriteScript(Terminal terminal, string? script, bool json)
    {
        terminal.Notice(
            script is null
                ? NothingToDo
                : "This is a dry run: nothing is stored or submitted, and the script does not work by itself."
        );
        if (json)
        {
            JsonOutput.Write(terminal.Output, new() { ["script"] = script });
        }
        else
        {
            terminal.Output.Write(script);
        }
    }

    /// <summary>Returns the exit status.</summary>
    public static int WriteSubmission(Terminal terminal, RunSet set, Submission? submission, bool json)
    {
        terminal.Notice(
            submission is null
                ? NothingToDo
                : $"Submitted job {submission.JobId}: {Readable.Count(submission.Runs.Length, "run")} in "
                    + $"{Readable.Count(submission.Tasks, "task")}. "
                    + $"The logs go to {Path.Combine(set.Folder, Submission.FolderName)}. To stop it: scancel {submission.JobId}"
        );
        SetTally tally = RunSummary.Write(terminal.Output, set, SlurmQueue.IfKnown(set, terminal.Notice), json);
        terminal.Problems(tally.Damage);
        return tally.Damage.Count > 0 ? ExitStatus.Failed : ExitStatus.Done;
    }
}

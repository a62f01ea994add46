using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>What a job script calls. Queued scripts outlive a release, so its arguments never change.</summary>
internal sealed class SlurmTaskCommand : Command
{
    public SlurmTaskCommand(Terminal terminal)
        : base(JobScript.Command, "Simulate the runs of one task of a job array.")
    {
        Hidden = true;
        var folder = new Argument<string>("DIR");
        var submission = new Argument<int>("SUBMISSION");
        var task = new Argument<int>("TASK");
        Add(folder);
        Add(submission);
        Add(task);
        SetAction(parsed => Work(parsed.GetRequiredValue(folder), parsed.GetValue(submission), parsed.GetValue(task), terminal));
    }

    /// <summary>
    /// Slurm can send a signal at any moment, so they are caught until the task knows whether it must be requeued.
    /// </summary>
    private static int Work(string folder, int submission, int index, Terminal terminal)
    {
        var foreground = new Foreground(terminal);
        StopSignals signals = foreground.Signals;
        IReadOnlyList<string> problems = [];
        ArrayTask? ended = null;
        void Simulate()
        {
            var task = new ArrayTask(folder, submission, index);
            foreground.ShowProgress(folder, () => problems = task.Simulate(foreground.Options));
            terminal.Problems(problems);
            if (signals.Token.IsCancellationRequested && task.HasWorkLeft)
            {
                terminal.Notice(ArrayTask.RequeueIfDisplaced(signals.WasWarned));
            }
            else
            {
                ended = task;
            }
        }

        signals.CatchDuring(Simulate, isJob: true);
        if (ended is null)
        {
            return signals.Status;
        }

        terminal.Notice("This task has ended.");
        bool isReported = !ended.ShouldReport || foreground.TryReport(folder, json: false);
        return isReported && problems.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}

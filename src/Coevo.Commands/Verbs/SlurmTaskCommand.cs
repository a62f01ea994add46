using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>What a job script calls. Queued scripts outlive a release, so its arguments never change.</summary>
internal sealed class SlurmTaskCommand : Command
{
    public SlurmTaskCommand(Terminal terminal)
        : base(SlurmTaskRequest.Command, "Simulate the runs of one task of a job array.")
    {
        Hidden = true;
        Argument<string> folder = this.AddFolder();
        var submission = new Argument<int>("SUBMISSION");
        var task = new Argument<int>("TASK");
        Add(submission);
        Add(task);
        SetAction(parsed =>
            Work(
                new(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(submission), parsed.GetRequiredValue(task)),
                terminal
            )
        );
    }

    /// <summary>
    /// Slurm can send a signal at any moment, so they are caught until the task knows whether it must be requeued.
    /// </summary>
    private static int Work(SlurmTaskRequest request, Terminal terminal)
    {
        var foreground = new Foreground(terminal, json: false, report: true);
        StopSignals signals = foreground.Signals;
        SlurmTaskResult? ended = null;
        void Simulate()
        {
            SlurmTaskResult result = request.Run(foreground.Options with { AroundSimulation = foreground.ShowProgress });
            terminal.Problems(result.Problems);
            if (signals.Token.IsCancellationRequested && result.HasWorkLeft)
            {
                terminal.Notice(SlurmTaskRequest.RequeueIfDisplaced(signals.WasWarned));
            }
            else
            {
                ended = result;
            }
        }

        signals.CatchDuring(Simulate, isJob: true);
        if (ended is null)
        {
            return signals.Status;
        }

        terminal.Notice("This task has ended.");
        bool isReported = !ended.ShouldReport || foreground.TryReport(request.Folder);
        return isReported && ended.Problems.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}

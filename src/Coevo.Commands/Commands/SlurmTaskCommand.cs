namespace Coevo.Commands;

/// <summary>What a job script calls. Queued scripts outlive a release, so its arguments never change.</summary>
internal sealed class SlurmTaskCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly Argument<int> number = new("SUBMISSION");
    private readonly Argument<int> index = new("TASK");

    public SlurmTaskCommand(Terminal terminal)
        : base(JobScript.Command, "Simulate the runs of one task of a job array.")
    {
        Hidden = true;
        Add(folder);
        Add(number);
        Add(index);
        SetAction(parsed =>
        {
            using var signals = new StopSignals(isJob: true);
            string path = parsed.GetRequiredValue(folder);
            var task = new ArrayTask(path, parsed.GetRequiredValue(number), parsed.GetRequiredValue(index));
            IReadOnlyList<string> problems = ProgressDisplay.During(terminal, path, progress =>
                task.Simulate(progress, terminal.Notice, signals.Token)
            );
            terminal.Problems(problems);
            if (signals.Token.IsCancellationRequested && task.HasWorkLeft)
            {
                terminal.Notice(ArrayTask.RequeueIfDisplaced(signals.WasWarned));
                return signals.Status;
            }

            signals.Dispose();
            terminal.Notice("This task has ended.");
            bool reported = !task.ShouldReport || Foreground.TryReport(terminal, path, json: false);
            return reported && problems.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
        });
    }
}

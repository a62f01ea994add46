namespace Coevo.Runs;

/// <summary>Simulates the runs of one task of a job array. The job scripts that Coevo writes ask for this.</summary>
/// <param name="Folder">The folder of the runs.</param>
/// <param name="Submission">The number of the submission in that folder, from 1.</param>
/// <param name="Task">The index of the task in its array, from 0.</param>
public sealed record SlurmTaskRequest(string Folder, int Submission, int Task) : Request
{
    /// <summary>The command by which job scripts ask for it.</summary>
    public const string Command = JobScript.Command;

    /// <summary>After a stop, queues this job again unless a person has ended it. Returns a line for the log.</summary>
    /// <param name="wasWarned">Whether Slurm has warned of the time limit.</param>
    public static string RequeueIfDisplaced(bool wasWarned) => ArrayTask.RequeueIfDisplaced(wasWarned);

    /// <inheritdoc/>
    public override SlurmTaskResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        var task = new ArrayTask(Folder, Submission, Task);
        return new SlurmTaskResult(task, options.Simulate(Folder, () => task.Simulate(options)));
    }
}

/// <summary>How a task of a job array has ended.</summary>
public sealed record SlurmTaskResult : Result
{
    private readonly ArrayTask task;

    internal SlurmTaskResult(ArrayTask task, IReadOnlyList<string> problems)
    {
        this.task = task;
        Problems = problems;
    }

    /// <summary>Why some of its runs could not be simulated or written.</summary>
    public IReadOnlyList<string> Problems { get; }

    /// <summary>Whether any of its runs is unfinished by now.</summary>
    public bool HasWorkLeft => task.HasWorkLeft;

    /// <summary>Whether a report is wanted, and the runs of all tasks have ended by now.</summary>
    public bool ShouldReport => task.ShouldReport;
}

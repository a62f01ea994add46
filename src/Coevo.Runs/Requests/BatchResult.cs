using Coevo.Import;

namespace Coevo.Runs;

/// <summary>Where the runs of a batch stand.</summary>
public sealed record BatchResult : Result
{
    private readonly Dictionary<string, int> counts = [];

    internal BatchResult(BatchFolder batch, CallOptions options)
    {
        Batch = batch;
        foreach (Table rows in batch.Tables.Results.Read(batch.FindEnded(), BatchLayout.Status, BatchLayout.Failure))
        {
            foreach ((string status, int count) in ((string[])rows[BatchLayout.Status]).CountBy(status => status))
            {
                counts[status] = counts.GetValueOrDefault(status) + count;
            }

            FirstFailure ??= Array.Find((string[])rows[BatchLayout.Failure], failure => failure != "");
        }

        QueuedTask[] tasks = [.. SlurmQueue.IfKnown(batch, options.Notice).Tasks.Values.Where(task => task.IsActive)];
        SlurmJobs = [.. tasks.Select(task => task.Job).Distinct()];
        Status =
            Unfinished == 0 ? RunStatus.Complete
            : FolderLock.IsHeld(Folder) || tasks.Any(task => task.State == "RUNNING") ? RunStatus.Running
            : tasks is [] ? RunStatus.Interrupted
            : RunStatus.Queued;
    }

    /// <summary>The folder of the batch.</summary>
    public string Folder => Batch.Folder;

    /// <summary>The name of the model.</summary>
    public string Model => Batch.Plan.First.Model;

    /// <summary>The master seed, from which the draws and the seeds of the runs follow.</summary>
    public long Seed => Batch.Plan.Seed;

    /// <summary>The keys that vary.</summary>
    public IReadOnlyList<string> Keys => [.. Batch.Plan.Keys.Select(one => one.Key.Spelling)];

    /// <summary>
    /// It is <c>complete</c> once every run has ended, and until then <c>running</c>, <c>queued</c> or <c>interrupted</c>.
    /// </summary>
    public RunStatus Status { get; }

    /// <summary>The number of its runs.</summary>
    public int Planned => Batch.Plan.All.Count;

    /// <summary>Those that lived to their end.</summary>
    public int Complete => CountOf(RunStatus.Complete);

    /// <summary>Those that died out.</summary>
    public int Extinct => CountOf(RunStatus.Extinct);

    /// <summary>Those that could not start, reached a limit of the engine, or met a fault of their model.</summary>
    public int Failed => CountOf(RunStatus.Failed);

    /// <summary>Those that have no row yet.</summary>
    public int Unfinished => Planned - Complete - Extinct - Failed;

    /// <summary>Why the first of the failed runs failed.</summary>
    public string? FirstFailure { get; }

    /// <summary>The jobs of Slurm that are at work on it, or wait to be.</summary>
    public IReadOnlyList<string> SlurmJobs { get; }

    internal BatchFolder Batch { get; }

    /// <summary>The folder, and the number of its runs.</summary>
    public override string ToString() => $"{Wording.Count(Planned, "run")} in {Folder}";

    private int CountOf(RunStatus status) => counts.GetValueOrDefault(status.Word());
}

namespace Coevo.Runs;

/// <summary>
/// The runs of a folder, as the tasks of Slurm divide them. A share has a name, and is one stored run or a range of a batch.
/// </summary>
internal interface IDivisibleWork
{
    string Folder { get; }

    /// <summary>A new length for the runs that no plan covers.</summary>
    long? Generations { get; }

    /// <summary>Whether nothing of it is stored yet.</summary>
    bool IsNew { get; }

    bool HasEnded { get; }

    /// <summary>Stores all that a task needs in order to start.</summary>
    void Store(Action<string> notice);

    /// <summary>The shares that are neither done, running nor queued.</summary>
    /// <param name="queue">The last task of each share that Slurm knows.</param>
    /// <param name="tasks">The number of tasks that the user has asked for.</param>
    string[] Unclaimed(IReadOnlyDictionary<string, QueuedTask> queue, int? tasks);

    int CountRuns(string[] shares);

    bool HaveEnded(string[] shares);

    /// <summary>Returns what went wrong with single runs, apart from those that were stored as failed.</summary>
    IReadOnlyList<string> Simulate(string[] shares, int jobs, CallOptions options);
}

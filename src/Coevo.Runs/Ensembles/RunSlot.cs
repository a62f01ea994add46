namespace Coevo.Runs;

/// <summary>The place of one run in a <see cref="WorkFolder"/>. The run may not have started.</summary>
/// <param name="Name">The name of its folder within the set. It is empty if the set is this one run.</param>
/// <param name="Generations">How many it is to record; null for as many as its spec says.</param>
/// <param name="Spec">Gives the spec from which it starts, if it is planned.</param>
internal sealed record RunSlot(string Name, string Folder, long? Generations, Func<RunSpec>? Spec)
{
    /// <summary>Its number in an ensemble, from 1.</summary>
    public int? Replicate { get; init; }

    /// <summary>Its cost beside the other runs of its set, for the display of progress.</summary>
    public double Weight { get; init; } = 1;

    public bool HasStarted => Spec is null || new RunFolder(Folder).HoldsRunOrRemains;

    /// <summary>A run that must be new is refused if another process has started one in its folder meanwhile.</summary>
    public StoredRun Simulate(CallOptions options, bool isNew = false) =>
        HasStarted && !isNew ? Runner.Resume(Folder, Generations, options) : Runner.Start(Spec!(), Folder, options);
}

/// <summary>Where the run of a slot stands.</summary>
/// <param name="Status">Failed if it cannot be read.</param>
/// <param name="Run">It is null if it has not started or cannot be read.</param>
internal sealed record RunState(RunSlot Slot, RunStatus Status, StoredRun? Run)
{
    /// <summary>Why it cannot be read.</summary>
    public string? Damage { get; init; }

    /// <summary>The last job of Slurm that it was given to, if Slurm still knows it.</summary>
    public QueuedTask? Task { get; init; }

    public bool HasEnded => Status is RunStatus.Complete or RunStatus.Extinct or RunStatus.Failed;

    /// <summary>Gives the state as far as its own folder tells, in which a run that waits looks interrupted.</summary>
    public static RunState Read(RunSlot slot)
    {
        try
        {
            StoredRun? run = slot.HasStarted ? StoredRun.Open(slot.Folder) : null;
            bool hasMoreToDo = run is null || (run.Status == RunStatus.Complete && slot.Generations > run.Generations);
            return new RunState(slot, hasMoreToDo ? RunStatus.Interrupted : run!.Status, run);
        }
        catch (BadInputException error)
        {
            return new RunState(slot, RunStatus.Failed, null) { Damage = error.Message };
        }
    }
}

namespace Coevo.Runs;

/// <summary>An entry of the list of recorders.</summary>
/// <param name="Tables">The names of the tables that it writes.</param>
/// <param name="Create">Makes the recorder of one run, or none if its model has nothing for it.</param>
/// <param name="NeedsPatches">Whether only a run with patches has it.</param>
internal sealed record RecorderKind(
    string[] Tables,
    Func<RunSpec, TableFactory, TableRecorder?> Create,
    bool NeedsPatches = false
);

/// <summary>
/// Fills one table, or two that belong together. It overrides the moments that it needs, and draws no random number.
/// </summary>
internal abstract class TableRecorder
{
    /// <summary>The next generation for <see cref="TakeDue"/>, if it keeps a schedule of its own.</summary>
    public virtual long Due => long.MaxValue;

    /// <summary>Whether <see cref="TakeExtinctions"/> is called during the warm-up too.</summary>
    public virtual bool CoversWarmup => false;

    /// <summary>A new run stands at generation 0.</summary>
    public virtual void Start(Simulation simulation) { }

    /// <summary>The warm-up has ended.</summary>
    public virtual void Begin(Simulation simulation) { }

    /// <summary>Gets the species that have died out since the last call.</summary>
    public virtual void TakeExtinctions(long generation, ExtinctionLog log) { }

    public virtual void TakeDue(Simulation simulation) { }

    /// <summary>Called at the interval sample_every after the warm-up, and when the last species has died out.</summary>
    public virtual void TakeSample(Simulation simulation) { }

    /// <summary>Called at the interval snapshot_every, and on a logarithmic schedule during the warm-up.</summary>
    public virtual void TakeSnapshot(Simulation simulation) { }

    /// <summary>Stages the open part of its tables for a checkpoint.</summary>
    public virtual void Stage(Staging staging) { }

    /// <summary>Adds to the checkpoint what it must remember, apart from its rows.</summary>
    public virtual Checkpoint Save(Checkpoint checkpoint) => checkpoint;

    /// <summary>The simulation and the tables have been restored already.</summary>
    public virtual void Restore(Checkpoint checkpoint, Simulation simulation) { }
}

/// <summary>The moment of a checkpoint.</summary>
/// <param name="Simulation">It stands between two generations.</param>
/// <param name="Living">The species whose stays are still open; none during the warm-up.</param>
/// <param name="WithSnapshot">Whether the run has ended between two snapshots, so that its last generation is added.</param>
internal sealed record Staging(Simulation Simulation, Resident[] Living, bool WithSnapshot);

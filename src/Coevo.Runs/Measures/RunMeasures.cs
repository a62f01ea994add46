namespace Coevo.Runs;

/// <summary>All that is counted in one run, block by block. Nothing is fitted yet.</summary>
internal sealed class RunMeasures
{
    /// <summary>Reads each table once, and feeds the timeline if there is one.</summary>
    public RunMeasures(StoredRun run, RunSpec spec, Stretch stretch, double cutoff, long window, Timeline? timeline)
    {
        (Run, Spec, Stretch) = (run, spec, stretch);
        TimeAverage NewAverage() => new(stretch.Length, window);
        Task<SeriesMeasures> series = Task.Factory.StartNew(
            () => new SeriesMeasures(run, spec, stretch, cutoff, NewAverage, timeline),
            TaskCreationOptions.LongRunning
        );
        Snapshots = new SnapshotMeasures(run, spec, stretch, NewAverage, timeline);
        if (run.Manifest.Status == RunStatus.Extinct)
        {
            timeline?.AddExtinction(run.Manifest.Generation);
        }

        Space = new SpaceMeasures(run, spec, stretch, NewAverage, timeline);
        Series = series.GetAwaiter().GetResult();
        Lifetimes = StoredLifetimes.Read(run, spec, stretch);
    }

    public StoredRun Run { get; }

    public RunSpec Spec { get; }

    public Stretch Stretch { get; }

    public SeriesMeasures Series { get; }

    public SnapshotMeasures Snapshots { get; }

    public SpaceMeasures Space { get; }

    /// <summary>Of all species, and of producers and consumers where the model has them.</summary>
    public OrderedDictionary<string, Durations> Lifetimes { get; }
}

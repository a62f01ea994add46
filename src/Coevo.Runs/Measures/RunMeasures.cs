namespace Coevo.Runs;

/// <summary>All that is counted in one run, block by block. Nothing is fitted yet.</summary>
internal sealed class RunMeasures
{
    /// <summary>Reads each table once, and feeds the timeline if there is one.</summary>
    public RunMeasures(StoredRun run, RunSpec spec, double cutoff, long window, Timeline? timeline)
    {
        Run = run;
        TimeAverage NewAverage() => new(run.Generations, window);
        Task<SeriesMeasures> series = Task.Factory.StartNew(
            () => new SeriesMeasures(run, spec, cutoff, NewAverage, timeline),
            TaskCreationOptions.LongRunning
        );
        Snapshots = new SnapshotMeasures(run, spec, NewAverage, timeline);
        if (run.Manifest.Status == RunStatus.Extinct)
        {
            timeline?.AddExtinction(run.Manifest.Generation);
        }

        Series = series.GetAwaiter().GetResult();
        Lifetimes = StoredLifetimes.Read(run, spec);
    }

    public StoredRun Run { get; }

    public SeriesMeasures Series { get; }

    public SnapshotMeasures Snapshots { get; }

    /// <summary>Of all species, and of producers and consumers where the model has them.</summary>
    public OrderedDictionary<string, Durations> Lifetimes { get; }

    public IEnumerable<string> Quantities => Series.Averages.Keys.Concat(Snapshots.Averages.Keys);

    public TimeAverage AverageOf(string quantity) => Series.Averages.GetValueOrDefault(quantity) ?? Snapshots.Averages[quantity];
}

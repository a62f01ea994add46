using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// One run as measures see it. They say what they want, and then each table is read once for all of them. The series is read on
/// a thread of its own, beside the snapshots.
/// </summary>
internal sealed class MeasuredRun(StoredRun run, Stretch stretch, Conventions conventions, long window)
{
    private readonly List<Action<SeriesPart>> seriesReaders = [];
    private readonly List<Action<CoredSnapshot>> snapshotReaders = [];
    private readonly List<Action<long, Species[]>> communityReaders = [];
    private readonly List<Action> otherReaders = [];

    /// <summary>The columns that are read. Having none stands for all.</summary>
    private string[] seriesColumns = ["generation"];

    /// <summary>The share of the run that has been reported as read.</summary>
    private double shareRead;

    public StoredRun Stored => run;

    public RunSpec Spec => run.Spec;

    public Stretch Stretch => stretch;

    public Conventions Conventions => conventions;

    /// <summary>Whether its parameter set has no other run, so that errors come from its own blocks of time.</summary>
    public bool IsAlone { get; init; }

    /// <summary>The last generation of the longest run of its parameter set.</summary>
    public long LongestEnd { get; init; }

    /// <summary>Takes what is to be drawn along the run, if that is wanted.</summary>
    public Timeline? Timeline { get; init; }

    /// <summary>
    /// It gets each further share of the run that has been read. The snapshots, which take longest, set the pace.
    /// </summary>
    public Action<double>? OnRead { get; init; }

    /// <summary>The averages by quantity, in the order in which they were asked for.</summary>
    public OrderedDictionary<string, RunAverage> Averages { get; } = [];

    /// <summary>The quiet and the active periods, once the run has been read.</summary>
    public IReadOnlyList<Period> Periods { get; set; } = [];

    /// <summary>The cores from the founders on, once the run has been read.</summary>
    public List<CoreSpell> CoreSpells { get; } = [];

    /// <summary>The quakes and the lasting communities of the stretch.</summary>
    public QuakeHistory Quakes => field ??= StoredSpells.QuakesOf(run, conventions.Lasting).Within(stretch.Origin, stretch.End);

    /// <summary>The row of an extinction has no entropy and need not lie on the grid. It enters means and sizes only.</summary>
    public long LastAlive => run.Manifest.Generation - (run.Manifest.Status == RunStatus.Extinct ? 1 : 0);

    /// <summary>A quantity whose mean, trend and windows are reported under this name.</summary>
    public RunAverage Average(string quantity, bool byPhase = false) => Averages[quantity] = NewAverage(byPhase);

    /// <summary>One that is not reported by itself.</summary>
    public RunAverage NewAverage(bool byPhase = false) => new(stretch, window, byPhase);

    /// <summary>The block of a <see cref="Histogram"/> in which a generation lies.</summary>
    public int BlockOf(long generation) => Histogram.BlockOf(generation - stretch.Origin, stretch.Length);

    /// <summary>Among several runs the errors come from their spread, so each can drop its blocks.</summary>
    public Histogram Keep(Histogram histogram) => IsAlone ? histogram : histogram.Joined();

    public Durations Keep(Durations durations) => IsAlone ? durations : durations.Joined();

    /// <summary>If every reader names the columns that it needs, the others are not decoded.</summary>
    public void OnSeries(Action<SeriesPart> read, params string[] columns)
    {
        seriesReaders.Add(read);
        seriesColumns = columns is [] || seriesColumns is [] ? [] : [.. seriesColumns, .. columns];
    }

    /// <summary>The evenly spaced snapshots of the stretch, which enter statistics.</summary>
    public void OnSnapshot(Action<CoredSnapshot> read) =>
        OnEverySnapshot(snapshot =>
        {
            if (snapshot.Time is not null && stretch.Contains(snapshot.Generation))
            {
                read(snapshot);
            }
        });

    /// <summary>All snapshots from the founders on.</summary>
    public void OnEverySnapshot(Action<CoredSnapshot> read) => snapshotReaders.Add(read);

    /// <summary>The same without their cores, which take much longer to find.</summary>
    public void OnEveryCommunity(Action<long, Species[]> read) => communityReaders.Add(read);

    /// <summary>It serves a measure that reads another table itself.</summary>
    public void OnOtherTables(Action read) => otherReaders.Add(read);

    /// <summary>Returns the counts of each measure.</summary>
    public object?[] Read(IEnumerable<Measure> measures)
    {
        Func<object?>[] counts = [.. measures.Select(measure => measure.Follow(this))];
        Task series = Task.Factory.StartNew(ReadSeries, TaskCreationOptions.LongRunning);
        ReadSnapshots();
        if (run.Manifest.Status == RunStatus.Extinct)
        {
            Timeline?.AddExtinction(run.Manifest.Generation);
        }

        otherReaders.ForEach(read => read());
        series.GetAwaiter().GetResult();
        object?[] results = Array.ConvertAll(counts, count => count());
        ReportUpTo(1);
        return results;
    }

    private void ReportUpTo(double share)
    {
        OnRead?.Invoke(share - shareRead);
        shareRead = share;
    }

    private void ReadSnapshots()
    {
        if (snapshotReaders.Count == 0 && Timeline is null)
        {
            foreach ((long generation, Species[] species) in communityReaders.Count > 0 ? run.Snapshots : [])
            {
                ReadCommunity(generation, species);
            }

            return;
        }

        foreach (CoredSnapshot snapshot in CoredSnapshot.ReadAll(run))
        {
            ReadCommunity(snapshot.Generation, snapshot.Species);
            Timeline?.Add(snapshot);
            foreach (Action<CoredSnapshot> read in snapshotReaders)
            {
                read(snapshot);
            }
        }
    }

    private void ReadCommunity(long generation, Species[] species)
    {
        run.Stop.ThrowIfCancellationRequested();
        ReportUpTo(generation / (run.Manifest.Generation + 1.0));
        foreach (Action<long, Species[]> read in communityReaders)
        {
            read(generation, species);
        }
    }

    private void ReadSeries()
    {
        foreach (ParquetPart stored in seriesReaders.Count > 0 ? run.PartsOf(SeriesRecorder.Name, seriesColumns) : [])
        {
            var part = new SeriesPart(stored, stretch, LastAlive);
            seriesReaders.ForEach(read => read(part));
        }
    }
}

using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>Watches a simulation, and calls the recorder of each table at the moments that are due.</summary>
internal sealed class Recorder
{
    private readonly Simulation simulation;
    private readonly Schedule schedule;
    private readonly long warmup;
    private readonly List<TableWriter> tables = [];
    private readonly TableRecorder[] recorders;
    private readonly TableRecorder[] ofWarmup;
    private long nextSample;
    private long nextSnapshot;

    /// <summary>The earliest generation that some recorder wants on a schedule of its own.</summary>
    private long nextOwn;

    /// <summary>Records every table of a stored run.</summary>
    public Recorder(RunSpec spec, Simulation simulation, TableFactory factory)
        : this(
            spec,
            simulation,
            [
                .. Kinds
                    .Where(kind => !kind.NeedsPatches || spec.Geography is not null)
                    .Select(kind => kind.Create(spec, factory))
                    .OfType<TableRecorder>(),
            ]
        ) => tables = factory.Tables;

    public Recorder(RunSpec spec, Simulation simulation, TableRecorder[] recorders)
    {
        this.simulation = simulation;
        this.recorders = recorders;
        schedule = new Schedule(spec);
        warmup = spec.Warmup;
        ofWarmup = [.. recorders.Where(recorder => recorder.CoversWarmup)];
        ScheduleFrom(0);
    }

    /// <summary>The list of recorders. Checkpoints name their tables in this order.</summary>
    public static RecorderKind[] Kinds { get; } =
    [
        new([SeriesRecorder.Name], (spec, tables) => new SeriesRecorder(spec, tables)),
        new([SnapshotRecorder.Name], (spec, tables) => new SnapshotRecorder(spec, tables)),
        new([SpeciesRecorder.Name], (spec, tables) => new SpeciesRecorder(spec, tables)),
        new([LifetimeRecorder.Octaves, LifetimeRecorder.Blocks], (spec, tables) => new LifetimeRecorder(spec, tables)),
        new([VisitedRecorder.Name], (spec, tables) => new VisitedRecorder(spec, tables)),
        new([CommunityRecorder.Name], (spec, tables) => new CommunityRecorder(spec, tables)),
        new([SpellRecorder.Name], (spec, tables) => tables.IsOlder ? null : new SpellRecorder(spec, tables)),
        new([LineageRecorder.Name], (spec, tables) => spec.Get(SpecKeys.Ancestry) ? new LineageRecorder(spec, tables) : null),
        new(
            [SpaceRecorder.Samples, PatchSnapshot.TableName],
            (spec, tables) => new SpaceRecorder(spec, tables),
            NeedsPatches: true
        ),
        new([StoredEnvironment.TableName], (spec, tables) =>
            spec.Definition.Variables is [] ? null : new EnvironmentRecorder(spec, tables)
        ),
    ];

    public CommunitySize? Means => recorders.OfType<SeriesRecorder>().Single().Means;

    /// <summary>The next generation that must be observed.</summary>
    public long Due
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(nextSnapshot, simulation.Generation < warmup ? warmup : Math.Min(nextSample, nextOwn));
    }

    /// <summary>Records generation 0 of a new run.</summary>
    public void Start()
    {
        Array.ForEach(recorders, recorder => recorder.Start(simulation));
        Observe();
    }

    /// <summary>Records the present generation and the log of extinctions. Call it once for each log.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Observe()
    {
        long generation = simulation.Generation;
        ObserveExtinctions();

        // A sample can fail on a model's own record, so the snapshot of that generation comes first.
        if (generation == nextSnapshot)
        {
            foreach (TableRecorder recorder in recorders)
            {
                recorder.TakeSnapshot(simulation);
            }

            nextSnapshot = schedule.SnapshotFrom(generation + 1);
        }

        if (generation > warmup)
        {
            if (generation == nextOwn)
            {
                TakeDue();
            }

            if (generation == nextSample || simulation.HasEnded)
            {
                foreach (TableRecorder recorder in recorders)
                {
                    recorder.TakeSample(simulation);
                }

                nextSample += schedule.SampleEvery;
            }
        }
        else if (generation == warmup)
        {
            Begin();
        }
    }

    /// <summary>Records the log of extinctions alone, which is all that is new after a refused or stopped generation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ObserveExtinctions()
    {
        ExtinctionLog log = simulation.Community.Extinctions;
        foreach (TableRecorder recorder in simulation.Generation > warmup ? recorders : ofWarmup)
        {
            recorder.TakeExtinctions(simulation.Generation, log);
        }

        log.Count = 0;
    }

    /// <summary>Stages the open part of every table, and returns what is needed to go on from here.</summary>
    public Checkpoint Stage(bool ended)
    {
        SimulationState state = simulation.State;
        Resident[] living = state.Generation >= warmup ? state.Residents : [];
        bool withSnapshot = ended && schedule.SnapshotFrom(state.Generation) != state.Generation;
        Array.ForEach(recorders, recorder => recorder.Stage(new Staging(simulation, living, withSnapshot)));

        var checkpoint = new Checkpoint
        {
            Simulation = state,
            Tables = tables.ToDictionary(one => one.Name, one => one.Position),
        };
        return recorders.Aggregate(checkpoint, (saved, recorder) => recorder.Save(saved));
    }

    public void Restore(Checkpoint checkpoint, Func<string, byte[]> read)
    {
        simulation.State = checkpoint.Simulation;
        foreach (TableWriter table in tables.Where(table => checkpoint.Tables.ContainsKey(table.Name)))
        {
            table.Restore(checkpoint.Tables[table.Name], read);
        }

        Array.ForEach(recorders, recorder => recorder.Restore(checkpoint, simulation));
        ScheduleFrom(simulation.Generation + 1);
    }

    private void Begin()
    {
        Array.ForEach(recorders, recorder => recorder.Begin(simulation));
        ScheduleOwn();
    }

    private void TakeDue()
    {
        foreach (TableRecorder recorder in recorders.Where(recorder => recorder.Due == simulation.Generation))
        {
            recorder.TakeDue(simulation);
        }

        ScheduleOwn();
    }

    private void ScheduleFrom(long generation)
    {
        nextSample = schedule.SampleFrom(generation);
        nextSnapshot = schedule.SnapshotFrom(generation);
        ScheduleOwn();
    }

    private void ScheduleOwn()
    {
        nextOwn = long.MaxValue;
        foreach (TableRecorder recorder in recorders)
        {
            nextOwn = Math.Min(nextOwn, recorder.Due);
        }
    }
}

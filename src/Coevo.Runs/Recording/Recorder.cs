using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>Watches every generation of a simulation and fills the tables. It draws no random number.</summary>
internal sealed class Recorder
{
    private readonly Simulation simulation;
    private readonly long warmup;
    private readonly long sampleEvery;
    private readonly List<TableWriter> tables;
    private readonly SeriesRecorder series;
    private readonly SnapshotRecorder snapshots;
    private readonly SpeciesRecorder species;
    private readonly LifetimeRecorder lifetimes;
    private readonly VisitedRecorder visited;
    private readonly CommunityRecorder communities;
    private readonly SpaceRecorder? space;
    private long nextSample;
    private long nextSnapshot;

    public Recorder(RunSpec spec, Simulation simulation, int cellsPerPart, Action<string, byte[]> stage)
    {
        var factory = new TableFactory(spec, cellsPerPart, stage);
        (this.simulation, warmup, sampleEvery, tables) = (
            simulation,
            spec.Warmup,
            spec.Get(SpecKeys.SampleEvery),
            factory.Tables
        );
        series = new SeriesRecorder(factory);
        snapshots = new SnapshotRecorder(spec, factory);
        species = new SpeciesRecorder(spec, factory);
        lifetimes = new LifetimeRecorder(spec, factory);
        visited = new VisitedRecorder(spec, factory);
        communities = new CommunityRecorder(spec, factory);
        space = spec.Grid is null ? null : new SpaceRecorder(factory);
        ScheduleFrom(0);
    }

    public Means? Means => series.Means;

    /// <summary>The first of origin + interval, origin + 2 interval, ... from <paramref name="generation"/> on.</summary>
    public static long NextOnGrid(long generation, long origin, long interval) =>
        origin + Math.Max(1, (generation - origin + interval - 1) / interval) * interval;

    /// <summary>The next generation that must be observed.</summary>
    public long Due
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(nextSnapshot, simulation.Generation < warmup ? warmup : Math.Min(nextSample, visited.Next));
    }

    /// <summary>Records the present generation and the log of extinctions. Call it at the start, and once for each log.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Observe()
    {
        long generation = simulation.Generation;
        Community community = simulation.Community;
        if (generation > warmup)
        {
            ObserveExtinctions();
            if (generation == visited.Next)
            {
                visited.Take(generation, community);
            }

            if (generation == nextSample || community.Count == 0)
            {
                series.Sample(generation, community);
                space?.Sample(simulation);
                communities.Sample(generation, community);
                nextSample += sampleEvery;
            }
        }
        else if (generation == warmup)
        {
            lifetimes.Begin(generation, community.ToArray());
            BeginHistory();
        }

        if (generation == nextSnapshot)
        {
            snapshots.Take(generation, community);
            space?.TakeSnapshot(simulation);
            nextSnapshot = snapshots.NextFrom(generation + 1);
        }
    }

    /// <summary>Records the log of extinctions alone, which is all that is new after a refused generation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ObserveExtinctions()
    {
        if (simulation.Generation <= warmup)
        {
            return;
        }

        // A block of lifetimes ends with a sample, so no log spans two.
        ExtinctionLog log = simulation.Community.Extinctions;
        lifetimes.BlockOf(simulation.Generation).Add(log);
        visited.Genotypes.Add(log);
        if (series.Count(log) >= species.Threshold)
        {
            species.List(log);
        }
    }

    /// <summary>Stages the open part of every table, and returns what is needed to go on from here.</summary>
    public Checkpoint Stage(bool ended)
    {
        SimulationState state = simulation.State;
        Resident[] censored = state.Generation >= warmup ? state.Residents : [];
        series.Stage();

        // A run that has ended keeps its last generation too, even between two snapshots.
        bool withSnapshot = ended && snapshots.NextFrom(state.Generation) != state.Generation;
        snapshots.Stage(state.Generation, simulation.Community, withSnapshot);
        space?.Stage(simulation, withSnapshot);
        species.Stage(state.Generation, censored);
        lifetimes.Stage(state.Generation, censored);
        communities.Stage();
        VisitedState? visits = visited.Stage(state.Generation, simulation.Community);
        return new Checkpoint(
            state,
            series.State,
            lifetimes.State,
            tables.ToDictionary(table => table.Name, table => table.Position),
            visits,
            communities.State
        );
    }

    public void Restore(Checkpoint checkpoint, Func<string, byte[]> read)
    {
        (simulation.State, series.State, lifetimes.State) = (checkpoint.Simulation, checkpoint.Series, checkpoint.Lifetimes);
        foreach (TableWriter table in tables.Where(table => checkpoint.Tables.ContainsKey(table.Name)))
        {
            table.Restore(checkpoint.Tables[table.Name], read);
        }

        if (checkpoint is { Visited: { } visits, Communities: { } listed })
        {
            visited.Restore(visits, simulation.Generation);
            communities.State = listed;
        }
        else if (simulation.Generation >= warmup)
        {
            // A run of format 1 gets these tables from here on.
            BeginHistory();
        }

        ScheduleFrom(simulation.Generation + 1);
    }

    private void BeginHistory()
    {
        visited.Begin(simulation.Generation, simulation.Community);
        communities.Sample(simulation.Generation, simulation.Community);
    }

    private void ScheduleFrom(long generation) =>
        (nextSample, nextSnapshot) = (NextOnGrid(generation, warmup, sampleEvery), snapshots.NextFrom(generation));
}

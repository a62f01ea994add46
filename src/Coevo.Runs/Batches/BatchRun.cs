namespace Coevo.Runs;

/// <summary>What became of one run of a batch.</summary>
/// <param name="Run">Its number, from 1.</param>
/// <param name="Set">That of its parameter set, from 0.</param>
internal sealed record BatchRun(int Run, int Set, long Seed)
{
    public RunStatus Status { get; private init; } = RunStatus.Failed;

    public string? Failure { get; private init; }

    /// <summary>It is null if the run could not start.</summary>
    public RunSpec? Spec { get; private init; }

    public long Generations { get; private init; }

    public CommunitySize? Means { get; private init; }

    public Tally Last { get; private init; }

    public int Quakes { get; private init; }

    /// <summary>The mean of each of the model's own columns.</summary>
    public double[]? OwnMeans { get; private init; }

    /// <summary>Their values in the last generation.</summary>
    public double[]? OwnLast { get; private init; }

    /// <summary>Those of the last generation, the commonest first.</summary>
    public Resident[] Residents { get; private init; } = [];

    /// <summary>
    /// Simulates a run to its end or until it is stopped. Whatever is wrong with it alone makes it a failed one.
    /// </summary>
    /// <param name="from">Its last checkpoint, if it has one.</param>
    /// <param name="save">Takes a checkpoint, from time to time and at a stop.</param>
    public static BatchRun Simulate(BatchPlan plan, int run, Checkpoint? from, Action<Checkpoint> save, CallOptions options)
    {
        (int set, int replicate) = plan.PlaceOf(run);
        var unstarted = new BatchRun(run, set, plan.SeedOf(set, replicate));
        try
        {
            return unstarted.Simulate(plan.SpecOf(set, unstarted.Seed), from, save, options);
        }
        catch (Exception error) when (error is BadInputException or ModelException or LimitExceededException)
        {
            return unstarted with { Failure = error.Message };
        }
    }

    private static double[]? OwnColumnsOf(Simulation simulation, RunSpec spec)
    {
        try
        {
            return spec.OwnColumns is [] ? [] : simulation.Take(spec.CreateColumns());
        }
        catch (ModelException)
        {
            return null;
        }
    }

    private BatchRun Simulate(RunSpec spec, Checkpoint? from, Action<Checkpoint> save, CallOptions options)
    {
        Simulation simulation = spec.CreateSimulation();
        var summary = new SummaryRecorder(spec);
        var recorder = new Recorder(spec, simulation, [summary]);
        if (from is null)
        {
            recorder.Start();
        }
        else
        {
            recorder.Restore(from, _ => []);
        }

        var run = new ObservedRun(spec, simulation, recorder, options);
        RunStatus status = run.Simulate(now =>
        {
            if (now is RunStatus.Running or RunStatus.Interrupted)
            {
                save(recorder.Stage(ended: false));
            }
        });
        return this with
        {
            Status = status,
            Failure = run.Failure,
            Spec = spec,
            Generations = Math.Max(0, simulation.Generation - spec.Warmup),
            Means = summary.Means,
            Last = Census.Take(simulation.Community).All,
            Quakes = summary.CountQuakes(simulation),
            OwnMeans = summary.OwnMeans,
            OwnLast = status is RunStatus.Complete or RunStatus.Extinct ? OwnColumnsOf(simulation, spec) : null,
            Residents = [.. simulation.Community.ToArray().OrderByDescending(one => one.Population).ThenBy(one => one.Genome)],
        };
    }
}

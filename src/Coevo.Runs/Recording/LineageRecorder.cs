using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The number of lineages so far, the living ones, and what the <see cref="LineagePruner"/> holds.</summary>
internal sealed record LineageState(long Started, Descent[] Residents, Lineage[] Waiting, long[] Wanted);

/// <summary>The lineages table: the living lineages, those that became abundant, and the ancestors of both.</summary>
internal sealed class LineageRecorder : TableRecorder
{
    public const string Name = "lineages";

    private readonly Landscape landscape;
    private readonly long abundant;
    private readonly TableWriter table;
    private readonly LineagePruner pruner;
    private LineageTracker tracker = null!;

    public LineageRecorder(RunSpec spec, TableFactory tables)
    {
        landscape = spec.Landscape;
        abundant = spec.Get(SpecKeys.AbundanceThreshold);
        pruner = new LineagePruner(abundant, lineage => Add(lineage, censored: false));
        table = tables.Create(
            Name,
            "A run with `ancestry = true` has a row for each lineage that is alive, that reached `abundance_threshold`, or that "
                + "is an ancestor of those. The table includes the warm-up, and its rows are in no simple order.",
            [
                new("id", "Its number. Lineages are numbered from 1 as they arrive, so the gaps are those that were dropped."),
                new(
                    "parent",
                    "The `id` of its parent. It is stored as a real number, which is empty for a root.",
                    ColumnKind.Real
                ),
                tables.Genome,
                .. TableFactory.Stay,
                tables.Producer,
            ]
        );
    }

    public override bool CoversWarmup => true;

    /// <summary>The species of generation 0 are the roots.</summary>
    public override void Start(Simulation simulation) =>
        Trace(
            simulation,
            [.. Enumerable.Range(1, simulation.Richness).Select(id => new Descent(id, 0, false))],
            simulation.Richness
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void TakeExtinctions(long generation, ExtinctionLog log)
    {
        if (tracker.Ended.Count > 0)
        {
            pruner.Take(tracker);
        }
    }

    public override void Stage(Staging staging)
    {
        pruner.Prune(tracker.Residents);
        table.Stage(() =>
        {
            Array.ForEach(pruner.Waiting, one => Add(one, censored: false));
            Array.ForEach(tracker.LivingIn(staging.Simulation.Generation), one => Add(one, censored: true));
        });
    }

    public override Checkpoint Save(Checkpoint checkpoint) =>
        checkpoint with
        {
            Lineages = new LineageState(tracker.Started, tracker.Residents, pruner.Waiting, pruner.Wanted),
        };

    public override void Restore(Checkpoint checkpoint, Simulation simulation)
    {
        LineageState state = checkpoint.Lineages!;
        Trace(simulation, state.Residents, state.Started);
        pruner.Restore(state.Waiting, state.Wanted);
    }

    private void Trace(Simulation simulation, Descent[] residents, long started)
    {
        tracker = new LineageTracker(simulation.Community, abundant, residents, started);
        simulation.Trace(tracker);
    }

    private void Add(Lineage one, bool censored)
    {
        double parent = one.Parent == 0 ? double.NaN : one.Parent;
        bool isProducer = landscape.TraitsOf(one.Genome).IsProducer;
        table.Add(one.Id, parent, one.Genome, one.Arrival, one.Lifetime, censored, one.Peak, isProducer);
    }
}

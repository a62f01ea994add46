using Coevo.Studies.Cores;
using Coevo.Studies.Measuring;

namespace Coevo.Studies.History;

/// <summary>The spells of each phase, and the means within them.</summary>
/// <remarks>It keeps the means of each run by quantity, and then by phase.</remarks>
internal sealed class PhaseMeans : Measure<OrderedDictionary<string, Dictionary<string, Estimate?>>>
{
    /// <summary>None if a phase was chosen.</summary>
    public PhaseStatistics[] Phases { get; private set; } = [];

    public override MeasureTable[] Tables =>
        [new("phase_means", () => [MeansTable()]), new("phases", () => [SpellsTable(Set.Stretches[0])], IsPerRun: true)];

    protected override Func<OrderedDictionary<string, Dictionary<string, Estimate?>>> Count(MeasuredRun run) =>
        () => run.Averages.Where(average => average.Value.ByPhase is not null).Map(average => average.ByPhase!.Means);

    protected override void Join(OrderedDictionary<string, Dictionary<string, Estimate?>>[] runs)
    {
        Stretch[] stretches = [.. Set.Stretches.Where(stretch => stretch.Spells.Length > 0)];
        OrderedDictionary<string, Estimate?> MeansIn(string phase) =>
            runs.SelectMany(run => run)
                .GroupBy(quantity => quantity.Key, quantity => quantity.Value.GetValueOrDefault(phase))
                .Select(means => (means.Key, Estimate.OverRuns(means)))
                .ToNamed();
        Phases = Set.Phase is null
            ? [.. Set.Phases.Names.Select(phase => new PhaseStatistics(phase, stretches, MeansIn(phase)))]
            : [];
    }

    private static Table SpellsTable(Stretch stretch) =>
        Table.FromRows(
            stretch.Spells,
            ("phase", spell => spell.Phase),
            ("start", spell => spell.Start),
            ("duration", spell => spell.Duration),
            ("censored", spell => spell.Start == stretch.Origin || spell.End == stretch.End)
        );

    private Table MeansTable() =>
        Table.FromRows(
            Phases.SelectMany(
                phase => phase.ByQuantity.Prepend(KeyValuePair.Create("share_of_time", phase.Share)),
                (phase, mean) => (phase.Phase, phase.Runs, Quantity: mean.Key, Mean: mean.Value)
            ),
            ("phase", row => row.Phase),
            ("runs", row => row.Runs),
            ("quantity", row => row.Quantity),
            ("mean", row => row.Mean?.Value),
            ("error", row => row.Mean?.Error)
        );
}

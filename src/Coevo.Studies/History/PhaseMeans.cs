using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The spells of each phase, and the means within them.</summary>
/// <remarks>It keeps the means of each run by quantity, and then by phase.</remarks>
internal sealed class PhaseMeans : Measure<OrderedDictionary<string, Dictionary<string, (Estimate? Mean, double Time)>>>
{
    private static readonly ComputedTable<(PhaseStatistics Phase, string Quantity, Estimate? Mean)> MeansLayout = new(
        "phase_means",
        "There is a row for each quantity in each phase. The means are over all spells of the phase, joined end to end.",
        [
            new("phase", "The name of the phase.", row => row.Phase.Phase),
            new("runs", "The number of runs that reached it.", row => row.Phase.Runs),
            new("quantity", "The quantity that is averaged, or the phase's `share_of_time`.", row => row.Quantity),
            new("mean", "Its mean.", row => row.Mean?.Value),
            new("error", "The standard error of that mean.", row => row.Mean?.Error),
        ]
    );

    private static readonly ComputedTable<(PhaseSpell Spell, bool IsCensored)> SpellsLayout = new(
        "phases",
        "There is a row for each unbroken spell of a phase.",
        [
            new("phase", "The name of the phase.", row => row.Spell.Phase),
            new("start", "The generation before the first of the spell.", row => row.Spell.Start),
            new("duration", "Its length in generations.", row => row.Spell.Duration),
            new("censored", "Whether it reaches an end of the record.", row => row.IsCensored),
        ]
    );

    /// <summary>There are none if a phase was chosen.</summary>
    public PhaseStatistics[] Phases { get; private set; } = [];

    public override MeasureTable[] Tables =>
        [
            MeasureTable.From(MeansLayout, AllMeans),
            MeasureTable.From(SpellsLayout, () => SpellsOf(Set.Stretches[0]), isPerRun: true),
        ];

    protected override Func<OrderedDictionary<string, Dictionary<string, (Estimate? Mean, double Time)>>> Count(
        MeasuredRun run
    ) => () => run.Averages.Where(average => average.Value.ByPhase is not null).Map(average => average.ByPhase!.Means);

    protected override void Join(OrderedDictionary<string, Dictionary<string, (Estimate? Mean, double Time)>>[] runs)
    {
        Stretch[] stretches = [.. Set.Stretches.Where(stretch => stretch.Spells.Length > 0)];
        OrderedDictionary<string, Estimate?> MeansIn(string phase) =>
            runs.SelectMany(run => run)
                .GroupBy(quantity => quantity.Key, quantity => quantity.Value.GetValueOrDefault(phase))
                .Select(means => (means.Key, Estimate.OverRuns(means, run => run.Mean, run => run.Time)))
                .ToNamed();
        Phases = Set.Phase is null
            ? [.. Set.Phases.Names.Select(phase => new PhaseStatistics(phase, stretches, MeansIn(phase)))]
            : [];
    }

    private static IEnumerable<(PhaseSpell, bool)> SpellsOf(Stretch stretch) =>
        stretch.Spells.Select(spell => (spell, spell.Start == stretch.Origin || spell.End == stretch.End));

    private IEnumerable<(PhaseStatistics, string, Estimate?)> AllMeans() =>
        Phases.SelectMany(
            phase => phase.ByQuantity.Prepend(KeyValuePair.Create("share_of_time", phase.Share)),
            (phase, mean) => (phase, mean.Key, mean.Value)
        );
}

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The tables that gather from all measures of a parameter set.</summary>
internal static class OverviewTables
{
    private static readonly ComputedTable<SummaryRow> Summary = new(
        "summary",
        "There is a row for each measure of each parameter set of which a run has started. It is the table of a sweep.",
        [
            .. ComputedColumn<SummaryRow>.FieldsOf(row => row.Outcomes),
            new("measure", "The name that the measure has in the JSON of `analyze`.", row => row.Measure),
            new("value", "Its value.", row => row.Value?.Value),
            new("error", "The standard error of that value.", row => row.Value?.Error),
        ]
    );

    private static readonly ComputedTable<KeyValuePair<string, MeanEstimate>> Means = new(
        "means",
        "There is a row for each quantity that is averaged over time.",
        [
            new("quantity", "The name of the quantity.", row => row.Key),
            new("mean", "Its mean.", row => row.Value.Mean?.Value),
            new("error", "The standard error of the mean.", row => row.Value.Mean?.Error),
            new("change", "The rise of a straight line that is fitted over the whole run.", row => row.Value.Change?.Value),
            new("change_error", "The standard error of the change.", row => row.Value.Change?.Error),
            new("runs", "The number of runs behind the mean.", row => row.Value.Runs),
        ]
    );

    private static readonly ComputedTable<WindowRow> Windows = new(
        "windows",
        "There is a row for each such quantity in each window of time.",
        [
            new("quantity", "The name of the quantity.", row => row.Quantity),
            new("first", "The first generation of the window.", row => row.First),
            new("last", "Its last generation.", row => row.Last),
            new("mean", "The mean in the window.", row => row.Mean?.Value),
            new("error", "Its standard error, which needs several runs.", row => row.Mean?.Error),
        ]
    );

    private static readonly ComputedTable<ExponentEstimate> Exponents = new(
        "exponents",
        "There is a row for each power law that is fitted.",
        [
            new("quantity", "What follows the law, such as `lifetime` or `diversity_spectrum`.", law => law.Name),
            new("exponent", "The exponent, from the slope over octaves.", law => law.Value),
            new("error", "Its standard error.", law => law.Error),
            new("from", "The lower end of the range that was fitted.", law => law.From),
            new("to", "Its upper end.", law => law.To),
            new("scatter", "The logarithm of the factor by which octaves typically miss the line.", law => law.Scatter),
            new("likelihood_exponent", "For durations, the exponent by maximum likelihood.", law => law.Likelihood?.Value),
            new("likelihood_error", "Its standard error.", law => law.Likelihood?.Error),
        ]
    );

    /// <summary>Each run is analysed alone for this table.</summary>
    public static ComputedTable<GroupResult> Runs { get; } =
        new(
            "runs",
            "There is a row for each run, with its main means and exponents.",
            [
                new("replicate", "Its number within its parameter set, from 1.", alone => alone.Group.Set.Slots[0].Replicate),
                new("seed", "The seed of its trajectory.", alone => alone.Runs[0].Run.Manifest.Seed),
                new("landscape_seed", "The seed of its landscape.", alone => alone.Runs[0].Run.Manifest.LandscapeSeed),
                new(
                    "status",
                    "Where it stands, such as `complete` or `extinct`.",
                    alone => alone.Runs[0].Run.Status.ToString().ToLowerInvariant()
                ),
                new("recorded", "The number of generations that it has recorded.", alone => alone.Runs[0].Run.Generations),
                .. SetSummary.Headlines.Select(name => new ComputedColumn<GroupResult>(
                    name,
                    "The value of the field of this name in the JSON of `analyze`, for this run alone.",
                    alone => alone.Set.Measures[name]?.Value
                )),
            ]
        );

    public static TableOf<GroupResult>[] All { get; } =
    [
        Summary.From((GroupResult group) => SummaryOf(group.Set)),
        Means.From((GroupResult group) => group.Averages),
        Windows.From((GroupResult group) => group.Averages.SelectMany(one => WindowsOf(one.Key, one.Value, group.Measured))),
        Exponents.From((GroupResult group) => group.Exponents.Values),
        Runs.From((GroupResult group) => [group]),
    ];

    private static IEnumerable<SummaryRow> SummaryOf(SetSummary point) =>
        point.Measures.Select(measure => new SummaryRow(point.Outcomes, measure.Key, measure.Value));

    private static IEnumerable<WindowRow> WindowsOf(string quantity, MeanEstimate mean, MeasuredSet set) =>
        mean.Windows.Select(
            (inWindow, index) =>
                new WindowRow(quantity, set.Origin + index * set.Window + 1, set.Origin + (index + 1) * set.Window, inWindow)
        );

    private sealed record SummaryRow(Outcomes Outcomes, string Measure, Estimate? Value);

    private sealed record WindowRow(string Quantity, long First, long Last, Estimate? Mean);
}

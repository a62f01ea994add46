using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The distribution of the size of extinctions: summed over a sample, and in its worst generation.</summary>
internal sealed class ExtinctionSizes : Measure<OrderedDictionary<string, Histogram>>
{
    private static readonly string[] Columns = [ExtinctionSize, LargestExtinctionSize];

    private static readonly ComputedTable<OctaveRow> Layout = new(
        "extinction_sizes",
        "There is a row for each octave of the sizes of extinctions.",
        [
            new("quantity", "The column of the series that holds these sizes.", row => row.Quantity),
            .. OctaveRow.Columns("samples", "density", "Their share of all, divided by the number of sizes in the octave."),
        ]
    );

    /// <summary>The histograms by the name of the column.</summary>
    public OrderedDictionary<string, Bin[]> Octaves { get; private set; } = [];

    public override MeasureTable[] Tables =>
        [MeasureTable.From(Layout, () => Octaves.SelectMany(sizes => OctaveRow.AllOf(sizes.Key, sizes.Value, fit: null)))];

    protected override Func<OrderedDictionary<string, Histogram>> Count(MeasuredRun run)
    {
        OrderedDictionary<string, Histogram> sizes = Columns.ToNamed(_ => new Histogram());
        foreach ((string column, Histogram histogram) in sizes)
        {
            run.OnSeries(part => Add(run, part.Generations, part[column], histogram));
        }

        return () => sizes.Map(run.Keep);
    }

    protected override void Join(OrderedDictionary<string, Histogram>[] runs) =>
        Octaves = JoinEach(runs, (_, histograms) => Histogram.OverRuns(histograms).Octaves());

    private static void Add(MeasuredRun run, long[] generations, ReadOnlySpan<double> sizes, Histogram histogram)
    {
        for (int row = 0; row < generations.Length; row++)
        {
            int block = run.BlockOf(generations[row]);
            histogram.Add(block, DurationBins.BinOf((long)sizes[row]));
            histogram.AddToTotal(block);
        }
    }
}

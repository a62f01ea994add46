using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The species of a snapshot by their population: all of them, and those of the core.</summary>
internal sealed class Abundances : Measure<Abundances.Counts>
{
    public const string Core = "core";

    private static readonly ComputedTable<OctaveRow> Layout = new(
        "abundances",
        "There is a row for each octave of the populations of species, over all snapshots. Only the core has a fit.",
        [
            new("species", "Whether the row counts `all` species or those of the `core`.", row => row.Quantity),
            .. OctaveRow.Columns("species", "density", "The species in a snapshot, divided by the width of the octave."),
            OctaveRow.FittedColumn,
        ]
    );

    /// <summary>The histograms of all species, and of the core.</summary>
    public OrderedDictionary<string, Bin[]> Octaves { get; private set; } = [];

    /// <summary>The fit to the abundances of the core.</summary>
    public AbundanceFit? Fit { get; private set; }

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Octaves.Keys.SelectMany(RowsOf))];

    protected override Func<Counts> Count(MeasuredRun run)
    {
        OrderedDictionary<string, Histogram> species = new() { [All] = new(), [Core] = new() };
        var coreSums = new Histogram();
        RunAverage aboveOne = run.Average(RichnessAboveOne);

        // A whole grid has no core.
        RunAverage? coreRichness = run.Spec.IsSpatial ? null : run.Average(CoreRichness);
        run.OnSnapshot(snapshot =>
        {
            int block = run.BlockOf(snapshot.Generation);
            Add(species[All], block, snapshot.Species);
            aboveOne.Add(snapshot.Generation, snapshot.Species.Count(one => one.Population > 1));
            if (snapshot.Core is { } core)
            {
                Add(species[Core], block, core);
                AbundanceFit.Count(coreSums, block, core);
                coreRichness?.Add(snapshot.Generation, core.Count);
            }
            else
            {
                coreRichness?.Unknown += 1;
            }
        });
        return () => new Counts(species.Map(run.Keep), run.Keep(coreSums), LacksCores: coreRichness?.Unknown > 0);
    }

    protected override void Join(Counts[] runs)
    {
        Octaves = JoinEach(runs.Select(run => run.Species), (_, histograms) => Histogram.OverRuns(histograms).Octaves());
        if (runs.Any(run => run.LacksCores))
        {
            Octaves[Core] = [];
        }
        else
        {
            Fit = AbundanceFit.Fit(Histogram.OverRuns([.. runs.Select(run => run.CoreSums)]));
        }
    }

    private static void Add(Histogram histogram, int block, IReadOnlyList<Species> species)
    {
        histogram.AddToTotal(block);
        foreach (Species one in species)
        {
            histogram.Add(block, DurationBins.BinOf(one.Population));
        }
    }

    private IEnumerable<OctaveRow> RowsOf(string species) =>
        Octaves[species].Select(bin => new OctaveRow(species, bin, species == Core ? Fit?.Predict(bin) : null));

    internal sealed record Counts(OrderedDictionary<string, Histogram> Species, Histogram CoreSums, bool LacksCores);
}

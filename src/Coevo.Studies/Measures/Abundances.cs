using Coevo.Studies.Cores;
using Coevo.Studies.Measuring;
using static Coevo.Studies.Cores.Quantities;

namespace Coevo.Studies.Measures;

/// <summary>The species of a snapshot by their population: all of them, and those of the core.</summary>
internal sealed class Abundances : Measure<Abundances.Counts>
{
    public const string Core = "core";

    /// <summary>Of all species, and of the core.</summary>
    public OrderedDictionary<string, Bin[]> Octaves { get; private set; } = [];

    /// <summary>Of the core.</summary>
    public AbundanceFit? Fit { get; private set; }

    public override MeasureTable[] Tables => [new("abundances", () => Octaves.Keys.Select(TableOf))];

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
        });
        return () => new Counts(species.Map(run.Keep), run.Keep(coreSums));
    }

    protected override void Join(Counts[] runs)
    {
        Octaves = JoinEach(runs.Select(run => run.Species), (_, histograms) => Histogram.OverRuns(histograms).Octaves());
        Fit = AbundanceFit.Fit(Histogram.OverRuns([.. runs.Select(run => run.CoreSums)]));
    }

    private static void Add(Histogram histogram, int block, IReadOnlyList<Species> species)
    {
        histogram.AddToTotal(block);
        foreach (Species one in species)
        {
            histogram.Add(block, DurationBins.BinOf(one.Population));
        }
    }

    private Table TableOf(string species) =>
        BinTables
            .Octaves(Octaves[species], "density", bin => species == Core ? Fit?.Predict(bin) : null)
            .Labelled([("species", species)]);

    internal sealed record Counts(OrderedDictionary<string, Histogram> Species, Histogram CoreSums);
}

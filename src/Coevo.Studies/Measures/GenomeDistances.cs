using Coevo.Analysis;
using Coevo.Runs;
using static Coevo.Studies.Quantities;

namespace Coevo.Studies;

/// <summary>The Hamming distances between the individuals of different species in one community.</summary>
internal sealed class GenomeDistances : Measure<Histogram>
{
    private static readonly ComputedTable<Bin> Layout = new(
        "hamming",
        "There is a row for each Hamming distance between two individuals of different species in one community.",
        [
            new("distance", "The number of genes in which the two differ.", bin => bin.From),
            new("share", "The share of all such pairs.", bin => bin.Mean),
            new("error", "The standard error of the share.", bin => bin.Error),
        ]
    );

    /// <summary>The share of pairs at each distance.</summary>
    public Bin[] Shares { get; private set; } = [];

    public override MeasureTable[] Tables => [MeasureTable.From(Layout, () => Shares)];

    protected override Func<Histogram> Count(MeasuredRun run)
    {
        var shares = new Histogram();

        // The pairs of species of a whole grid are too many.
        if (run.Spec.Landscape.HasGenes && !run.Spec.IsSpatial)
        {
            RunAverage mean = run.Average(HammingMean);
            RunAverage spread = run.Average(HammingSpread);
            run.OnSnapshot(snapshot =>
            {
                var distances = HammingDistances.Measure(snapshot.Species, run.Spec.Landscape.GenomeLength);
                mean.Add(snapshot.Generation, distances?.Mean);
                spread.Add(snapshot.Generation, distances?.Deviation);
                if (distances is not null)
                {
                    Add(shares, run.BlockOf(snapshot.Generation), distances);
                }
            });
        }

        return () => run.Keep(shares);
    }

    protected override void Join(Histogram[] runs) => Shares = [.. Histogram.OverRuns(runs).Densities(distance => distance)];

    private static void Add(Histogram shares, int block, HammingDistances distances)
    {
        shares.AddToTotal(block);
        foreach ((int distance, double share) in distances.Shares.Index())
        {
            shares.Add(block, distance, share);
        }
    }
}

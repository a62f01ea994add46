using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The statistics of a pool of species as tidy tables.</summary>
internal static class PoolTables
{
    private const string QuantityMeaning = "It is `interaction` or the name of a trait.";

    private static readonly ComputedTable<(string Quantity, Bin Bin)> Distributions = new(
        "pool_distributions",
        "There is a row for each bin of the distributions of the interactions and traits that are not zero.",
        [
            new("quantity", QuantityMeaning, row => row.Quantity),
            new("value", "The middle of the bin.", row => row.Bin.From),
            new("density", "The probability density there.", row => row.Bin.Mean),
            new("error", "The standard error of the density.", row => row.Bin.Error),
        ]
    );

    private static readonly ComputedTable<(PoolQuantity Quantity, int Index)> Correlations = new(
        "pool_correlations",
        "There is a row for each Hamming distance, for the interactions and for each trait.",
        [
            new("quantity", QuantityMeaning, row => row.Quantity.Name),
            new("distance", "The number of genes that differ, in both species of an interaction together.", row => row.Index + 1),
            new("correlation", "Pearson's r at that distance.", row => row.Quantity.Correlations[row.Index]?.Value),
            new("error", "The standard error of r.", row => row.Quantity.Correlations[row.Index]?.Error),
            new("exact", "On the correlated landscape, the exact value.", row => row.Quantity.ExactAt(row.Index)?.Correlation),
            new(
                "kept_components",
                "On that landscape, the share of the summed components that the flips leave alone.",
                row => row.Quantity.ExactAt(row.Index)?.KeptShare
            ),
        ]
    );

    private static readonly ComputedTable<RandomCommunity> Communities = new(
        "random_communities",
        "There is a row for each random feasible community.",
        [
            new("invading_fraction", "The share of the other genomes that grow when they are rare.", one => one.Invaders),
            new("nearest_invading_fraction", "That share among the genomes that are one flip away.", one => one.NearestInvaders),
            .. CommunitySummary.Columns<RandomCommunity>(one => one.Portrait),
        ]
    );

    public static TableLayout[] Layouts => [Distributions, Correlations, Communities];

    public static string[] Names => [.. Layouts.Select(layout => layout.Name)];

    public static Table Read(string name, string source, CallOptions options)
    {
        string written = Path.Combine(source, $"{name}.csv");
        return File.Exists(written) && !File.Exists(Path.Combine(source, SpecDraft.StoredFile))
            ? throw new BadInputException(source, $"this holds a report and no run; its table is the file {written}")
            : Create(name, new LandscapeRequest(source).Run(options));
    }

    public static Table Create(string name, LandscapeResult pool)
    {
        if (name == Distributions.Name)
        {
            return Distributions.Fill(pool.Measured.SelectMany(one => one.Density, (one, bin) => (one.Name, bin)));
        }

        return name == Correlations.Name
            ? Correlations.Fill(pool.Measured.SelectMany(one => one.Correlations.Select((_, index) => (one, index))))
            : Communities.Fill(pool.Communities);
    }
}

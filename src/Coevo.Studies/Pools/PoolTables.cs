using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The statistics of a pool of species as tidy tables.</summary>
internal static class PoolTables
{
    private const string QuantityMeaning = "It is `interaction` or the name of a trait.";

    private static readonly ComputedTable<(string Quantity, DensityPoint At)> Distributions = new(
        "pool_distributions",
        "There is a row for each bin of the distributions of the interactions and traits that are not zero.",
        [
            new("quantity", QuantityMeaning, row => row.Quantity),
            .. ComputedColumn<(string, DensityPoint At)>.FieldsOf(row => row.At),
        ]
    );

    private static readonly ComputedTable<(string Quantity, PoolCorrelation At)> Correlations = new(
        "pool_correlations",
        "There is a row for each Hamming distance, for the interactions and for each trait.",
        [
            new("quantity", QuantityMeaning, row => row.Quantity),
            .. ComputedColumn<(string, PoolCorrelation At)>.FieldsOf(row => row.At)
                .Select(column => column.Name == "value" ? column with { Name = "correlation" } : column),
        ]
    );

    private static readonly ComputedTable<RandomCommunity> Communities = new(
        "random_communities",
        "There is a row for each random feasible community.",
        [
            new("invading_fraction", "The share of the other genomes that grow when they are rare.", one => one.Invaders),
            new("nearest_invading_fraction", "That share among the genomes that are one flip away.", one => one.NearestInvaders),
            .. ListedCommunity.Columns<RandomCommunity>(one => one.Portrait),
        ]
    );

    public static TableOf<LandscapeResult>[] All { get; } =
    [
        Distributions.From(
            (LandscapeResult pool) => pool.Quantities.SelectMany(one => one.Value.Distribution, (one, at) => (one.Key, at))
        ),
        Correlations.From(
            (LandscapeResult pool) => pool.Quantities.SelectMany(one => one.Value.Correlations, (one, at) => (one.Key, at))
        ),
        Communities.From((LandscapeResult pool) => pool.Communities),
    ];

    public static string[] Names => [.. All.Select(table => table.Name)];

    public static Table Read(string name, string source, CallOptions options)
    {
        string written = Path.Combine(source, $"{name}.csv");
        return File.Exists(written) && !File.Exists(Path.Combine(source, SpecDraft.StoredFile))
            ? throw new BadInputException(source, $"this holds a report and no run; its table is the file {written}")
            : All.First(table => table.Name == name).Fill(new LandscapeRequest(source).Run(options));
    }
}

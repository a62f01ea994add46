namespace Coevo.Papers;

/// <summary>The figure or the table on a paper's page that shows what a claim is about.</summary>
internal static class ClaimFigures
{
    public const string Table = "table";

    // Each place is followed by the beginnings of the ids of its claims, and the first place that fits is taken.
    private static readonly string[][] Zia =
    [
        ["3a", "A-protection-zone.nearest", "A-protection-zone.random"],
        ["3b", "A-protection-zone"],
        ["4b", "A-quiet", "A-active"],
        ["5a", "A-spectrum"],
        ["6", "A-population", "A-diversity", "A-richness", "A-stationary"],
        ["7", "A-genotypes"],
        ["8a", "A-revisits"],
        [Table, "A-mutualism", "A-escape"],
    ];

    private static readonly string[][] Comparison =
    [
        ["1a", "A-theta", "B13-theta", "B13-coupling"],
        ["1b", "A-fitness", "B13-fitness"],
        ["3a", "A-optimum", "self-optimization.A-theta"],
        ["3b fitness", "self-optimization.A-fitness"],
        ["4a", "self-optimization.B13-theta"],
        ["4b fitness", "self-optimization.B13-fitness"],
        ["5b", "B13-population"],
        ["6b", "B13-diversity"],
        ["7b", "B13-quiet"],
        ["8", "A-lifetimes", "B13-lifetimes"],
        ["12a", "B13-spectrum"],
        [Table, "B-table"],
    ];

    private static readonly string[][] Sevim =
    [
        ["1a", "B20-diversity"],
        ["2a", "B20-abundance"],
        ["2b", "B20-core-richness", "B20-richness"],
        ["4a", "B20-spectrum"],
        ["5", "B20-lifetimes"],
        ["6b", "B20-quiet"],
        ["10", "B20-invaders"],
        ["11 left", "B20-selection.cost"],
        ["11 right", "B20-selection.coupling", "B20-coupling"],
        ["12a", "B20-selection.links"],
        ["12b", "B20-selection.self-interaction"],
        ["13", "B20-linkage"],
        ["13 inset", "B20-connectance"],
        ["14c", "B20-degree-correlation"],
        ["16a", "B20-core-shares"],
        ["16b", "B20-full-shares"],
        ["18", "xor-correlations.sum-triangular", "xor-correlations.shifted-triangular"],
        ["17a", "xor-correlations.sum"],
        ["17b", "xor-correlations.suppressed"],
    ];

    private static readonly string[][] Letter = Of2009("1a", "1b", "2", "3", "4a", "5");

    private static readonly string[][] Article =
    [
        ["1a", "FR-intraguild"],
        ["1b", "FR-chain"],
        ["6a", "AF-coexistence.strong-prey"],
        ["6b", "AF-coexistence"],
        .. Of2009("2", "3a", "4", "5", "7", "9"),
    ];

    /// <summary>Gives the number of a figure, or <see cref="Table"/>; null if neither shows the claim.</summary>
    public static string? PlaceOf(Claim claim, Paper paper) =>
        PlacesIn(paper).FirstOrDefault(row => row.Skip(1).Any(start => claim.Id.StartsWith(start, StringComparison.Ordinal)))?[0];

    private static string[][] PlacesIn(Paper paper) =>
        paper.Name switch
        {
            Paper.Zia => Zia,
            Paper.Comparison => Comparison,
            Paper.Sevim => Sevim,
            Paper.Letter => Letter,
            _ => Article,
        };

    /// <summary>The two papers show the same runs under different numbers.</summary>
    private static string[][] Of2009(string sizes, string stays, string spectra, string laws, string phases, string byPhase) =>
        [
            [sizes, "FR-diversity", "FR-eden"],
            [stays, "FR-recurrence"],
            [$"{spectra}a", "FR-spectrum.diversity"],
            [$"{spectra}a population", "FR-spectrum.population"],
            [$"{spectra}b", "FR-spectrum"],
            [$"{laws}a", "FR-lifetimes"],
            [$"{laws}b", "FR-quiet"],
            [phases, "AF-transition"],
            [$"{phases} diverse population", "AF-high-phase.producers", "AF-high-phase.consumers"],
            [$"{phases} diverse", "AF-high-phase"],
            [$"{byPhase}a", "AF-spectrum.low-phase"],
            [$"{byPhase}b", "AF-spectrum"],
        ];
}

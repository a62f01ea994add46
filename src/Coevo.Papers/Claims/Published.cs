using Coevo.Analysis;
using static Coevo.Papers.Tolerance;

namespace Coevo.Papers;

/// <summary>What a paper says of one quantity, as <see cref="ClaimVerdict"/> describes it.</summary>
internal sealed record Claim(string Id, string Quantity, double Published, Tolerance Tolerance);

/// <summary>
/// Every published value, with its tolerance. The code that measures lies in projects that cannot refer to this one.
/// A tolerance is never changed to turn a verdict.
/// </summary>
internal static class Published
{
    private static readonly Claim[] Zia =
    [
        new("A-population", "mean population", 3201, Printed(8)),
        new("A-diversity", "mean diversity", 3.3, Percent(10)),
        new("A-richness", "mean richness", 8, Percent(10)),
        new("A-quiet-fraction", "share of the time that is quiet", 0.974, Within(0.01)),
        new("A-quiet-exponent", "exponent of quiet periods", 2, Within(0.3)),
        new("A-active-exponential", "log-likelihood of an active period, exponential less power law", 0, Above),
        new("A-spectrum", "spectral exponent of the diversity", 1, Within(0.3)),
        new("A-stationary.population", "change of the population over a run", 0, ThreeErrors),
        new("A-stationary.diversity", "change of the diversity", 0, ThreeErrors),
        new("A-stationary.richness", "change of the richness", 0, ThreeErrors),
        new("A-stationary.hamming", "change of the Hamming distance", 0, ThreeErrors),
        new("A-mutualism", "mean interaction in ten long-lived communities", 0.78, Printed(0.03)),
        new("A-protection-zone.nearest", "share of their nearest neighbours that invade", 0.03, Below),
        new("A-protection-zone.second", "that share of second neighbours, less that of the nearest", 0, Above),
        new("A-protection-zone.random", "share of nearest neighbours that invade random communities", 0.5, Within(0.15)),
        // The median of Table I.
        new("A-escape.lifetime", "median of their mean lifetimes", 27_637, Between(1e4, 8e4)),
        // The least in Table I is 0.93.
        new("A-escape.deviation", "median of deviation over mean of the lifetimes", 0.9, AtLeast),
        new("A-escape.distance", "median Hamming distance of the newcomers", 2.5, Between(2, 3)),
        new("A-genotypes-visited", "generations until every genotype has had two individuals", 3e6, Factor(2)),
        new("A-revisits.overlap-90", "share of revisits at the overlap 0.90", 0.3, Within(0.1)),
        new("A-revisits.overlap-95", "share of revisits at the overlap 0.95", 0.4, Within(0.1)),
        new("A-counting.total", "stable communities in the pool", 8.5e11, Percent(1)),
        new("A-counting.six-species", "share of them with six species", 0.46, Percent(1)),
    ];

    private static readonly Claim[] Comparison =
    [
        new("A-theta", "Θ from the mean population", 1.61, Printed(0.01)),
        new("A-fitness", "Φ from the mean population", 2.09e6, Printed(0.06e6)),
        new("A-optimum.threshold", "weakest interaction m of the best community", 0.512, Within(0.001)),
        new("A-optimum.theta", "its Θ", 1.618, Within(0.001)),
        new("A-lifetimes", "exponent of species' lifetimes", 2, Within(0.3)),
        new("B13-lifetimes", "exponent of species' lifetimes", 2, Within(0.3)),
        new("B13-population", "mean population", 7726, Printed(303)),
        new("B13-diversity", "mean diversity", 10.9, Printed(0.3)),
        new("B13-theta", "Θ of the final cores", -0.15, Printed(0.01)),
        new("B13-coupling", "ℰ of the final cores", 0.61, Printed(0.04)),
        new("B13-fitness", "Φ from these means", 2.49e6, Printed(0.18e6)),
        new("B13-quiet-exponent", "exponent of quiet periods", 1, Within(0.3)),
        new("B13-spectrum", "spectral exponent of the diversity", 1, Within(0.35)),
        new("B13-invaders", "share of nearest neighbours that invade a final core", 0.01, Factor(2)),
        new("self-optimization.A-theta", "rise of Θ through the transient", 0, ClearlyAbove),
        new("self-optimization.A-fitness", "rise of Φ through the transient", 0, ClearlyAbove),
        new("self-optimization.B13-theta", "rise of Θ through the transient", 0, ClearlyAbove),
        new("self-optimization.B13-fitness", "rise of Φ through the transient", 0, ClearlyAbove),
        new("neutral-cutoff.A-exponent", "exponent of neutral lifetimes", 2, Within(0.3)),
        new("neutral-cutoff.A-end", "longest neutral lifetime", 1e4, Factor(10)),
        new("neutral-cutoff.B-exponent", "exponent of neutral lifetimes", 2, Within(0.3)),
        new("neutral-cutoff.B-end", "longest neutral lifetime", 1e4, Factor(10)),
        .. TableRow("L13", (0.35e6, 0.07e6), (10.9, 0.3), (7700, 300)),
        .. TableRow("L20", (0.8e6, 0.2e6), (14.7, 0.3), (13_700, 400)),
        .. TableRow("large-resource", (1.2e6, 0.3e6), (20.4, 0.6), (58_000, 7000)),
        .. TableRow("slow-mutation", (5e6, 2e6), (10.3, 0.2), (12_000, 2000)),
        new("A-large.population", "mean population over N0", 1.5, Percent(15)),
        new("A-large.diversity", "mean diversity", 3.6, Percent(15)),
    ];

    private static readonly Claim[] Sevim =
    [
        new("B20-diversity", "mean diversity", 15.7, Percent(10)),
        new("B20-core-richness", "species of the core", 15.3, Percent(10)),
        new("B20-richness", "species of the full community", 49.3, Percent(10)),
        new("B20-abundance.mu", "μ of the core's abundances", 0.00211, Percent(25)),
        new("B20-abundance.beta", "β of the core's abundances", 1.893, Percent(25)),
        new("B20-spectrum", "spectral exponent of the diversity", 1.29, Within(0.15)),
        new("B20-lifetimes", "exponent of species' lifetimes", 2, Within(0.3)),
        new("B20-quiet-exponent", "exponent of quiet periods", 1.07, Within(0.15)),
        new("B20-theta", "Θ of the final cores", -0.10, Printed(0.03)),
        new("B20-coupling", "ℰ of the final cores", 0.71, Printed(0.2)),
        new("B20-invaders.core", "share of the pool that invades a final core", 0.023, Factor(1.5)),
        new("B20-invaders.random", "share that invades a random feasible community", 0.04, Factor(1.5)),
        new("B20-random-feasible.richness", "species of a random feasible community", 3.6, Percent(25)),
        new("B20-random-feasible.theta", "its Θ", -0.39, Printed(0.06)),
        new("B20-random-feasible.coupling", "its ℰ", 0.66, Printed(0.08)),
        new("B20-selection.cost", "b of the cores, less that of the pool", 0, ClearlyBelow),
        new("B20-selection.coupling", "η of the cores, less that of the pool", 0, ClearlyAbove),
        new("B20-selection.links", "link strength of the cores, less that of the pool", 0, ClearlyAbove),
        new("B20-selection.self-interaction", "M_II of the cores, less that of the pool", 0, ThreeErrors),
        new("B20-connectance.core", "connectance", 0.08, Percent(15)),
        new("B20-connectance.full", "connectance", 0.06, Percent(15)),
        new("B20-linkage.core", "linkage density", 1.17, Percent(15)),
        new("B20-linkage.full", "linkage density", 2.58, Percent(15)),
        new("B20-degree-correlation.core", "correlation of the numbers of prey and predators", -0.53, Within(0.1)),
        new("B20-degree-correlation.full", "correlation of the numbers of prey and predators", -0.40, Within(0.1)),
        .. Shares("B20-core-shares.", 0.05, 0.33, 0.31, 0.38),
        .. Shares("B20-full-shares.", 0.05, 0.14, 0.76, 0.13),
        new("empirical-webs.species", "mean number of trophic species", 69, Percent(15)),
        new("empirical-webs.connectance", "mean connectance", 0.13, Percent(15)),
        new("empirical-webs.linkage", "mean linkage density", 6.9, Percent(15)),
        new("empirical-webs.degree-correlation", "mean correlation of prey and predators", -0.23, Within(0.1)),
        Intermediate("reef", 0.94),
        Intermediate("shelf", 0.94),
        Intermediate("benguela", 0.93),
        Intermediate("broom", 0.92),
        Intermediate("skipwith", 0.92),
        Intermediate("coachella", 0.90),
        Intermediate("littlerock", 0.86),
        Intermediate("elverde", 0.69),
        Intermediate("stmarks", 0.69),
        Intermediate("stmartin", 0.69),
        Intermediate("bridgebrook", 0.68),
        .. Shares("empirical-webs.canton-", 0.01, 0.53, 0.22, 0.25),
        .. Shares("empirical-webs.stony-", 0.01, 0.56, 0.27, 0.17),
        .. Shares("empirical-webs.chesapeake-", 0.01, 0.16, 0.52, 0.32),
        new("xor-correlations.sum", "correlation of elements at distances 1 to 4 by Eq. A1", 0, ClearlyAbove),
        new("xor-correlations.suppressed", "that, less the same by Eq. A2", 0, ClearlyAbove),
        new("xor-correlations.sum-triangular", "share of elements beyond ±1/2 by Eq. A1", 0.25, ThreeErrors),
        new("xor-correlations.shifted-triangular", "share of elements beyond ±1/2 by Eq. A2", 0.25, ThreeErrors),
    ];

    private static readonly Claim[] Of2009 =
    [
        new("FR-diversity", "diversity in the phase with consumers", 10, Percent(30)),
        new("FR-eden", "spells almost without consumers", 1, AtLeast),
        new("FR-recurrence", "stays of a genome with over 1000 individuals", 1.89, Percent(25)),
        new("FR-spectrum.diversity", "spectral exponent", 1, Within(0.35)),
        new("FR-spectrum.population", "spectral exponent", 1, Within(0.35)),
        new("FR-spectrum.extinctions", "spectral exponent below f = 0.001", 1, Within(0.35)),
        new("FR-spectrum.extinction-size", "spectral exponent below f = 0.001", 1, Within(0.35)),
        new("FR-lifetimes", "exponent of species' lifetimes", 2, Within(0.3)),
        new("FR-quiet-exponent", "exponent of quiet periods, at the cutoff 0.016", 2, Within(0.3)),
        new("AF-transition.switch", "runs from one founder that become diverse", 1, AtLeast),
        new("AF-transition.extinction", "runs from one founder that die out", 1, AtLeast),
        new("AF-high-phase.stable", "share of runs from many founders that stay diverse", 1, Factor(2)),
        new("AF-high-phase.diversity", "high phase (from many founders) over low phase", 10, Factor(2)),
        new("AF-high-phase.producers", "the same ratio for the producers' population", 1, Above),
        new("AF-high-phase.consumers", "the same ratio for the consumers' population", 1, Below),
        new("AF-spectrum.low-phase", "spectral exponent above f = 1e-5", 1, Within(0.35)),
        new("AF-spectrum.high-phase", "the same, from many founders", 1, Within(0.35)),
        new("AF-spectrum.low-phase-flat", "spectral exponent below f = 1e-5", 0, Within(0.35)),
    ];

    private static readonly Claim[] SmallWebs =
    [
        new("FR-intraguild.fixed-points", "largest gap between closed form and numerical solution", 0, Within(1e-6)),
        new("FR-intraguild.threshold", "η2 at which the prey vanishes, η1 √(1 - M)", Math.Sqrt(0.5), Within(1e-6)),
        new("FR-chain", "largest gap between closed form and numerical solution", 0, Within(1e-6)),
        new("AF-coexistence.strong-prey", "share of η2 below 1 at which the pair coexists, for η1 = 1", 1, Within(0.001)),
        new("AF-coexistence.bistable-from", "η2 at which bistability begins, for η1 = 0.5", 0.5, Within(0.001)),
        new("AF-coexistence.bistable-to", "η2 at which it ends", 0.553, Within(0.001)),
    ];

    public static Claim[] ClaimsOf(Paper paper) =>
        paper.Name switch
        {
            Paper.Zia => Zia,
            Paper.Comparison => Comparison,
            Paper.Sevim => Sevim,
            Paper.Letter => Of2009,
            _ => [.. Of2009, .. SmallWebs],
        };

    private static Claim[] TableRow(string row, params (double Value, double Error)[] cells) =>
        [
            .. ((string[])["time", "diversity", "population"]).Zip(cells, (column, cell) =>
                new Claim(
                    $"B-table.{row}-{column}",
                    column == "time" ? "time to stationarity τ" : $"stationary {column}",
                    cell.Value,
                    Printed(cell.Error)
                )
            ),
        ];

    private static Claim[] Shares(string stem, double tolerance, params double[] shares) =>
        [
            .. WebMeasures.Shares.Zip(shares, (kind, share) =>
                new Claim(stem + kind, $"share of {kind} species", share, Within(tolerance))
            ),
        ];

    private static Claim Intermediate(string web, double share) =>
        new($"empirical-webs.{web}-intermediate", "share of intermediate species", share, Within(0.01));
}

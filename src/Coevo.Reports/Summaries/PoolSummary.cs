using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>A pool of species in words and small tables.</summary>
internal static class PoolSummary
{
    private const int DistancesListed = 6;

    public static ResultInWords Describe(LandscapeResult pool) =>
        new(
            Invariant($"{pool.Spec.Model}: the {pool.Spec.Get(SpecKeys.Landscape)} landscape {pool.Spec.LandscapeSeed}"),
            Story(pool),
            [
                .. pool.Measured.Count > 0 ? (TextTable[])[Distributions(pool), Correlations(pool)] : [],
                .. pool.Communities.Length > 0 ? (TextTable[])[Communities(pool)] : [],
            ]
        );

    private static string Story(LandscapeResult pool) =>
        $"The pool has 2^{pool.Spec.Landscape.GenomeLength} species, and "
        + (
            pool.Elements is { } elements
                ? $"{100 * elements.Share.Value:0.#}% of their pairs interact. "
                : "the model uses no matrix M. "
        )
        + (
            pool.Spec.Definition.Missing is not null ? "Random communities need the code of the model."
            : pool.Tries == 0 ? ""
            : pool.Communities.Length == 0 ? $"None of {Wording.Count(pool.Tries, "try", "tries")} gave a feasible community."
            : $"A random feasible community has {pool.MeanOf(one => one.Portrait.Species.Count)!.Value:N1} species"
                + (
                    pool.MeanOf(one => one.Invaders) is { } share
                        ? $", and {100 * share.Value:0.#}% of the others can invade it."
                        : "."
                )
        );

    private static TextTable Distributions(LandscapeResult pool) =>
        new(
            [
                ["", "share not zero", "their mean", "standard deviation"],
                .. pool.Measured.Select(quantity =>
                    (string[])
                        [
                            Name(quantity.Name),
                            Readable.WithError(quantity.Share),
                            quantity.Mean is null ? "-" : Readable.WithError(quantity.Mean),
                            quantity.Deviation is { } deviation ? Number(deviation, 3) : "-",
                        ]
                ),
            ],
            $"Each row is from {PoolQuantity.Draws:N0} random draws. Standard errors are those of sampling this one landscape."
        );

    private static TextTable Correlations(LandscapeResult pool)
    {
        PoolQuantity first = pool.Measured[0];
        bool isCorrelated = first.Exact.Length > 0;
        string[] Cells(string measured, string exact) => isCorrelated ? [measured, exact] : [measured];
        return new(
            [
                ["correlation at distance", .. pool.Measured.SelectMany(quantity => Cells(Name(quantity.Name), "exact"))],
                .. Enumerable
                    .Range(0, Math.Min(DistancesListed, first.Correlations.Length))
                    .Select(i =>
                        (string[])
                            [
                                $"{i + 1}",
                                .. pool.Measured.SelectMany(quantity =>
                                    Cells(
                                        quantity.Correlations.ElementAtOrDefault(i) is { } r ? Readable.WithError(r) : "-",
                                        quantity.ExactAt(i)?.Correlation.ToString("F4", null) ?? "-"
                                    )
                                ),
                            ]
                    ),
            ],
            "The distance between two interactions is the number of genes that differ, in both species together."
                + (
                    isCorrelated
                        ? $" One flip leaves {100 * first.Exact[0].KeptShare:0.#}% of the summed components alone. "
                            + "The exact values follow from that, after the sums are turned into links, classes and bounded "
                            + "values. With an epistasis below about 8, a landscape is made of few random numbers, and scatters "
                            + "about them by more than its standard errors."
                        : ""
                )
        );
    }

    private static TextTable Communities(LandscapeResult pool) =>
        new(
            [
                ["random feasible communities", "mean"],
                .. LandscapeResult
                    .Measures.Select(measure => (measure.Name, Mean: pool.MeanOf(measure.Value)))
                    .Where(row =>
                        row.Mean is not null
                        && (row.Name != Quantities.ResourceCoupling || pool.Spec.Pool.Has(TraitKind.Coupling))
                    )
                    .Select(row => (string[])[Name(row.Name), Readable.WithError(row.Mean)]),
            ],
            $"{pool.Communities.Length:N0} of {Wording.Count(pool.Tries, "try", "tries")} were feasible. "
                + (
                    pool.IsAssembled
                        ? $"Each is what {pool.Sizes.Most} random species left after "
                            + $"{RandomCommunity.AssemblyGenerations:N0} generations without mutation."
                        : "Each is "
                            + (pool.Sizes.Least < pool.Sizes.Most ? $"{pool.Sizes.Least} to " : "")
                            + $"{pool.Sizes.Most} random species."
                )
        );
}

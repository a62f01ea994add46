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
            Distributions(pool),
            pool.Measured.Count > 0 ? Correlations(pool) : null,
            pool.Communities.Length > 0 ? Communities(pool) : null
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

    private static TextTable? Distributions(LandscapeResult pool) =>
        TextTable.Of(
            pool.Measured,
            $"Each row is from {PoolQuantity.Draws:N0} random draws. Standard errors are those of sampling this one landscape.",
            ("", quantity => Name(quantity.Name)),
            ("share not zero", quantity => Readable.WithError(quantity.Share)),
            ("their mean", quantity => quantity.Mean is null ? "-" : Readable.WithError(quantity.Mean)),
            ("standard deviation", quantity => quantity.Deviation is { } deviation ? Number(deviation, 3) : "-")
        );

    private static TextTable? Correlations(LandscapeResult pool)
    {
        PoolQuantity first = pool.Measured[0];
        bool isCorrelated = first.Exact.Length > 0;
        (string?, Func<int, string>)[] ColumnsOf(PoolQuantity one) =>
            [
                (Name(one.Name), i => one.Correlations.ElementAtOrDefault(i) is { } r ? Readable.WithError(r) : "-"),
                (isCorrelated ? "exact" : null, i => one.ExactAt(i)?.Correlation.ToString("F4", null) ?? "-"),
            ];
        return TextTable.Of(
            Enumerable.Range(0, Math.Min(DistancesListed, first.Correlations.Length)),
            "The distance between two interactions is the number of genes that differ, in both species together."
                + (
                    isCorrelated
                        ? $" One flip leaves {100 * first.Exact[0].KeptShare:0.#}% of the summed components alone. "
                            + "The exact values follow from that, after the sums are turned into links, classes and bounded "
                            + "values. With an epistasis below about 8, a landscape is made of few random numbers, and scatters "
                            + "about them by more than its standard errors."
                        : ""
                ),
            [("correlation at distance", i => $"{i + 1}"), .. pool.Measured.SelectMany(ColumnsOf)]
        );
    }

    private static TextTable? Communities(LandscapeResult pool) =>
        TextTable.Of(
            pool.RandomCommunities.Means.Where(mean =>
                mean.Value is not null && (mean.Key != Quantities.ResourceCoupling || pool.Spec.Pool.Has(TraitKind.Coupling))
            ),
            $"{pool.Communities.Length:N0} of {Wording.Count(pool.Tries, "try", "tries")} were feasible. "
                + (
                    pool.IsAssembled
                        ? $"Each is what {pool.Sizes.Most} random species left after "
                            + $"{RandomCommunity.AssemblyGenerations:N0} generations without mutation."
                        : "Each is "
                            + (pool.Sizes.Least < pool.Sizes.Most ? $"{pool.Sizes.Least} to " : "")
                            + $"{pool.Sizes.Most} random species."
                ),
            ("random feasible communities", mean => Name(mean.Key)),
            ("mean", mean => Readable.WithError(mean.Value))
        );
}

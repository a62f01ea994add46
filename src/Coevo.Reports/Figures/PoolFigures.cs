using Coevo.Analysis;
using Coevo.Studies;
using static Coevo.Reports.LawCurves;

namespace Coevo.Reports;

/// <summary>The figures of a pool of species.</summary>
internal static class PoolFigures
{
    public static readonly Axis Density = new("probability density", "density") { HasZero = true };
    private static readonly Colour[] Colours = [Colour.Green, Colour.Vermillion, Colour.Purple];

    public static Figure[] Create(LandscapeResult pool)
    {
        (PoolQuantity Quantity, Colour Colour)[] elements = pool.Elements is { } matrix ? [(matrix, Colour.Blue)] : [];
        (PoolQuantity Trait, Colour Colour)[] traits = [.. pool.Measured.Skip(elements.Length).Zip(Colours)];
        IEnumerable<KeyValuePair<int, int>> sizes = pool.Communities.Select(one => one.Portrait.Richness).Order().CountBy(n => n);
        return
        [
            new(
                "pool_elements",
                "Interactions",
                "Only the pairs that are linked are counted.",
                new Axis("interaction", "value"),
                Density,
                [.. elements.Select(one => DensityOf(one.Quantity, one.Colour))]
            ),
            Correlations(
                "pool_element_correlations",
                "interactions",
                "The distance counts the genes that differ, in both species together.",
                elements
            ),
            new(
                "pool_traits",
                "Traits",
                "This is how the traits are distributed over a sample of the pool."
                    + (traits.Any(one => one.Trait.Name == "coupling") ? " The coupling is that of the producers." : ""),
                new Axis("value", "value"),
                Density,
                [.. traits.Select(one => DensityOf(one.Trait, one.Colour))]
            ),
            Correlations("pool_trait_correlations", "traits", "The correlation is that between two species.", traits),
            new(
                "pool_sizes",
                "Sizes of random feasible communities",
                "This counts the communities of each size.",
                new Axis("species", "richness"),
                new Axis("communities", "count"),
                [Curve.Of("communities", Mark.Points, Colour.Blue, sizes, size => size.Key, size => size.Value)]
            ),
            new(
                "pool_invaders",
                "Invaders of random feasible communities",
                "A species with a multiplication rate above 1 grows when it is rare.",
                new Axis("multiplication rate", "rate"),
                Density with
                {
                    IsLog = true,
                    HasZero = false,
                },
                [Points("other species", Colour.Blue, pool.Rates)]
            ),
            new(
                "pool_theta",
                "Θ and invaders",
                "There is one point for each random feasible community.",
                new Axis(Readable.Name(Quantities.Theta), Quantities.Theta),
                new Axis("share of invaders", "invading_fraction"),
                [
                    Curve.Of(
                        "communities",
                        Mark.Points,
                        Colour.Blue,
                        pool.Communities.Where(one => one.Portrait.Theta is not null),
                        one => one.Portrait.Theta!.Value,
                        one => one.Invaders
                    ),
                ]
            ),
        ];
    }

    private static Curve DensityOf(PoolQuantity quantity, Colour colour) =>
        Points(Readable.Name(quantity.Name), colour, quantity.Density);

    public static Figure Correlations(
        string name,
        string things,
        string caption,
        (PoolQuantity Quantity, Colour Colour)[] curves
    ) =>
        new(
            name,
            $"Correlations of {things}",
            caption,
            new Axis("Hamming distance", "distance"),
            new Axis("correlation", "correlation"),
            [
                .. curves.Select(curve => Curve.Through(
                    Readable.Name(curve.Quantity.Name),
                    curve.Quantity.Exact.Length > 0 ? Mark.Points : Mark.JoinedPoints,
                    curve.Colour,
                    curve.Quantity.Correlations.Select((correlation, i) => (i + 1.0, correlation))
                )),
                .. curves
                    .Where(curve => curve.Quantity.Exact.Length > 0)
                    .Select(curve =>
                        Curve.Of(
                            $"{Readable.Name(curve.Quantity.Name)}, exact",
                            Mark.Dashes,
                            curve.Colour,
                            Enumerable.Range(0, curve.Quantity.Exact.Length),
                            i => i + 1,
                            i => curve.Quantity.ExactAt(i)?.Correlation
                        )
                    ),
            ]
        );
}

using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

internal static class SpaceFigures
{
    /// <summary>The width of the area of a figure, over its height.</summary>
    private const double MapAspect = 1.3;

    public static Figure[] Create(GroupResult group) =>
        [
            .. group.Spec.IsSpatial ? (Figure[])[SpeciesArea(group), DistanceDecay(group)] : [],
            .. group.Timeline?.Map is { Frames: [.., var last] } ? (Figure[])[Map(group.Spec.Geography!, last)] : [],
        ];

    private static Figure SpeciesArea(GroupResult group)
    {
        Curve CurveOf(string label, Colour colour, bool established) =>
            Curve.Through(
                label,
                Mark.JoinedPoints,
                colour,
                group
                    .SpeciesArea.Where(area => area.Established == established)
                    .Select(area => ((double)area.Patches, area.Richness))
            );
        return new(
            "species_area",
            "Species and area",
            $"Established species have at least {CoreCommunity.LeastPopulation} individuals in one patch."
                + (group.Averages[AreaExponent].Mean is { } z ? $" For them S ∝ A^z with z = {Readable.WithError(z)}." : ""),
            new Axis("area (patches)", "patches", IsLog: true),
            new Axis("species", "richness", IsLog: true),
            [CurveOf("all species", Colour.Blue, false), CurveOf("established", Colour.Vermillion, true)]
        );
    }

    private static Figure DistanceDecay(GroupResult group)
    {
        Curve CurveOf(string label, Colour colour, Func<DistanceSimilarity, Estimate?> similarity) =>
            Curve.Through(
                label,
                Mark.JoinedPoints,
                colour,
                group.DistanceDecay.Select(point => (point.Distance, similarity(point)))
            );
        return new(
            "distance_decay",
            "Similarity and distance",
            "How alike two occupied patches are, in the species that they have and in their populations.",
            new Axis(PatchDistances.Describe(group.Spec.Geography!), "distance"),
            new Axis("similarity", "similarity") { HasZero = true },
            [
                CurveOf("species (Jaccard)", Colour.Blue, point => point.Jaccard),
                CurveOf("populations (Bray-Curtis)", Colour.Vermillion, point => point.BrayCurtis),
            ]
        );
    }

    private static Figure Map(Geography geography, PatchState state)
    {
        var layout = new PatchLayout(geography);
        (double X, double Y, double Value)[] spots =
        [
            .. layout.Points.Zip(state.Measures[Diversity], (at, value) => (at.X, at.Y, value)),
        ];
        string[] sides = geography is { Torus: null, Places: { } places } ? places.Names : ["x", "y"];
        string caption = $"In generation {state.Generation:N0}. {layout.Caption}".Trim();
        var map = new Figure("patches", "Diversity of each patch", caption, new(sides[0], sides[0]), new(sides[1], sides[1]), [])
        {
            TileLabel = "diversity",
            OwnData = state.ToTable(geography),
        };
        if (geography.Torus is { } torus)
        {
            static string[] Numbers(int length) => [.. Enumerable.Range(0, length).Select(place => $"{place}")];
            return map with
            {
                X = map.X with { Names = Numbers(torus.Width) },
                Y = map.Y with { Names = Numbers(torus.Height) },
                Tiles = [.. spots.Select(spot => ((int)spot.X, (int)spot.Y, spot.Value))],
            };
        }

        // Both axes get about the same scale.
        Interval across = new(spots.Min(spot => spot.X), spots.Max(spot => spot.X));
        Interval up = new(spots.Min(spot => spot.Y), spots.Max(spot => spot.Y));
        double height = 1.15 * Math.Max((across.To - across.From) * layout.Stretch / MapAspect, up.To - up.From)
            is > 0
                and double size
            ? size
            : 1;
        Axis Side(Axis axis, Interval used, double length) =>
            axis with
            {
                Limits = new((used.From + used.To - length) / 2, (used.From + used.To + length) / 2),
                IsHidden = layout.IsSketch,
            };
        return map with
        {
            X = Side(map.X, across, height * MapAspect / layout.Stretch),
            Y = Side(map.Y, up, height),
            Spots = spots,
            Curves =
            [
                new(
                    "routes",
                    Mark.Hairlines,
                    Colour.Grey,
                    [.. layout.Links.SelectMany(route => (Point[])[layout.Points[route.From], layout.Points[route.To]])]
                ),
            ],
        };
    }
}

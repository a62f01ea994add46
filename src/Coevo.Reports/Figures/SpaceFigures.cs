using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Studies.Quantities;

namespace Coevo.Reports;

internal static class SpaceFigures
{
    public static Figure[] Create(GroupResult group) =>
        [
            .. group.Spec.IsSpatial ? (Figure[])[SpeciesArea(group)] : [],
            .. group.Timeline?.Map is { Frames: [.., var last] } map
                ? (Figure[])[Map(map.Grid, last.Generation, last.Patches)]
                : [],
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

    private static Figure Map(Grid grid, long generation, PatchSummary[] patches)
    {
        static Axis Side(string name, int length) =>
            new(name, name) { Names = [.. Enumerable.Range(0, length).Select(place => $"{place}")] };
        return new(
            "patches",
            "Diversity of each patch",
            $"In generation {generation:N0}.",
            Side("x", grid.Width),
            Side("y", grid.Height),
            []
        )
        {
            TileLabel = "diversity",
            Tiles = [.. patches.Select((patch, number) => (number % grid.Width, number / grid.Width, patch.Diversity))],
            OwnData = Table.FromRows(
                patches.Index(),
                (SpecKeys.Patch, row => row.Index),
                ("x", row => row.Index % grid.Width),
                ("y", row => row.Index / grid.Width),
                (Population, row => row.Item.Population),
                (Richness, row => row.Item.Richness),
                (Diversity, row => row.Item.Diversity),
                ("dominant_genome", row => row.Item.Dominant)
            ),
        };
    }
}

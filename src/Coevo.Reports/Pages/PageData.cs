using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>What the scripts of a run's page draw, as report.d.ts describes it.</summary>
internal static class PageData
{
    public static object Describe(Figure[] panes, Timeline timeline, GroupResult group, StoredCommunities communities) =>
        new
        {
            Figures = ZoomingFigures.Data(panes, timeline.Span),
            Quiet = panes.SelectMany(pane => pane.Shaded).Distinct().Select(period => (double[])[period.From, period.To]),
            Quakes = group.Get<Quakes>().All.Select(quake => new
            {
                quake.Start,
                End = quake.After?.First,
                Before = Math.Round(quake.Before.Population),
                After = Math.Round(quake.After?.Population ?? 0),
                Lost = quake.SpeciesLost,
            }),
            Map = timeline.Map?.Frames.Count > 0 ? Describe(timeline.Map, group.Spec) : null,
            Interactions = new { group.Spec.InteractionKind.Words, group.Spec.InteractionKind.IsMatrix },
            communities.Moments,
            communities.Cores,
        };

    private static object Describe(PatchMap map, RunSpec spec)
    {
        ulong[] dominant =
        [
            .. map
                .Frames.SelectMany(frame => frame.Patches)
                .Select(patch => patch.Dominant)
                .OfType<ulong>()
                .CountBy(genome => genome)
                .OrderByDescending(count => count.Value)
                .Select(count => count.Key),
        ];
        var places = dominant.Index().ToDictionary(one => one.Item, one => one.Index);
        return new
        {
            map.Grid.Width,
            map.Grid.Height,
            Species = dominant.Select(spec.NameOf),
            Frames = map.Frames.Select(frame => new
            {
                frame.Generation,
                Dominant = frame.Patches.Select(patch => patch.Dominant is { } genome ? places[genome] : -1),
                Population = frame.Patches.Select(patch => patch.Population),
                Richness = frame.Patches.Select(patch => patch.Richness),
                Diversity = frame.Patches.Select(patch => Math.Round(patch.Diversity, 2)),
            }),
        };
    }
}

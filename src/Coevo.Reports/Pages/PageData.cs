using Coevo.Reports.Drawing;

namespace Coevo.Reports.Pages;

/// <summary>What the scripts of a run's page draw, as report.d.ts describes it.</summary>
internal static class PageData
{
    /// <summary>Times are given as differences, which compress well.</summary>
    public static object Describe(Figure[] panes, Timeline timeline, GroupAnalysis group, StoredCommunities communities) =>
        new
        {
            timeline.Span.From,
            timeline.Span.To,
            Quiet = panes.SelectMany(pane => pane.Shaded).Distinct().Select(period => (double[])[period.From, period.To]),
            Panes = panes.Select(pane => new
            {
                pane.Name,
                pane.Y.Label,
                Curves = pane.Curves.Select(curve => new
                {
                    curve.Label,
                    Mark = curve.Mark.ToString().ToLowerInvariant(),
                    Colour = curve.Colour.ToString().ToLowerInvariant(),
                    Steps = curve.Points.Select((point, i) => point.X - (i > 0 ? curve.Points[i - 1].X : 0)),
                    Values = curve.Points.Select(point => Page.Brief(point.Y)),
                }),
            }),
            panes[0].Events,
            Quakes = group.Get<Quakes>().All.Select(quake => new
            {
                quake.Start,
                End = quake.After?.First,
                Before = Math.Round(quake.Before.Population),
                After = Math.Round(quake.After?.Population ?? 0),
                Lost = quake.SpeciesLost,
            }),
            Map = timeline.Map?.Frames.Count > 0 ? Describe(timeline.Map, group.Spec) : null,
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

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
            Map = timeline.Map?.Frames is [_, ..] frames
                ? new
                {
                    Places = MapData.DescribePlaces(group.Spec.Geography!),
                    Times = MapData.DescribeTimes(frames, group.Spec),
                }
                : null,
            Interactions = new { group.Spec.InteractionKind.Words, group.Spec.InteractionKind.IsMatrix },
            communities.Moments,
            communities.Cores,
        };
}

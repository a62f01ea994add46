using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>What the scripts of a run's page draw, as report.d.ts describes it.</summary>
internal static class PageData
{
    public static object Describe(Figure[] panes, Timeline timeline, GroupResult group, StoredCommunities communities) =>
        new
        {
            Figures = ZoomingFigures.Data(panes, timeline.Span),
            Quakes = group.Get<Quakes>().All.Select(quake => QuakeData.Describe(quake, group.Spec)),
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

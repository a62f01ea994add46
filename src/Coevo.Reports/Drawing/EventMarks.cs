using Coevo.Analysis;
using OxyPlot;
using OxyPlot.Annotations;

namespace Coevo.Reports;

/// <summary>Draws events: a line where each begins, and a bar along the axis of time for as long as it lasts.</summary>
internal static class EventMarks
{
    /// <summary>More labels than this would cover the figure.</summary>
    private const int MostLabelled = 6;

    /// <summary>Marks that are closer than this share of the axis would be one blot.</summary>
    private const int MostQuakes = 800;

    /// <summary>Events that begin together share one mark. Its label is empty if there are too many.</summary>
    public static IEnumerable<EventMark> Joined(IReadOnlyList<EventMark> events) =>
        events
            .GroupBy(mark => mark.From)
            .Select(together => new EventMark(
                together.Key,
                together.Max(mark => mark.To),
                events.Count > MostLabelled ? "" : together.First().Label + (together.Count() > 1 ? ", and more" : "")
            ));

    /// <summary>Each quake is a triangle that hangs from the top of the figure.</summary>
    public static void AddQuakes(PlotModel model, IReadOnlyList<long> starts, Interval across, Interval up)
    {
        foreach (
            long start in starts.Where(start => across.Contains(start)).DistinctBy(start => across.SliceOf(start, MostQuakes))
        )
        {
            model.Annotations.Add(
                new PointAnnotation
                {
                    X = start,
                    Y = up.To,
                    Shape = MarkerType.Custom,
                    CustomOutline = [new(-0.5, 0), new(0.5, 0), new(0, 1.3)],
                    Size = 7,
                    Fill = Palette.ToOxyColor(Colour.Ink),
                }
            );
        }
    }

    public static void Add(PlotModel model, IReadOnlyList<EventMark> events, Interval up)
    {
        OxyColor colour = Palette.ToOxyColor(Colour.Orange);
        foreach (EventMark mark in Joined(events))
        {
            model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = mark.From,
                    MaximumX = mark.To,
                    MinimumY = up.From,
                    MaximumY = up.From + 0.02 * (up.To - up.From),
                    Fill = colour,
                }
            );
            model.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = mark.From,
                    Color = colour,
                    LineStyle = LineStyle.Solid,
                    Text = mark.Label,
                    FontSize = 11,
                    TextLinePosition = 0.04,
                    TextMargin = 0,
                    TextPadding = 2,
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                }
            );
        }
    }
}

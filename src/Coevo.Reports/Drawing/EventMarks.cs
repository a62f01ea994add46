using OxyPlot;
using OxyPlot.Annotations;

namespace Coevo.Reports.Drawing;

/// <summary>Draws events: a line where each begins, and a bar along the axis of time for as long as it lasts.</summary>
internal static class EventMarks
{
    /// <summary>More labels than this would cover the figure.</summary>
    private const int MostLabelled = 6;

    public static void Add(PlotModel model, IReadOnlyList<EventMark> events, Interval up)
    {
        OxyColor colour = Palette.ToOxyColor(Colour.Orange);
        foreach (IGrouping<double, EventMark> together in events.GroupBy(mark => mark.From))
        {
            model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = together.Key,
                    MaximumX = together.Max(mark => mark.To),
                    MinimumY = up.From,
                    MaximumY = up.From + 0.02 * (up.To - up.From),
                    Fill = colour,
                }
            );
            model.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = together.Key,
                    Color = colour,
                    LineStyle = LineStyle.Solid,
                    Text =
                        events.Count > MostLabelled ? null : together.First().Label + (together.Count() > 1 ? ", and more" : ""),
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

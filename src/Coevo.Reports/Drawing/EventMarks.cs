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

    /// <summary>Each label is a flag on its own line and at its own height, so that close events can be told apart.</summary>
    public static void Add(PlotModel model, IReadOnlyList<EventMark> events, Interval across, Interval up)
    {
        OxyColor colour = Palette.ToOxyColor(Colour.Orange);
        foreach ((int row, EventMark mark) in Joined(events).Index())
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
                }
            );
            if (mark.Label != "")
            {
                bool isEarly = mark.From < (across.From + across.To) / 2;
                model.Annotations.Add(
                    new TextAnnotation
                    {
                        Text = mark.Label,
                        TextPosition = new(mark.From, up.From),
                        Offset = new(isEarly ? 3 : -3, -9 - 21 * row),
                        TextHorizontalAlignment = isEarly ? HorizontalAlignment.Left : HorizontalAlignment.Right,
                        TextVerticalAlignment = VerticalAlignment.Bottom,
                        Padding = new(3, 2, 3, 2),
                        Background = OxyColor.FromAColor(70, colour),
                        StrokeThickness = 0,
                    }
                );
            }
        }
    }
}

using Coevo.Analysis;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Coevo.Reports;

/// <summary>Draws the tiles of a heat map and their scale, in the viridis colours, which also read well in grey.</summary>
internal static class HeatMap
{
    public static void Add(PlotModel model, IReadOnlyList<(int X, int Y, double Value)> tiles, string? label)
    {
        if (tiles.Count == 0)
        {
            return;
        }

        double low = tiles.Min(tile => tile.Value);
        double high = tiles.Max(tile => tile.Value);
        double room = high - low > 1e-9 * Math.Abs(high) ? 0 : Math.Max(0.05 * Math.Abs(high), 0.5);
        var range = new Interval(low - room, high + room);
        OxyPalette palette = OxyPalettes.Viridis(64);
        model.Axes.Add(
            new LinearColorAxis
            {
                Position = AxisPosition.Right,
                Title = label,
                ClipTitle = false,
                Palette = palette,
                Minimum = range.From,
                Maximum = range.To,
                IntervalLength = 40,
                TicklineColor = Palette.ToOxyColor(Colour.Ink),
                LabelFormatter = value => Readable.Tick(value, range),
            }
        );
        foreach ((int x, int y, double value) in tiles)
        {
            int shade = (int)((value - range.From) / (range.To - range.From) * palette.Colors.Count);
            model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = x - 0.5,
                    MaximumX = x + 0.5,
                    MinimumY = y - 0.5,
                    MaximumY = y + 0.5,
                    Fill = palette.Colors[Math.Min(shade, palette.Colors.Count - 1)],
                    Layer = AnnotationLayer.BelowAxes,
                }
            );
        }
    }
}

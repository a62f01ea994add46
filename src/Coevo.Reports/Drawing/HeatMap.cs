using Coevo.Analysis;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace Coevo.Reports;

/// <summary>
/// Draws the tiles or the spots of a figure and their scale, in the viridis colours, which also read well in grey.
/// </summary>
internal static class HeatMap
{
    public static void Add(PlotModel model, Figure figure)
    {
        (double X, double Y, double Value)[] tiles = [.. figure.Tiles, .. figure.Spots];
        if (tiles is [])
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
                Title = figure.TileLabel,
                ClipTitle = false,
                Palette = palette,
                Minimum = range.From,
                Maximum = range.To,
                IntervalLength = 40,
                TicklineColor = Palette.ToOxyColor(Colour.Ink),
                LabelFormatter = value => Readable.Tick(value, range),
            }
        );
        foreach ((double x, double y, double value) in tiles)
        {
            int shade = (int)((value - range.From) / (range.To - range.From) * palette.Colors.Count);
            OxyColor fill = palette.Colors[Math.Min(shade, palette.Colors.Count - 1)];
            model.Annotations.Add(
                figure.Spots.Count > 0
                    ? new PointAnnotation { X = x, Y = y, Fill = fill, Size = Math.Clamp(50 / Math.Sqrt(tiles.Length), 1.5, 8) }
                    : new RectangleAnnotation
                    {
                        MinimumX = x - 0.5,
                        MaximumX = x + 0.5,
                        MinimumY = y - 0.5,
                        MaximumY = y + 0.5,
                        Fill = fill,
                        Layer = AnnotationLayer.BelowAxes,
                    }
            );
        }
    }
}

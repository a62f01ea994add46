using System.Xml.Linq;
using OxyPlot;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>Unseen shapes over the lines and areas of a figure, by which a page names whatever the reader points at.</summary>
/// <param name="placeOf">Gives the place of a point in the drawing.</param>
internal sealed class TooltipLayer(Figure figure, Func<Point, ScreenPoint> placeOf)
{
    /// <summary>More tiles than this are too small to point at.</summary>
    private const int MostTiles = 400;

    /// <summary>The identifier of a row of the key of a figure.</summary>
    public static string AnchorOf(Figure figure, string row) => $"{figure.Name}-{row}";

    /// <summary>The later shapes cover the earlier ones, as they do in the figure.</summary>
    /// <param name="bottom">The least value of the upright axis.</param>
    /// <param name="top">Its greatest.</param>
    public string Draw(double bottom, double top) =>
        new XElement(
            "g",
            new XAttribute("class", "tooltips"),
            figure.Areas.Select(area => Shape(area.Tooltip, $"{Through(area.Outline)}Z", "area")),
            figure.Tiles.Count > MostTiles ? null : figure.Tiles.Select(OfTile),
            figure.Events.Select(mark => Shape(new(mark.Label), Through([new(mark.From, bottom), new(mark.From, top)]))),
            figure.Curves.SelectMany(OfCurve)
        ).ToString(SaveOptions.DisableFormatting);

    private XElement? OfTile((int X, int Y, double Value) tile)
    {
        string place = $"{figure.X.Label} {figure.X.Names![tile.X]}, {figure.Y.Label} {figure.Y.Names![tile.Y]}";
        (double left, double right, double low, double high) = (tile.X - 0.5, tile.X + 0.5, tile.Y - 0.5, tile.Y + 0.5);
        string outline = Through([new(left, low), new(right, low), new(right, high), new(left, high)]);
        return Shape(new($"{place}: {Readable.Number(tile.Value, 3)}"), $"{outline}Z", "area");
    }

    private IEnumerable<XElement?> OfCurve(Curve curve)
    {
        if (curve.Tooltips is { } ofStrokes)
        {
            return curve.Points.Chunk(2).Zip(ofStrokes, (ends, tooltip) => Shape(tooltip, Through(ends)));
        }

        Point[] shown = [.. curve.Points.Where(figure.CanShow)];
        IEnumerable<Point[]> pieces = shown.Chunk(curve.IsStrokes ? 2 : curve.HasLine ? Math.Max(1, shown.Length) : 1);
        string path = string.Concat(pieces.Select(Through).Distinct());
        return [Shape(new(curve.Label == "" ? figure.Y.Label : curve.Label), path)];
    }

    /// <summary>The path ends with a step of no length, so that a single point has a shape too.</summary>
    private string Through(IEnumerable<Point> points) =>
        $"M{string.Join(' ', points.Select(placeOf).Select(at => Invariant($"{at.X:0} {at.Y:0}")))}h0";

    private XElement? Shape(Tooltip? tooltip, string path, string? kind = null)
    {
        if (tooltip is null || path == "")
        {
            return null;
        }

        var shape = new XElement("path", new XAttribute("d", path), new XAttribute("data-tooltip", tooltip.Text));
        shape.SetAttributeValue("class", kind);
        return tooltip.Row is { } row
            ? new XElement("a", new XAttribute("href", $"#{AnchorOf(figure, row)}"), new XAttribute("tabindex", -1), shape)
            : shape;
    }
}

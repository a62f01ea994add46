using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>
/// A figure as Python and R get it, to draw it themselves. It is a list of layers, and each client has one
/// function for each kind of layer.
/// </summary>
internal static class FigureLayers
{
    private static readonly string[] Markers = ["circle", "square", "triangle", "diamond"];

    public static object Describe(Figure figure)
    {
        Table data = figure.Data;
        return new
        {
            figure.Name,
            figure.Title,
            figure.Caption,
            X = Describe(figure.X with { Limits = figure.Span ?? figure.X.Limits }),
            Y = figure.Web is { } web
                ? Describe(figure.Y, [.. web.Levels.Select(level => (level.Name, -level.Y))])
                : Describe(figure.Y),
            figure.IsWide,
            figure.HasLegend,
            Layers = LayersOf(figure),
            Data = data.Names.ToNamed(name => data[name]),
        };
    }

    private static object Describe(Axis axis, (string Name, double Place)[]? ticks = null)
    {
        ticks ??= axis.Names?.Select((name, place) => (name, (double)place)).ToArray();
        return new
        {
            axis.Label,
            axis.IsLog,
            axis.IsHidden,
            axis.HasZero,
            Limits = axis.Names is { } names ? [-0.5, names.Count - 0.5]
            : axis.Limits is { } limits ? [limits.From, limits.To]
            : (double[]?)null,
            Ticks = ticks?.Select(tick => tick.Place),
            Names = ticks?.Select(tick => tick.Name),
        };
    }

    /// <summary>The later layers cover the earlier ones.</summary>
    private static IEnumerable<object> LayersOf(Figure figure)
    {
        if (figure.Web is { } web)
        {
            yield return WebOf(web.Picture);
        }

        if (figure.Shaded.Count > 0)
        {
            EventMark[] shaded = [.. figure.Shaded.Select(one => new EventMark(one.From, one.To, ""))];
            yield return Stretches(Colour.Grey, shaded, hasStarts: false);
        }

        foreach (Area area in figure.Areas)
        {
            IReadOnlyList<Point> outline = area.Outline;
            string colour = Palette.CodeOf(area.Colour);
            yield return new
            {
                Kind = "area",
                Colour = colour,
                X = outline.Select(at => at.X),
                Y = outline.Select(at => at.Y),
            };
        }

        if (figure.Tiles.Count > 0)
        {
            yield return Coloured("tiles", figure, [.. figure.Tiles]);
        }

        int markers = 0;
        foreach (Curve curve in figure.Curves)
        {
            string? marker = curve.HasMarkers ? Markers[markers++ % Markers.Length] : null;
            if (curve.Points.Where(figure.CanShow).ToArray() is [_, ..] points)
            {
                yield return CurveOf(curve, points, curve.Mark == Mark.Rings ? "ring" : marker);
            }
        }

        if (figure.Spots.Count > 0)
        {
            yield return Coloured("spots", figure, figure.Spots);
        }

        if (figure.Events.Count > 0)
        {
            yield return Stretches(Colour.Orange, [.. EventMarks.Joined(figure.Events)], hasStarts: true);
        }

        if (figure.Quakes.Where(start => figure.Span?.Contains(start) != false).ToArray() is [_, ..] quakes)
        {
            yield return new
            {
                Kind = "quakes",
                Colour = Palette.CodeOf(Colour.Ink),
                X = quakes,
            };
        }
    }

    /// <summary>A gap follows each stroke, as a missing value breaks a line in both languages.</summary>
    private static object CurveOf(Curve curve, Point[] points, string? marker)
    {
        var gap = new Point(double.NaN, double.NaN);
        points = curve.IsStrokes ? [.. points.Chunk(2).SelectMany(stroke => stroke.Append(gap))] : points;
        return new
        {
            Kind = "curve",
            Label = curve.HasKey ? curve.Label : null,
            Colour = $"{Palette.CodeOf(curve.Colour)}{curve.Opacity:X2}",
            Line = !curve.HasLine ? null
            : curve.Mark == Mark.Dashes ? "dashed"
            : "solid",
            curve.Width,
            Marker = marker,
            curve.MarkerSize,
            X = points.Select(point => point.X),
            Y = points.Select(point => point.Y),
            Error = points.Any(point => point.Error > 0) ? points.Select(point => point.Error ?? 0) : null,
        };
    }

    /// <summary>Stretches of time are shaded. With starts, each also gets a line and its label where it begins.</summary>
    private static object Stretches(Colour colour, EventMark[] marks, bool hasStarts) =>
        new
        {
            Kind = "stretches",
            Colour = Palette.CodeOf(colour),
            HasStarts = hasStarts,
            From = marks.Select(mark => mark.From),
            To = marks.Select(mark => mark.To),
            Labels = marks.Select(mark => mark.Label),
        };

    private static object Coloured(string kind, Figure figure, IReadOnlyList<(double X, double Y, double Value)> places) =>
        new
        {
            Kind = kind,
            Scale = figure.TileLabel,
            X = places.Select(place => place.X),
            Y = places.Select(place => place.Y),
            Value = places.Select(place => place.Value),
        };

    /// <summary>A picture counts its heights from the top, and an axis from the bottom.</summary>
    private static object WebOf(NetworkPicture web) =>
        new
        {
            Kind = "web",
            Colour = Palette.CodeOf(Colour.Grey),
            X = web.Nodes.Select(node => node.X),
            Y = web.Nodes.Select(node => -node.Y),
            Sizes = web.Nodes.Select(node => node.Radius),
            Colours = web.Nodes.Select(node => Palette.CodeOf(node.Colour)),
            HasRing = web.Nodes.Select(node => node.HasRing),
            Labels = web.Nodes.Select(node => node.Label),
            From = web.Links.Select(link => link.From),
            To = web.Links.Select(link => link.To),
        };
}

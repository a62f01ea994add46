using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Routing;
using static System.FormattableString;
using Outline = Microsoft.Msagl.Core.Geometry.Curves.ICurve;
using Position = Microsoft.Msagl.Core.Geometry.Point;

namespace Coevo.Reports;

/// <summary>
/// Finds the way of each link from one centre to another. A link is straight where it can be, and otherwise Microsoft's
/// Automatic Graph Layout leads it around the circles in between.
/// </summary>
/// <param name="circles">They must lie more than twice <see cref="Clearance"/> apart.</param>
internal sealed class LinkRouter(IReadOnlyList<(double X, double Y, double Radius)> circles)
{
    /// <summary>The room between a link and a circle that it passes, which an arrowhead must fit into.</summary>
    public const double Clearance = 4;

    private const double TightPadding = 1;
    private const int Corners = 8;
    private const double ArrowLength = 6;

    /// <summary>An arrowhead stands on the way, as those at the end would pile up on a species with many links.</summary>
    private const double ArrowPlace = 0.58;

    private readonly Position[] centres = [.. circles.Select(circle => new Position(circle.X, circle.Y))];
    private readonly Dictionary<(int From, int To, bool HasArrow), string> known = [];

    private Outline[] Obstacles =>
        field ??= [.. circles.Select((circle, i) => PolygonAround(centres[i], circle.Radius + Clearance - TightPadding))];

    private InteractiveEdgeRouter Router => field ??= CreateRouter();

    /// <summary>The data of an SVG path. The arrowhead points to the second circle.</summary>
    public string PathBetween(int from, int to, bool hasArrow)
    {
        if (!known.TryGetValue((from, to, hasArrow), out string? path))
        {
            known[(from, to, hasArrow)] = path = Route(from, to, hasArrow);
        }

        return path;
    }

    private string Route(int from, int to, bool hasArrow)
    {
        Outline way = IsClear(from, to)
            ? new LineSegment(centres[from], centres[to])
            : Router.RouteSplineFromPortToPortWhenTheWholeGraphIsReady(PortOf(from), PortOf(to), smooth: true, out _);
        IEnumerable<Outline> pieces = way is Microsoft.Msagl.Core.Geometry.Curves.Curve whole ? whole.Segments : [way];
        string arrowhead = hasArrow ? ArrowheadOn([way.Start, .. pieces.SelectMany(PointsOf)]) : "";
        return $"M{TextOf(way.Start)}{string.Concat(pieces.Select(StepOf))}{arrowhead}";
    }

    private static string TextOf(Position place) => Invariant($"{place.X:0.#} {place.Y:0.#}");

    private static string StepOf(Outline piece) =>
        piece is CubicBezierSegment bend
            ? $"C{TextOf(bend.B(1))} {TextOf(bend.B(2))} {TextOf(bend.End)}"
            : $"L{TextOf(piece.End)}";

    /// <summary>Straight steps between these follow the piece closely enough to measure it.</summary>
    private static IEnumerable<Position> PointsOf(Outline piece) =>
        piece is CubicBezierSegment ? Enumerable.Range(1, 8).Select(step => piece[step / 8.0]) : [piece.End];

    private static Position Along(Position[] points, double distance)
    {
        foreach ((Position start, Position end) in points.Zip(points.Skip(1)))
        {
            double length = (end - start).Length;
            if (distance < length)
            {
                return start + distance / length * (end - start);
            }

            distance -= length;
        }

        return points[^1];
    }

    private static string ArrowheadOn(Position[] points)
    {
        double tipAt = ArrowPlace * points.Zip(points.Skip(1), (start, end) => (end - start).Length).Sum();
        Position tip = Along(points, tipAt);
        Position back = Along(points, tipAt - ArrowLength);
        Position aside = 0.45 * (tip - back).Rotate90Ccw();
        return $"M{TextOf(back + aside)}L{TextOf(tip)}L{TextOf(back - aside)}";
    }

    /// <summary>The library wants its corners clockwise.</summary>
    private static Polyline PolygonAround(Position centre, double radius)
    {
        var corner = new Position(radius / Math.Cos(Math.PI / Corners), 0);
        IEnumerable<Position> corners = Enumerable
            .Range(0, Corners)
            .Select(i => centre + corner.Rotate(-2 * Math.PI * (i + 0.5) / Corners));
        return new Polyline(corners) { Closed = true };
    }

    private InteractiveEdgeRouter CreateRouter()
    {
        var router = new InteractiveEdgeRouter(Obstacles, TightPadding, loosePadding: 2, coneSpannerAngle: Math.PI / 6);
        router.Run();
        return router;
    }

    private FloatingPort PortOf(int circle) => new(Obstacles[circle], centres[circle]);

    private bool IsClear(int from, int to)
    {
        Position along = centres[to] - centres[from];
        for (int other = 0; other < centres.Length; other++)
        {
            Position offset = centres[other] - centres[from];
            Position nearest = Math.Clamp(offset * along / along.LengthSquared, 0, 1) * along;
            if (other != from && other != to && (offset - nearest).Length < circles[other].Radius + Clearance)
            {
                return false;
            }
        }

        return true;
    }
}

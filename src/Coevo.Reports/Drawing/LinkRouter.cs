using System.Numerics;
using System.Text;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>
/// Finds the way of each link from one centre to another. A link is straight where it can be, and otherwise runs like a taut
/// string around the circles in between. Places are complex numbers, so that a product turns them.
/// </summary>
/// <param name="circles">They must lie more than twice <see cref="Clearance"/> apart.</param>
/// <param name="cell">The room for the label above each circle, which arrowheads avoid.</param>
internal sealed class LinkRouter(IReadOnlyList<(double X, double Y, double Radius)> circles, NodeBox cell)
{
    /// <summary>The room between a link and a circle that it passes, which an arrowhead must fit into.</summary>
    public const double Clearance = 4;

    private const double ArrowLength = 6;

    /// <summary>
    /// An arrowhead stands on the way, as those at the end would pile up on a species with many links. It takes the first of
    /// these shares of the way at which it is covered least.
    /// </summary>
    private static readonly double[] ArrowPlaces =
    [
        .. Enumerable.Range(5, 43).Select(step => step / 50.0).OrderBy(share => Math.Abs(share - 0.58)),
    ];

    private readonly Complex[] centres = [.. circles.Select(circle => new Complex(circle.X, circle.Y))];
    private readonly Dictionary<(int From, int To, bool HasArrow), string> known = [];

    /// <summary>The data of an SVG path. The arrowhead points to the second circle.</summary>
    public string PathBetween(int from, int to, bool hasArrow)
    {
        if (!known.TryGetValue((from, to, hasArrow), out string? path))
        {
            known[(from, to, hasArrow)] = path = Route(from, to, hasArrow);
        }

        return path;
    }

    private static bool IsAmong(List<Peg> pegs, int circle) => pegs.Exists(peg => peg.Circle == circle);

    private static string TextOf(Complex place) => Invariant($"{Math.Round(place.Real, 1)} {Math.Round(place.Imaginary, 1)}");

    private static Complex Along(List<Complex> points, double distance)
    {
        for (int i = 1; i < points.Count; i++)
        {
            Complex step = points[i] - points[i - 1];
            if (distance < step.Magnitude)
            {
                return points[i - 1] + distance / step.Magnitude * step;
            }

            distance -= step.Magnitude;
        }

        return points[^1];
    }

    /// <summary>How deep a place lies in a circle or in the room of a label, of which a short one fills the middle.</summary>
    private double DepthOf(Complex place)
    {
        double depth = 0;
        for (int i = 0; i < centres.Length; i++)
        {
            (double aside, double above) = (Math.Abs(place.Real - centres[i].Real), centres[i].Imaginary - place.Imaginary);
            if (aside < cell.Width / 2)
            {
                double radius = circles[i].Radius;
                bool isInLabel = above > radius && above < radius + cell.Label;
                bool isInCircle = aside * aside + above * above < radius * radius;
                depth = Math.Max(depth, isInCircle ? cell.Width : isInLabel ? cell.Width / 2 - aside : 0);
            }
        }

        return depth;
    }

    private string ArrowheadOn(List<Complex> points)
    {
        double length = 0;
        for (int i = 1; i < points.Count; i++)
        {
            length += (points[i] - points[i - 1]).Magnitude;
        }

        double Depth(double at) => Math.Max(DepthOf(Along(points, at)), DepthOf(Along(points, at - ArrowLength)));
        double[] places = Array.ConvertAll(ArrowPlaces, share => share * length);
        double way = Array.FindIndex(places, at => Depth(at) == 0) is >= 0 and int free ? places[free] : places.MinBy(Depth);
        Complex tip = Along(points, way);
        Complex back = Along(points, way - ArrowLength);
        Complex aside = 0.45 * (tip - back) * Complex.ImaginaryOne;
        return $"M{TextOf(back + aside)}L{TextOf(tip)}L{TextOf(back - aside)}";
    }

    private string Route(int from, int to, bool hasArrow)
    {
        List<Peg> pegs = [new(from, 0), new(to, 0)];
        for (int i = 0; i < pegs.Count - 1;)
        {
            if (WorstInTheWay(pegs, i) is { } peg)
            {
                pegs.Insert(i + 1, peg);
            }
            else
            {
                i++;
            }
        }

        List<Complex> points = [centres[from]];
        var path = new StringBuilder($"M{TextOf(points[0])}");
        for (int i = 0; i < pegs.Count - 1; i++)
        {
            (Complex start, Complex end) = Tangent(pegs[i], pegs[i + 1]);
            if (i > 0)
            {
                path.Append(Arc(centres[pegs[i].Circle], start, points));
            }

            points.Add(end);
            path.Append('L').Append(TextOf(end));
        }

        return path + (hasArrow ? ArrowheadOn(points) : "");
    }

    /// <summary>Goes from the last of the points around a centre, and adds enough points to measure the way.</summary>
    private static string Arc(Complex centre, Complex end, List<Complex> points)
    {
        const int Steps = 4;
        Complex start = points[^1];
        double angle = ((end - centre) / (start - centre)).Phase;
        for (int step = 1; step <= Steps; step++)
        {
            points.Add(centre + (start - centre) * Complex.FromPolarCoordinates(1, angle * step / Steps));
        }

        // These handles make a cubic curve touch the circle at its ends and in its middle.
        var handle = new Complex(0, 4.0 / 3 * Math.Tan(angle / 4));
        return $"C{TextOf(start + handle * (start - centre))} {TextOf(end - handle * (end - centre))} {TextOf(end)}";
    }

    /// <summary>The straight piece that leaves one peg and reaches the next, each on its side.</summary>
    private (Complex Start, Complex End) Tangent(Peg from, Peg to)
    {
        Complex between = centres[to.Circle] - centres[from.Circle];
        double sine = Math.Clamp((to.Offset - from.Offset) / between.Magnitude, -1, 1);
        Complex normal = between / between.Magnitude * new Complex(Math.Sqrt(1 - sine * sine), sine) * Complex.ImaginaryOne;
        return (centres[from.Circle] + from.Offset * normal, centres[to.Circle] + to.Offset * normal);
    }

    /// <summary>The circle that cuts deepest into the piece after a peg, to be passed on its nearer side.</summary>
    private Peg? WorstInTheWay(List<Peg> pegs, int piece)
    {
        (Complex start, Complex end) = Tangent(pegs[piece], pegs[piece + 1]);
        double length = (end - start).Magnitude;
        Complex turn = Complex.Conjugate(end - start) / length;
        Peg? worst = null;

        // A string that only grazes a circle, as it does along a row of them, needs no peg there.
        double deepest = 0.1;
        for (int circle = 0; circle < centres.Length; circle++)
        {
            Complex place = (centres[circle] - start) * turn;
            double reach = circles[circle].Radius + Clearance;
            double depth = reach - Math.Abs(place.Imaginary);
            if (depth > deepest && place.Real > 0 && place.Real < length && !IsAmong(pegs, circle))
            {
                deepest = depth;
                worst = new Peg(circle, place.Imaginary > 1e-9 ? -reach : reach);
            }
        }

        return worst;
    }

    /// <summary>
    /// A circle that the way passes at this distance from its centre. The sign gives the side, and an end has 0.
    /// </summary>
    private sealed record Peg(int Circle, double Offset);
}

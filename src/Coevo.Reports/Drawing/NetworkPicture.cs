using System.Xml.Linq;
using static System.FormattableString;

namespace Coevo.Reports;

/// <param name="Label">What is written above it.</param>
/// <param name="Description">What a reader sees on pointing at it.</param>
/// <param name="Colour">Its role.</param>
/// <param name="X">Its centre, from the left.</param>
/// <param name="Y">Its centre, from the top.</param>
/// <param name="Radius">The most that a script may give it, if it sets the areas later.</param>
internal sealed record Node(string Label, string Description, Colour Colour, double X, double Y, double Radius)
{
    /// <summary>A ring marks a species that eats itself.</summary>
    public bool HasRing { get; init; }
}

/// <summary>A line between two nodes, with an arrowhead that points to the second if it has a direction.</summary>
internal readonly record struct DrawnLink(int From, int To, double Strength, Colour Colour = Colour.Grey, bool HasArrow = true);

/// <summary>The room that each species of a drawing has for its circle and the label above it.</summary>
internal readonly record struct NodeBox(double Width, double Radius, int FontSize)
{
    /// <summary>The height of the label with the gap below it.</summary>
    public double Label => 1.2 * FontSize + 4;

    public double Height => 2 * Radius + Label;

    /// <summary>The distance from the centre of the circle to the top of the label.</summary>
    public double Above => Height - Radius;
}

/// <summary>Species that have their places, and the links between them, as SVG.</summary>
internal sealed record NetworkPicture(double Width, double Height, NodeBox Cell, Node[] Nodes, DrawnLink[] Links)
{
    /// <summary>DejaVu Sans, which stands in for Helvetica on many Linux systems, is up to this much wider.</summary>
    public const double WidestFont = 1.2;

    /// <summary>A phone scrolls a picture sideways rather than show its text smaller than this.</summary>
    private const double LeastPixels = 10.1;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Shape(string name, (string Name, object? Value)[] attributes, params object?[] content) =>
        new(
            Svg + name,
            attributes
                .Where(one => one.Value is not null)
                .Select(one => new XAttribute(one.Name, one.Value is double number ? Math.Round(number, 1) : one.Value!)),
            content
        );

    public static string Fill(Colour colour) => $"fill:{Palette.Css(colour)}";

    /// <param name="margins">Whatever else is to be drawn, such as a legend.</param>
    /// <param name="pathOf">Gives the way of a link. Without it the links are led around the nodes of this picture.</param>
    public string Draw(IEnumerable<XElement> margins, Func<DrawnLink, string>? pathOf = null)
    {
        var router = new LinkRouter([.. Nodes.Select(node => (node.X, node.Y, node.Radius))], Cell);
        pathOf ??= link => router.PathBetween(link.From, link.To, link.HasArrow);
        double strongest = Links.Select(link => link.Strength).DefaultIfEmpty(1).Max();
        double opacity = Math.Clamp(10 / Math.Sqrt(Links.Length + 1), 0.35, 1);
        XElement drawing = Shape(
            "svg",
            [
                ("class", "web"),
                ("width", Width),
                ("height", Height),
                ("viewBox", Invariant($"0 0 {Width:0.#} {Height:0.#}")),
                ("font-family", "Helvetica, Arial, sans-serif"),
                ("font-size", Cell.FontSize),
                ("text-anchor", "middle"),
                ("fill", Palette.Css(Colour.Ink)),
                ("data-radius", Cell.Radius),
                ("style", Invariant($"--legible-width:{Math.Ceiling(Width * LeastPixels / Cell.FontSize)}px")),
            ],
            Shape("rect", [("class", "paper"), ("width", "100%"), ("height", "100%"), ("fill", "white")]),
            margins,
            Shape(
                "g",
                [("style", Invariant($"fill:none;stroke:{Palette.Css(Colour.Grey)};stroke-opacity:{opacity:F2}"))],
                Links.Select(link => DrawLink(link, pathOf(link), strongest))
            ),
            Nodes.Select(DrawNode)
        );
        return drawing.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private XElement DrawLink(DrawnLink link, string path, double strongest) =>
        Shape(
            "path",
            [
                ("class", Invariant($"s{link.To} s{link.From}")),
                ("d", path),
                ("stroke-width", Links.Length > 300 ? 0.7 : 0.8 + 0.8 * Math.Sqrt(link.Strength / strongest)),
                ("style", link.Colour == Colour.Grey ? null : $"stroke:{Palette.Css(link.Colour)}"),
            ]
        );

    private XElement DrawNode(Node node, int index)
    {
        string ring = node.HasRing ? $";stroke:{Palette.Css(Colour.Ink)};stroke-width:2" : "";

        // A label that might reach its neighbour gets a fixed width, whatever font the reader has.
        double length = TextWidths.Measure(node.Label, Cell.FontSize);
        bool isTight = WidestFont * length > Cell.Width - 2;
        return Shape(
            "g",
            [("data-species", index)],
            Shape("title", [], node.Description),
            Shape("circle", [("cx", node.X), ("cy", node.Y), ("r", node.Radius), ("style", Fill(node.Colour) + ring)]),
            Shape(
                "text",
                [
                    ("x", node.X),
                    ("y", node.Y - node.Radius - Math.Max(3, 0.25 * Cell.FontSize)),
                    ("textLength", isTight ? Math.Min(length, Cell.Width - 4) : null),
                    ("lengthAdjust", isTight ? "spacingAndGlyphs" : null),
                ],
                node.Label
            )
        );
    }
}

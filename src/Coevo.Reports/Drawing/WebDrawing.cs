using System.Xml.Linq;

namespace Coevo.Reports.Drawing;

/// <summary>Draws a food web as SVG, with areas for populations. Species that are too many to name get numbers.</summary>
internal sealed class WebDrawing
{
    public const int MostSpecies = 400;
    public const int MostLinks = 20_000;

    private const double Margin = 34;

    /// <summary>DejaVu Sans, which stands in for Helvetica on many Linux systems, is up to this much wider.</summary>
    private const double WidestFont = 1.2;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly NamedWeb web;
    private readonly double[] levels;
    private readonly WebLayout layout;
    private readonly bool small;
    private readonly int width;
    private readonly int perRow;
    private readonly double rowHeight;
    private readonly double top;

    /// <param name="web">Of at least one species.</param>
    /// <param name="small">For the side of a page, rather than its whole width.</param>
    public WebDrawing(NamedWeb web, bool small)
    {
        this.web = web;
        this.small = small;
        levels = web.Web.LevelsAboveResource;
        IsNamed = web.Web.Count <= (small ? 24 : 60);
        (width, perRow, rowHeight) = (small, IsNamed) switch
        {
            (true, true) => (350, 6, 30),
            (true, false) => (350, 20, 15),
            (false, true) => (900, 9, 40),
            (false, false) => (900, 30, 32),
        };
        top = small ? 16 : 52;
        layout = new WebLayout(web.Web, levels, perRow);
    }

    public bool IsNamed { get; }

    /// <summary>The key to the numbers.</summary>
    public Table Data =>
        Table.FromRows(
            web.Taxa.Index(),
            ("number", taxon => taxon.Index + 1),
            ("name", taxon => taxon.Item.Name),
            ("trophic_level", taxon => web.Web.Heights.Levels[taxon.Index]),
            ("population", taxon => taxon.Item.Population),
            ("prey", taxon => string.Join(' ', web.Web.Prey[taxon.Index].ToArray().Order().Select(prey => prey + 1))),
            ("level_above_resource", taxon => levels[taxon.Index])
        );

    private int FontSize => small ? 9 : 11;

    private double Slot => (width - Margin) / perRow;

    private double LargestRadius => rowHeight * (small && !IsNamed ? 0.48 : 0.34);

    private double LinkOpacity => Math.Clamp(8 / Math.Sqrt(web.Web.Links.Length + 1), 0.12, 0.9);

    public static bool CanDraw(FoodWeb web) => web is { Count: > 0 and <= MostSpecies, Links.Length: <= MostLinks };

    public string Draw()
    {
        double height = top + rowHeight * layout.Bands[^1].To + 30;
        double strongest = web.Web.Links.Select(link => link.Weight).DefaultIfEmpty(1).Max();
        double most = web.Taxa.Max(taxon => taxon.Population) ?? 0;
        XElement drawing = Shape(
            "svg",
            [
                ("class", "web"),
                ("width", width),
                ("height", height),
                ("viewBox", Invariant($"0 0 {width} {height}")),
                ("font-family", "Helvetica, Arial, sans-serif"),
                ("font-size", FontSize),
                ("text-anchor", "middle"),
                ("fill", Palette.Css(Colour.Ink)),
                ("data-radius", LargestRadius),
            ],
            Shape("rect", [("class", "paper"), ("width", "100%"), ("height", "100%"), ("fill", "white")]),
            layout.Bands.Select(Band),
            Shape(
                "g",
                [("style", Invariant($"fill:none;stroke:{Palette.Css(Colour.Grey)};stroke-opacity:{LinkOpacity:F2}"))],
                web.Web.Links.Where(link => link.Consumer != link.Resource).Select(link => Link(link, strongest))
            ),
            web.Taxa.Select((taxon, i) => Node(taxon, i, most)),
            small ? null : Legend()
        );
        return drawing.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private static XElement Shape(string name, (string Name, object? Value)[] attributes, params object?[] content) =>
        new(
            Svg + name,
            attributes
                .Where(one => one.Value is not null)
                .Select(one => new XAttribute(one.Name, one.Value is double number ? Math.Round(number, 1) : one.Value!)),
            content
        );

    private static string Fill(Colour colour) => $"fill:{Palette.Css(colour)}";

    private (double X, double Y) At(int species) =>
        (Margin + layout.X[species] * (width - Margin - 4), top + rowHeight * layout.Y[species]);

    private XElement Band((double Level, double From, double To) band) =>
        Shape(
            "text",
            [("x", 14), ("y", top + rowHeight * (band.From + band.To) / 2 + 4)],
            double.IsFinite(band.Level) ? Invariant($"{band.Level}") : "none"
        );

    /// <summary>Most links lead up to the consumer. The others are coloured, and bent to keep clear of the rows.</summary>
    private XElement Link(Feeding link, double strongest)
    {
        ((double x1, double y1), (double x2, double y2)) = (At(link.Resource), At(link.Consumer));
        bool rises = y2 < y1;
        double bend = Math.Min(rowHeight, Math.Abs(x2 - x1) / 4) * (x2 > x1 ? 1 : -1);
        return Shape(
            "path",
            [
                ("class", Invariant($"s{link.Consumer} s{link.Resource}")),
                (
                    "d",
                    Invariant($"M{x1:F0} {y1:F0}")
                        + (rises ? "L" : Invariant($"Q{(x1 + x2) / 2:F0} {(y1 + y2) / 2 - bend:F0} "))
                        + Invariant($"{x2:F0} {y2:F0}")
                ),
                ("stroke-width", web.Web.Links.Length > 300 ? 0.7 : 0.4 + 1.2 * Math.Sqrt(link.Weight / strongest)),
                ("style", rises ? null : $"stroke:{Palette.Css(Colour.Purple)}"),
            ]
        );
    }

    private XElement Node(Taxon taxon, int species, double most)
    {
        (double x, double y) = At(species);
        double radius = most > 0 ? Math.Max(3, LargestRadius * Math.Sqrt((taxon.Population ?? 0) / most)) : 6;
        Colour colour =
            web.Web.Prey[species].IsEmpty ? Colour.Green
            : web.Web.Predators[species].IsEmpty ? Colour.Vermillion
            : Colour.Blue;
        string ring = web.Web.Prey[species].Contains(species) ? $";stroke:{Palette.Css(Colour.Ink)};stroke-width:2" : "";
        int letters = (int)(Slot / (small ? 5.2 : 5.8));
        string label =
            !IsNamed ? Invariant($"{species + 1}")
            : taxon.Name.Length > letters ? string.Concat(taxon.Name.EnumerateRunes().Take(letters - 1)) + "…"
            : taxon.Name;
        return Shape(
            "g",
            [("data-species", species)],
            Shape("title", [], taxon.Name + (double.IsFinite(levels[species]) ? Invariant($", level {levels[species]:F2}") : "")),
            Shape("circle", [("cx", x), ("cy", y), ("r", radius), ("style", Fill(colour) + ring)]),
            small && !IsNamed ? null : Label(label, x, y + (most > 0 ? LargestRadius : radius) + (small ? 8 : 11))
        );
    }

    /// <summary>A label that might reach its neighbour gets a fixed width, whatever font the reader has.</summary>
    private XElement Label(string text, double x, double y)
    {
        double length = TextWidths.Measure(text, FontSize);
        return Shape(
            "text",
            [
                ("x", x),
                ("y", y),
                .. WidestFont * length > Slot
                    ? ((string, object?)[])[("textLength", Math.Min(length, Slot - 4)), ("lengthAdjust", "spacingAndGlyphs")]
                    : [],
            ],
            text
        );
    }

    private static XElement[] Legend()
    {
        XElement Key(double x, string words) => Shape("text", [("x", x + 11), ("y", 18), ("text-anchor", "start")], words);
        XElement Dot(double x, string style) => Shape("circle", [("cx", x), ("cy", 14), ("r", 5), ("style", style)]);
        XElement Dash(double x, Colour colour) =>
            Shape("path", [("d", Invariant($"M{x - 10} 14h16")), ("style", $"stroke-width:2;stroke:{Palette.Css(colour)}")]);
        return
        [
            Key(-9, "level"),
            Dot(90, Fill(Colour.Green)),
            Key(90, "basal"),
            Dot(155, Fill(Colour.Blue)),
            Key(155, "intermediate"),
            Dot(255, Fill(Colour.Vermillion)),
            Key(255, "top"),
            Dot(310, $"fill:none;stroke-width:2;stroke:{Palette.Css(Colour.Ink)}"),
            Key(310, "cannibal"),
            Dash(405, Colour.Grey),
            Key(405, "the upper eats the lower"),
            Dash(570, Colour.Purple),
            Key(570, "the consumer is not the upper"),
        ];
    }
}

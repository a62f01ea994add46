using System.Xml.Linq;
using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;
using static Coevo.Reports.NetworkPicture;

namespace Coevo.Reports;

/// <summary>Draws a food web by trophic level, with areas for populations. Species too many to name get letters.</summary>
internal sealed class WebDrawing
{
    public const int MostSpecies = 400;
    public const int MostLinks = 20_000;

    /// <summary>The margin on the left, which is for the levels.</summary>
    private const double Margin = 34;

    private const double RadiusWithoutPopulation = 6;

    private const int FontSize = 11;

    private readonly NamedWeb web;
    private readonly double[] levels;
    private readonly bool small;
    private readonly NodeBox cell;
    private readonly WebLayout layout;

    /// <param name="web">It must have at least one species.</param>
    /// <param name="small">
    /// Whether it is for the side of a page, where a script sets the areas, rather than for its whole width.
    /// </param>
    /// <param name="lumped">Any further taxa that its species stand for, whose names no label may take.</param>
    public WebDrawing(NamedWeb web, bool small, IEnumerable<Taxon>? lumped = null)
    {
        this.web = web;
        this.small = small;
        levels = web.Web.LevelsAboveResource;
        Labels = [.. web.Taxa.Select(taxon => SpeciesLabels.Shorten(taxon.Name, small ? 10 : 16))];
        IsNamed = Labels.Distinct().Count() == Labels.Length && Labels.Length <= PerRowOf(CellFor(Labels)) * (small ? 24 : 12);
        if (!IsNamed)
        {
            Labels = SpeciesLabels.Letters(Labels.Length, web.Taxa.Concat(lumped ?? []).Select(taxon => taxon.Name));
        }

        cell = CellFor(Labels);
        layout = new WebLayout(web.Web, levels, PerRowOf(cell));
    }

    public bool IsNamed { get; }

    public string[] Labels { get; }

    /// <summary>The species and their prey, with the key to the labels.</summary>
    public Table Data =>
        Table.FromRows(
            web.Taxa.Index(),
            ("number", taxon => taxon.Index + 1),
            ("name", taxon => taxon.Item.Name),
            ("trophic_level", taxon => web.Web.Heights.Levels[taxon.Index]),
            ("population", taxon => taxon.Item.Population),
            ("prey", taxon => string.Join(' ', web.Web.Prey[taxon.Index].ToArray().Order().Select(prey => prey + 1))),
            ("level_above_resource", taxon => levels[taxon.Index]),
            ("label", taxon => Labels[taxon.Index])
        );

    /// <summary>The middle of each trophic level, from the top of the picture.</summary>
    public (string Name, double Y)[] Levels =>
        [
            .. layout.Bands.Select(band =>
                (double.IsFinite(band.Level) ? Invariant($"{band.Level}") : "none", HeightOf((band.From + band.To) / 2))
            ),
        ];

    public NetworkPicture Picture =>
        new(Width, HeightOf(layout.Bands[^1].To) + cell.Radius + 10, cell, [.. web.Taxa.Select(NodeOf)], LinksOf(web.Web));

    private int Width => small ? 350 : 900;

    private double LargestPopulation => web.Taxa.Max(taxon => taxon.Population) ?? 0;

    public static bool CanDraw(FoodWeb web) => web is { Count: > 0 and <= MostSpecies, Links.Length: <= MostLinks };

    /// <summary>Basal species are green, top ones vermillion, and the others blue.</summary>
    public static Colour ColourOf(FoodWeb web, int species)
    {
        if (web.Prey[species].IsEmpty)
        {
            return Colour.Green;
        }

        return web.Predators[species].IsEmpty ? Colour.Vermillion : Colour.Blue;
    }

    /// <summary>Each leads from the food to its consumer.</summary>
    public static DrawnLink[] LinksOf(FoodWeb web) =>
        [
            .. web
                .Links.Where(link => link.Consumer != link.Resource)
                .Select(link => new DrawnLink(link.Resource, link.Consumer, link.Weight)),
        ];

    public string Draw() =>
        Picture.Draw([
            .. Levels.Select(level => Shape("text", [("x", 14), ("y", level.Y + 4)], level.Name)),
            .. small ? [] : Legend(),
        ]);

    private static XElement[] Legend()
    {
        XElement Key(double x, string words) => Shape("text", [("x", x + 11), ("y", 18), ("text-anchor", "start")], words);
        XElement Dot(double x, string style) => Shape("circle", [("cx", x), ("cy", 14), ("r", 5), ("style", style)]);
        string arrow = $"fill:none;stroke-width:1.5;stroke:{Palette.Css(Colour.Grey)}";
        return
        [
            Key(-9, "trophic level"),
            Dot(110, Fill(Colour.Green)),
            Key(110, "basal (eats no other)"),
            Dot(255, Fill(Colour.Blue)),
            Key(255, "intermediate"),
            Dot(355, Fill(Colour.Vermillion)),
            Key(355, "top (eaten by none)"),
            Dot(495, $"fill:none;stroke-width:2;stroke:{Palette.Css(Colour.Ink)}"),
            Key(495, "cannibal"),
            Shape("path", [("d", "M570 14h28M582 11l6 3l-6 3"), ("style", arrow)]),
            Key(593, "from the food to its consumer"),
        ];
    }

    private NodeBox CellFor(string[] labels)
    {
        double radius = small ? 9 : 13;
        radius = LargestPopulation > 0 ? radius : RadiusWithoutPopulation;
        double widest = WidestFont * labels.Max(label => TextWidths.Measure(label, FontSize)) + 4;
        return new NodeBox(Math.Clamp(widest, 2 * radius + 5 * LinkRouter.Clearance, small ? 62 : 95), radius, FontSize);
    }

    private int PerRowOf(NodeBox room) => (int)((Width - Margin - 4) / room.Width);

    private double HeightOf(double row) => (small ? 4 : 34) + cell.Above + cell.Height * row;

    private Node NodeOf(Taxon taxon, int species)
    {
        double share = small || LargestPopulation == 0 ? 1 : (taxon.Population ?? 0) / LargestPopulation;
        return new Node(
            Labels[species],
            taxon.Name + (double.IsFinite(levels[species]) ? Invariant($", level {levels[species]:F2}") : ""),
            ColourOf(web.Web, species),
            Margin + layout.X[species] * (Width - Margin - 4),
            HeightOf(layout.Y[species]),
            Math.Max(3, cell.Radius * Math.Sqrt(share))
        )
        {
            HasRing = web.Web.Prey[species].Contains(species),
        };
    }
}

using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Live;

/// <summary>A web as SVG, with the genome of each of its circles and the number of weak links that were left out.</summary>
internal sealed record DrawnWeb(int Edition, string Svg, string[] Genomes, int LinksLeftOut);

/// <summary>Draws the food web of some species, or their network of interactions if they do not feed on each other.</summary>
internal sealed class LiveWeb
{
    public const int MostSpecies = 200;

    private const int MostLinks = 1500;

    /// <summary>With more species than this the picture changes to small cells, and it changes back below half as many.</summary>
    private const int MostInLargeCells = 48;

    private readonly SteadyLayout roomy = new(7, 11, new NodeBox(67, 13, 14));
    private readonly SteadyLayout crowded = new(14, 17, new NodeBox(48, 9, 9));
    private readonly Lock turn = new();
    private bool isCrowded;
    private DrawnWeb? latest;

    /// <summary>The pages of several tabs get the same picture.</summary>
    /// <param name="edition">It rises whenever the species are others.</param>
    /// <param name="species">The commonest first.</param>
    /// <param name="spec">It has the parameters and the environment of their time.</param>
    public DrawnWeb Draw(int edition, Species[] species, RunSpec spec)
    {
        lock (turn)
        {
            return latest = latest?.Edition >= edition ? latest : DrawAnew(edition, species, spec);
        }
    }

    /// <summary>Each level is less far above the last, so that any has a height. Crowded webs reach higher levels.</summary>
    private double HeightOf(double level) => double.IsFinite(level) ? 1 - Math.Pow(isCrowded ? 0.85 : 0.55, level - 1) : 1;

    /// <summary>
    /// One line stands for both effects of a pair. An arrow points to the one that gains, or is alone affected.
    /// </summary>
    private static DrawnLink LinkBetween(int one, int other, double onOne, double onOther)
    {
        double strength = Math.Abs(onOne) + Math.Abs(onOther);
        if (onOne * onOther < 0)
        {
            return onOne > 0 ? new DrawnLink(other, one, strength) : new DrawnLink(one, other, strength);
        }

        Colour colour = onOne + onOther > 0 ? Colour.Green : Colour.Vermillion;
        return onOne == 0
            ? new DrawnLink(one, other, strength, colour)
            : new DrawnLink(other, one, strength, colour, HasArrow: onOther == 0);
    }

    /// <summary>Interactions that depend on the populations are those of an average patch.</summary>
    private static DrawnLink[] InteractionsOf(Species[] species, RunSpec spec)
    {
        int patches = spec.Patches;
        Species[] local = [.. species.Select(one => one with { Population = (one.Population + patches - 1) / patches })];
        double[,] effects = spec.CreateMeanField().InteractionsAmong(local);
        return
        [
            .. Enumerable
                .Range(0, species.Length)
                .SelectMany(
                    one => Enumerable.Range(0, one),
                    (one, other) => LinkBetween(one, other, effects[one, other], effects[other, one])
                )
                .Where(link => link.Strength > 0),
        ];
    }

    private DrawnWeb DrawAnew(int edition, Species[] species, RunSpec spec)
    {
        ulong[] genomes = [.. species.Select(one => one.Genome)];
        FoodWeb? web = spec.HasWeb && species.Length > 0 ? new SnapshotWebs(spec, species, null).Whole : null;
        DrawnLink[] all = web is null ? InteractionsOf(species, spec) : WebDrawing.LinksOf(web);
        DrawnLink[] links = [.. all.OrderByDescending(link => link.Strength).Take(MostLinks)];

        isCrowded = species.Length > (isCrowded ? MostInLargeCells / 2 : MostInLargeCells);
        SteadyLayout layout = isCrowded ? crowded : roomy;
        double?[] heights = [.. genomes.Select((_, i) => web is null ? (double?)null : HeightOf(web.LevelsAboveResource[i]))];
        Node NodeAt((double X, double Y) place, int i)
        {
            string name = spec.NameOf(genomes[i]);
            Colour colour = web is null ? Colour.Blue : WebDrawing.ColourOf(web, i);
            return new Node(SpeciesLabels.Shorten(name, 10), name, colour, place.X, place.Y, layout.Cell.Radius);
        }

        int[] places = layout.Place(genomes, heights, links);
        Node[] nodes = [.. places.Select(layout.CentreOf).Select(NodeAt)];

        // Few species have straighter links if these need avoid only them. With many, the known ways save most of the time.
        string KnownWay(DrawnLink link) => layout.Router.PathBetween(places[link.From], places[link.To], link.HasArrow);
        string svg = new NetworkPicture(layout.Width, layout.Height, layout.Cell, nodes, links).Draw(
            [],
            isCrowded ? KnownWay : null
        );
        return new DrawnWeb(
            edition,
            Palette.Themed(svg),
            [.. genomes.Select(one => Invariant($"{one}"))],
            all.Length - links.Length
        );
    }
}

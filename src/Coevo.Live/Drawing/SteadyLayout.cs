using System.Numerics;
using Coevo.Reports;

namespace Coevo.Live;

/// <summary>
/// Gives each species a place in staggered rows, and lets it keep that place while others come and go. It moves only if its
/// trophic level changes much.
/// </summary>
internal sealed class SteadyLayout(int columns, int rows, NodeBox cell)
{
    /// <summary>A change of the wanted height by more than this share of the picture moves a species.</summary>
    private const double Slack = 0.3;

    /// <summary>A newcomer keeps up to this share of the picture away from all others.</summary>
    private const double WantedGap = 0.25;

    /// <summary>The species that has each place or last had it, with the height that it wanted then.</summary>
    private readonly (ulong Genome, double? Height)?[] owners = new (ulong, double?)?[columns * rows];

    /// <summary>Where each place is, across and up from 0 to 1. Every other row is shifted by half a cell.</summary>
    private readonly Vector2[] spots =
    [
        .. Enumerable
            .Range(0, rows)
            .SelectMany(
                _ => Enumerable.Range(0, columns),
                (row, column) => new Vector2((column + 0.5f + 0.5f * (row % 2)) / (columns + 0.5f), 1 - (float)row / (rows - 1))
            ),
    ];

    public NodeBox Cell => cell;

    public double Width => (columns + 0.5) * cell.Width;

    public double Height => rows * cell.Height + 8;

    /// <summary>It leads links around all places, taken or not, and so finds each way only once.</summary>
    public LinkRouter Router =>
        field ??= new(
            [.. Enumerable.Range(0, owners.Length).Select(CentreOf).Select(centre => (centre.X, centre.Y, cell.Radius))],
            cell
        );

    public (double X, double Y) CentreOf(int place) => (Across(place) * Width, 4 + cell.Above + place / columns * cell.Height);

    /// <summary>The place of each species.</summary>
    /// <param name="genomes">No more than there are places. The first have the first choice.</param>
    /// <param name="heights">Where each should stand, from 0 at the bottom to 1; null if anywhere will do.</param>
    /// <param name="links">A newcomer is put near its partners.</param>
    public int[] Place(ulong[] genomes, double?[] heights, DrawnLink[] links)
    {
        int[] places = [.. genomes.Zip(heights, KeptPlace)];
        ILookup<int, int> partners = links
            .SelectMany(link => ((int Of, int Is)[])[(link.From, link.To), (link.To, link.From)])
            .ToLookup(pair => pair.Of, pair => pair.Is);
        for (int species = 0; species < genomes.Length; species++)
        {
            if (places[species] < 0)
            {
                int[] taken = [.. places.Where(place => place >= 0)];
                double middle = partners[species].Where(one => places[one] >= 0).Average(one => (double?)Across(places[one]))
                    ?? 0.5;
                places[species] = Enumerable
                    .Range(0, owners.Length)
                    .Except(taken)
                    .MinBy(place => CostOf(place, middle, heights[species], taken));
                owners[places[species]] = (genomes[species], heights[species]);
            }
        }

        return places;
    }

    /// <summary>It is -1 for a species that needs a new one.</summary>
    private int KeptPlace(ulong genome, double? height)
    {
        int place = Array.FindIndex(owners, owner => owner?.Genome == genome);
        if (place >= 0 && Math.Abs((height - owners[place]!.Value.Height) ?? 0) > Slack)
        {
            owners[place] = null;
            return -1;
        }

        return place;
    }

    private double Across(int place) => spots[place].X;

    private double Up(int place) => spots[place].Y;

    private double CostOf(int place, double middle, double? height, int[] taken)
    {
        double room = WantedGap;
        foreach (int other in taken)
        {
            room = Math.Min(room, Vector2.Distance(spots[place], spots[other]));
        }

        double offHeight = height is { } wanted ? 1.5 * Math.Abs(Up(place) - wanted) : 0.2 * Math.Abs(Up(place) - 0.5);
        return offHeight + 0.2 * Math.Abs(Across(place) - middle) - room;
    }
}

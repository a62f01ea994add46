using Coevo.Analysis;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>The two ends of a link, as a kind of file has them.</summary>
/// <param name="First">The word for one end, as the setting consumers takes it.</param>
/// <param name="Second">The word for the other end.</param>
/// <param name="FirstEats">A sentence for each case.</param>
/// <param name="SecondEats">The usual case.</param>
internal sealed record Sides(string First, string Second, string FirstEats, string SecondEats)
{
    public static Sides Matrix { get; } = new("rows", "columns", "the rows eat the columns", "the columns eat the rows");

    public static Sides List { get; } =
        new("first", "second", "the first column eats the second", "the second column eats the first");

    public static Sides Graph { get; } =
        new("source", "target", "the source of a link eats its target", "the target of a link eats its source");

    public static Sides[] All { get; } = [Matrix, List, Graph];

    public bool Has(string word) => word == First || word == Second;
}

/// <summary>The taxa and links of a file as they are read, before it is decided which end of a link eats.</summary>
internal sealed class WebDraft(string path, string format, Sides sides, Notes notes)
{
    public const int MostTaxa = 20_000;
    public const int MostLinks = 2_000_000;

    private readonly List<Taxon> taxa = [];
    private readonly List<Feeding> links = [];
    private readonly Dictionary<string, int> spellings = [];
    private readonly Dictionary<string, int> keys = [];
    private readonly List<int> lines = [];

    /// <summary>The index in the links of each pair of taxa.</summary>
    private readonly Dictionary<int, int> places = [];

    public string Path => path;

    public string Format => format;

    public Sides Sides => sides;

    /// <summary>What the file itself says of its sides.</summary>
    public (bool FirstEats, string Why)? Stated { get; set; }

    /// <summary>Where the file says that its links have no direction.</summary>
    public int? UndirectedAt { get; set; }

    public List<Taxon> Taxa => taxa;

    /// <summary>The links, with the first end as the consumer.</summary>
    public IReadOnlyList<Feeding> Links => links;

    public Notes Notes => notes;

    public BadInputException Error(int line, string problem) => new BadInputException(Invariant($"{path}, line {line}"), problem);

    /// <summary>Where the file first names a taxon.</summary>
    public int LineOf(int taxon) => lines[taxon];

    /// <summary>A new taxon, whatever its name.</summary>
    public int Add(string name, int line)
    {
        taxa.Add(taxa.Count < MostTaxa ? new Taxon(name) : throw TooMany(line));
        lines.Add(line);
        return taxa.Count - 1;
    }

    public BadInputException TooMany(int line) =>
        Error(line, Invariant($"the web has more than the limit of {MostTaxa:N0} taxa"));

    public BadInputException TooManyLinks(int line) =>
        Error(line, Invariant($"the web has more than the limit of {MostLinks:N0} links"));

    /// <summary>The taxon of this name, which is new on its first mention.</summary>
    public int Find(ReadOnlySpan<char> cell, int line)
    {
        if (!spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out int taxon))
        {
            string name = TaxonNames.Clean(TaxonNames.Unguard(cell.ToString()));
            if (!keys.TryGetValue(TaxonNames.KeyOf(name), out taxon))
            {
                keys[TaxonNames.KeyOf(name)] = taxon = Add(name, line);
            }
            else if (taxa[taxon].Name != name)
            {
                const string Reason =
                    "Names that differ only in letter case, or in how an accent or a number is stored, were taken for one";
                notes.Add(Reason, line, name);
            }

            spellings[cell.ToString()] = taxon;
        }

        return taxon;
    }

    /// <summary>A title or a remark of two cells looks just like a link between two taxa that have no other.</summary>
    public void NoteLonePairs()
    {
        int[] degrees = new int[taxa.Count];
        foreach (Feeding link in links)
        {
            degrees[link.Consumer]++;
            degrees[link.Resource] += link.Resource == link.Consumer ? 0 : 1;
        }

        foreach (Feeding link in links.Where(link => links.Count > 1 && degrees[link.Consumer] + degrees[link.Resource] == 2))
        {
            string row = $"{taxa[link.Consumer].Name}, {taxa[link.Resource].Name}";
            notes.Add(
                "A row whose names come nowhere else counts as a link, but may be a header or a remark",
                lines[link.Consumer],
                row
            );
        }
    }

    /// <summary>Why some cells count as weights although the file does not say so, if that is the case.</summary>
    public string? Guess { get; set; }

    /// <summary>A weight of zero is no link. Of a repeated link, the largest weight is kept.</summary>
    public void Link(int first, int second, double weight, int line)
    {
        if (weight < 0)
        {
            string remedy = Guess is null
                ? "a food web is who eats whom, so keep the positive entries only"
                : $"{Guess}. If this is a list of links, name its two columns of taxa with {Wording.Setting("columns")}, "
                    + "and otherwise keep the positive entries only";
            throw Error(line, $"a link has a negative weight; {remedy}");
        }

        if (weight == 0)
        {
            return;
        }

        if (places.TryAdd(first * MostTaxa + second, links.Count))
        {
            links.Add(links.Count < MostLinks ? new Feeding(first, second, weight) : throw TooManyLinks(line));
            return;
        }

        int earlier = places[first * MostTaxa + second];
        links[earlier] = links[earlier] with { Weight = Math.Max(links[earlier].Weight, weight) };
        notes.Add("A repeated link counts once", line);
    }
}

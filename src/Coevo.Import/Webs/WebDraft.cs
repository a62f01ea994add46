using Coevo.Import.Text;

namespace Coevo.Import.Webs;

/// <summary>The two ends of a link, as a kind of file has them.</summary>
/// <param name="First">The word for one end, as the setting consumers takes it.</param>
/// <param name="Second">And for the other.</param>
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
internal sealed class WebDraft(string path, string format, Sides sides)
{
    public const int MostTaxa = 20_000;
    public const int MostLinks = 2_000_000;

    private readonly List<Taxon> taxa = [];
    private readonly List<Feeding> links = [];
    private readonly Dictionary<string, int> spellings = [];
    private readonly Dictionary<string, int> keys = [];
    private readonly OrderedDictionary<string, (int Count, string First)> remarks = [];

    public string Path => path;

    public string Format => format;

    public Sides Sides => sides;

    /// <summary>What the file itself says of its sides.</summary>
    public (bool FirstEats, string Why)? Stated { get; set; }

    /// <summary>Where the file says that its links have no direction.</summary>
    public int? UndirectedAt { get; set; }

    public List<Taxon> Taxa => taxa;

    /// <summary>With the first end as the consumer.</summary>
    public IReadOnlyList<Feeding> Links => links;

    public IEnumerable<string> Remarks =>
        remarks.Select(remark =>
            remark.Value.Count > 1
                ? Invariant($"{remark.Key} ({remark.Value.Count:N0}; first: {remark.Value.First})")
                : $"{remark.Key} ({remark.Value.First})"
        );

    public ImportException Error(int line, string problem) => new ImportException(Invariant($"{path}, line {line}"), problem);

    /// <summary>Counts something that the user should know of.</summary>
    public void Remark(string what, Func<string> where) =>
        remarks[what] = remarks.TryGetValue(what, out (int Count, string First) earlier)
            ? earlier with
            {
                Count = earlier.Count + 1,
            }
            : (1, where());

    /// <summary>A new taxon, whatever its name.</summary>
    public int Add(string name, int line)
    {
        taxa.Add(taxa.Count < MostTaxa ? new Taxon(name) : throw TooMany(line));
        return taxa.Count - 1;
    }

    public ImportException TooMany(int line) =>
        Error(line, Invariant($"the web has more than the limit of {MostTaxa:N0} taxa"));

    public ImportException TooManyLinks(int line) =>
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
                Remark(
                    "Names that differ only in letter case, or in how an accent or a number is stored, were taken for one",
                    () => Wording.Quote(name)
                );
            }

            spellings[cell.ToString()] = taxon;
        }

        return taxon;
    }

    /// <summary>A weight of zero is no link.</summary>
    public void Link(int first, int second, double weight, int line)
    {
        if (weight < 0)
        {
            throw Error(line, "a link has a negative weight; a food web is who eats whom, so keep the positive entries only");
        }

        if (weight > 0)
        {
            links.Add(links.Count < MostLinks ? new Feeding(first, second, weight) : throw TooManyLinks(line));
        }
    }
}

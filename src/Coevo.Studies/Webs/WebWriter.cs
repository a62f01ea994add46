using System.Xml.Linq;
using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Writes a web for igraph, Gephi and Cytoscape. Each link points to the consumer, and says so.</summary>
internal static class WebWriter
{
    private static readonly XNamespace GraphMl = "http://graphml.graphdrawing.org/xmlns";

    /// <summary>The format follows from the file's ending. An existing file is never replaced.</summary>
    public static void Write(NamedWeb web, string path, bool mayRepeat, Action<string> notice)
    {
        string ending = Path.GetExtension(path).ToUpperInvariant();
        if (ending is not (".CSV" or ".GRAPHML"))
        {
            throw new BadInputException(path, "the name must end in .csv, for an edge list, or in .graphml");
        }

        if (web.Taxa.Length == 0)
        {
            throw new BadInputException(path, "the web has no species, so there is nothing to write");
        }

        Disk.Real.WriteNew(path, ending == ".CSV" ? EdgeList(web, notice) : Graph(web), mayRepeat);
    }

    /// <summary>
    /// Gives a web as the columns from which Python and R make a graph. Links name their ends by place, from 0.
    /// </summary>
    public static object Columns(NamedWeb web) =>
        new
        {
            Nodes = new
            {
                Name = TaxonNames.Unique(web.Taxa.Select(taxon => taxon.Name)),
                Population = web.Taxa.Select(taxon => taxon.Population),
                TrophicLevel = web.Web.Heights.Levels,
                LevelAboveResource = web.Web.LevelsAboveResource,
            },
            Links = new
            {
                Source = web.Web.Links.Select(link => link.Resource),
                Target = web.Web.Links.Select(link => link.Consumer),
                Weight = web.Web.Links.Select(link => link.Weight),
            },
        };

    private static string EdgeList(NamedWeb web, Action<string> notice)
    {
        int[] isolated =
        [
            .. Enumerable.Range(0, web.Web.Count).Where(taxon => web.Web.Prey[taxon].IsEmpty && web.Web.Predators[taxon].IsEmpty),
        ];
        if (isolated.Length > 0)
        {
            notice(
                Invariant(
                    $"Taxa without links ({isolated.Length}) have a row without a target. Other programs need GraphML for them."
                )
            );
        }

        var text = new StringWriter();
        string Name(int taxon) => TaxonNames.Guard(web.Taxa[taxon].Name);
        CsvExport.Write(
            [
                Table.FromRows(
                    web.Web.Links,
                    ("source", link => Name(link.Resource)),
                    ("target", link => Name(link.Consumer)),
                    ("weight", link => link.Weight),
                    ("interaction", _ => "eaten by")
                ),
                Table.FromRows(
                    isolated,
                    ("source", Name),
                    ("target", _ => null),
                    ("weight", _ => null),
                    ("interaction", _ => null)
                ),
            ],
            text
        );
        return text.ToString();
    }

    private static string Graph(NamedWeb web)
    {
        static XElement Key(string name, string owner, string type) =>
            new(
                GraphMl + "key",
                new XAttribute("id", name),
                new XAttribute("for", owner),
                new XAttribute("attr.name", name),
                new XAttribute("attr.type", type)
            );
        static XElement? Data(string key, object? value) =>
            value is null ? null : new(GraphMl + "data", new XAttribute("key", key), value);
        static string Id(int taxon) => Invariant($"n{taxon}");

        // igraph and Cytoscape show the name, and Gephi the label.
        double[] levels = web.Web.Heights.Levels;
        double[] aboveResource = web.Web.LevelsAboveResource;
        var root = new XElement(
            GraphMl + "graphml",
            Key("consumers", "graph", "string"),
            Key("name", "node", "string"),
            Key("label", "node", "string"),
            Key("population", "node", "double"),
            Key("trophic_level", "node", "double"),
            Key("level_above_resource", "node", "double"),
            Key("weight", "edge", "double"),
            new XElement(
                GraphMl + "graph",
                new XAttribute("id", "web"),
                new XAttribute("edgedefault", "directed"),
                Data("consumers", "target"),
                web.Taxa.Select(
                    (taxon, i) =>
                        new XElement(
                            GraphMl + "node",
                            new XAttribute("id", Id(i)),
                            Data("name", taxon.Name),
                            Data("label", taxon.Name),
                            Data("population", taxon.Population),
                            Data("trophic_level", double.IsFinite(levels[i]) ? levels[i] : null),
                            Data("level_above_resource", double.IsFinite(aboveResource[i]) ? aboveResource[i] : null)
                        )
                ),
                web.Web.Links.Select(link => new XElement(
                    GraphMl + "edge",
                    new XAttribute("source", Id(link.Resource)),
                    new XAttribute("target", Id(link.Consumer)),
                    Data("weight", link.Weight)
                ))
            )
        );
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n";
    }
}

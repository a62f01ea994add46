namespace Coevo.Import;

/// <summary>What GML and GraphML share: nodes with ids and attributes, and edges that may come before their nodes.</summary>
internal sealed class GraphDraft(string path, string format)
{
    private static readonly string[] NameKeys = ["name", "label", "species", "taxon"];
    private static readonly string[] PopulationKeys = ["population", "biomass", "abundance"];
    private static readonly string[] WeightKeys = ["weight", "value"];

    private readonly Dictionary<string, int> nodes = [];
    private readonly List<(string Source, string Target, double Weight, int Line)> edges = [];

    public WebDraft Draft { get; } = new(path, format, Sides.Graph, new Notes());

    /// <summary>Attributes by their names, in any letter case.</summary>
    public static Dictionary<string, string> NoAttributes() => new(StringComparer.OrdinalIgnoreCase);

    public void AddNode(string? id, Dictionary<string, string> attributes, int line)
    {
        if (id is null || !nodes.TryAdd(id, nodes.Count))
        {
            throw Draft.Error(line, id is null ? "this node has no id" : $"a second node has the id {Wording.Quote(id)}");
        }

        int taxon = Draft.Add(First(attributes, NameKeys) ?? id, line);
        Draft.Taxa[taxon] = Draft.Taxa[taxon] with
        {
            Population = Number(attributes, PopulationKeys) is >= 0 and double population ? population : null,
        };
    }

    public void AddEdge(string? source, string? target, Dictionary<string, string> attributes, int line)
    {
        if (source is null || target is null)
        {
            throw Draft.Error(line, "this edge needs a source and a target");
        }

        double? weight = Number(attributes, WeightKeys);
        if (weight is null or 0 && First(attributes, WeightKeys) is { } text)
        {
            Draft.Notes.Add(
                weight == 0 ? "An edge whose weight is zero is no link" : "An edge whose weight is no number counts as a link",
                line,
                text
            );
        }

        edges.Add(edges.Count < WebDraft.MostLinks ? (source, target, weight ?? 1, line) : throw Draft.TooManyLinks(line));
    }

    /// <summary>An attribute of the graph, as Coevo writes it.</summary>
    public void State(string? consumers) =>
        Draft.Stated =
            consumers is not null && Sides.Graph.Has(consumers)
                ? (consumers == Sides.Graph.First, "as the file says")
                : Draft.Stated;

    public WebDraft Finish()
    {
        foreach ((string source, string target, double weight, int line) in edges)
        {
            int Node(string id) =>
                nodes.TryGetValue(id, out int node)
                    ? node
                    : throw Draft.Error(line, $"this edge names {Wording.Quote(id)}, and no node has that id");
            Draft.Link(Node(source), Node(target), weight, line);
        }

        return Draft;
    }

    private static string? First(Dictionary<string, string> attributes, string[] keys) =>
        keys.Select(attributes.GetValueOrDefault).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value));

    private static double? Number(Dictionary<string, string> attributes, string[] keys) =>
        NumberText.Read(First(attributes, keys).AsSpan().Trim()) is { IsNumber: true } number ? number.With('.') : null;
}

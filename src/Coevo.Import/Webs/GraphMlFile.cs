using System.Xml;
using System.Xml.Linq;

namespace Coevo.Import;

/// <summary>Reads GraphML, one node or edge at a time. It fetches nothing and expands no entities.</summary>
internal static class GraphMlFile
{
    public static WebDraft Read(string path, string text)
    {
        var graph = new GraphDraft(path, "a GraphML graph");
        try
        {
            // A declaration must come first, and the empty lines above it keep their numbers this way.
            ReadOnlySpan<char> blank = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length);
            var settings = new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                LineNumberOffset = blank.Count('\n'),
            };
            using var reader = XmlReader.Create(new StringReader(text[blank.Length..]), settings);
            ReadElements(reader, graph);
        }
        catch (XmlException error)
        {
            throw graph.Draft.Error(
                Math.Max(1, error.LineNumber),
                $"this is not well-formed XML: {Wording.OneLine(error.Message, 120)}"
            );
        }

        return graph.Finish();
    }

    private static void ReadElements(XmlReader reader, GraphDraft graph)
    {
        int Line() => ((IXmlLineInfo)reader).LineNumber;
        if (reader.MoveToContent() != XmlNodeType.Element || reader.LocalName != "graphml")
        {
            throw graph.Draft.Error(Line(), $"this XML file is {Wording.Quote(reader.LocalName)}, not GraphML");
        }

        Dictionary<string, Key> keys = [];
        bool seenGraph = false;
        bool directed = true;
        while (!reader.EOF)
        {
            int line = Line();
            switch (reader.NodeType == XmlNodeType.Element ? reader.LocalName : "")
            {
                case "key":
                    var key = (XElement)XNode.ReadFrom(reader);
                    string id = key.Attribute("id")?.Value ?? "";
                    string? usual = key.Elements().FirstOrDefault(child => child.Name.LocalName == "default")?.Value;
                    keys[id] = new Key(key.Attribute("attr.name")?.Value ?? id, key.Attribute("for")?.Value ?? "all", usual);
                    continue;
                case "graph":
                    (seenGraph, directed) = !seenGraph
                        ? (true, reader.GetAttribute("edgedefault") != "undirected")
                        : throw graph.Draft.Error(line, "a second graph starts here; keep one in each file");
                    break;
                case "hyperedge":
                    throw graph.Draft.Error(line, "a hyperedge is no feeding link");
                case "node" or "edge" or "data":
                    var element = (XElement)XNode.ReadFrom(reader);
                    Add(graph, element, keys, line);
                    bool undirected =
                        element.Name.LocalName == "edge"
                        && (element.Attribute("directed")?.Value ?? (directed ? "true" : "false")) is "false" or "0";
                    graph.Draft.UndirectedAt ??= undirected ? line : null;
                    continue;
            }

            reader.Read();
        }
    }

    private static void Add(GraphDraft graph, XElement element, Dictionary<string, Key> keys, int line)
    {
        Dictionary<string, string> attributes = GraphDraft.NoAttributes();
        foreach (
            Key usual in keys.Values.Where(key =>
                key.Default is not null && (key.Owner == "all" || key.Owner == element.Name.LocalName)
            )
        )
        {
            attributes[usual.Name] = usual.Default!;
        }

        foreach (XElement data in element.Elements().Prepend(element).Where(child => child.Name.LocalName == "data"))
        {
            // yEd keeps a node's name inside its graphics.
            XElement? label = data.Descendants().FirstOrDefault(part => part.Name.LocalName == "NodeLabel");
            string key = data.Attribute("key")?.Value ?? "";
            attributes[label is null ? keys.GetValueOrDefault(key)?.Name ?? key : "label"] = string.Concat(
                (label ?? data).Nodes().OfType<XText>().Select(part => part.Value)
            );
        }

        switch (element.Name.LocalName)
        {
            case "node" when element.Elements().Any(child => child.Name.LocalName == "graph"):
                throw graph.Draft.Error(line, "this node holds a graph of its own; remove the grouping");
            case "node":
                graph.AddNode(element.Attribute("id")?.Value, attributes, line);
                break;
            case "edge":
                graph.AddEdge(element.Attribute("source")?.Value, element.Attribute("target")?.Value, attributes, line);
                break;
            default:
                graph.State(attributes.GetValueOrDefault("consumers"));
                break;
        }
    }

    /// <summary>Declares an attribute. Its default holds for each element of the owner's kind that has no value.</summary>
    private sealed record Key(string Name, string Owner, string? Default);
}

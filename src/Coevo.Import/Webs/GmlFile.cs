using System.Net;
using System.Text.RegularExpressions;

namespace Coevo.Import;

/// <summary>Reads the Graph Modelling Language, which is nested lists of keys and values.</summary>
internal static partial class GmlFile
{
    public static WebDraft Read(string path, string text)
    {
        var graph = new GraphDraft(path, "a GML graph");
        Stack<(string Key, int Line, Dictionary<string, string> Values)> open = new([("", 1, GraphDraft.NoAttributes())]);
        string? key = null;
        int line = 1;
        int position = 0;
        int graphs = 0;
        foreach (ValueMatch match in Token().EnumerateMatches(text))
        {
            line += text.AsSpan(position..match.Index).Count('\n');
            position = match.Index;
            switch (text.AsSpan(match.Index, match.Length))
            {
                case ['#', ..]:
                    break;
                case "]" when key is null && open.Count > 1:
                    Close(graph, open.Pop(), open.Count);
                    break;
                case "[" when key is not null:
                    open.Push((key, line, GraphDraft.NoAttributes()));
                    key =
                        open.Count == 2 && key == "GRAPH" && ++graphs > 1
                            ? throw graph.Draft.Error(line, "a second graph starts here; keep one in each file")
                            : null;
                    break;
                case [var letter, ..] word when key is null && (char.IsLetter(letter) || letter == '_'):
                    key = word.ToString().ToUpperInvariant();
                    break;
                case not ("[" or "]" or "\"") and var value when key is not null:
                    open.Peek().Values[key] = value is ['"', .. var inside, '"']
                        ? WebUtility.HtmlDecode(inside.ToString())
                        : value.ToString();
                    graph.Draft.UndirectedAt ??= open.Count == 2 && key == "DIRECTED" && value is "0" ? line : null;
                    key = null;
                    break;
                case var other:
                    throw graph.Draft.Error(
                        line,
                        $"expected {(key is null ? "a key" : "a value")}, not {Wording.Quote(other.ToString())}"
                    );
            }
        }

        return open.Count > 1
            ? throw graph.Draft.Error(open.Peek().Line, "the list that starts here is never closed with ]")
            : graph.Finish();
    }

    private static void Close(GraphDraft graph, (string Key, int Line, Dictionary<string, string> Values) list, int depth)
    {
        string? Value(string key) => list.Values.GetValueOrDefault(key);
        switch (list.Key, depth)
        {
            case ("NODE", 2):
                graph.AddNode(Value("id"), list.Values, list.Line);
                break;
            case ("EDGE", 2):
                graph.AddEdge(Value("source"), Value("target"), list.Values, list.Line);
                break;
            case ("GRAPH", 1):
                // The format's report (Himsolt 1997) makes a graph undirected unless it says otherwise.
                graph.Draft.UndirectedAt ??= Value("directed") is null ? list.Line : null;
                graph.State(Value("consumers"));
                break;
        }
    }

    [GeneratedRegex("""#.*|"[^"]*"|[^\s\[\]"]+|\S""")]
    private static partial Regex Token();
}

using System.Net;
using System.Text.RegularExpressions;
using Coevo.Analysis;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>Reads the network of a Pajek file (.net) or project (.paj), and its biomasses if it has them.</summary>
internal sealed partial class PajekFile(string path)
{
    private readonly WebDraft draft = new(path, "a Pajek network", Sides.Graph, new Notes());
    private readonly List<(int First, int Second, double Weight, int Line)> edges = [];
    private readonly List<double> biomasses = [];
    private readonly HashSet<string> relations = [];
    private string section = "";

    /// <summary>A partition or a vector has a *vertices line of its own.</summary>
    private string owner = "*NETWORK";
    private int firstMode;
    private int entries;
    private int line;

    public static WebDraft Read(string path, string text)
    {
        var file = new PajekFile(path);
        foreach (ReadOnlySpan<char> content in text.AsSpan().EnumerateLines())
        {
            file.line++;
            if (content.Trim() is [not '%', ..] trimmed)
            {
                file.ReadLine([.. Word().Matches(trimmed.ToString()).Select(word => word.Value)]);
            }
        }

        return file.Finish();
    }

    private void ReadLine(string[] words)
    {
        if (words[0].StartsWith('*'))
        {
            Begin(words);
            return;
        }

        // In a network of several relations, a line may begin with the number of its own.
        if (words is [[.., ':'] relation, _, ..])
        {
            Relate(relation);
            words = words[1..];
        }

        switch (owner == "*NETWORK" ? section : owner)
        {
            case "*VERTICES" when words.Length > 1:
                draft.Taxa[Vertex(words[0])] = new Taxon(WebUtility.HtmlDecode(words[1].Trim('"')));
                break;
            case "*ARCS" or "*EDGES":
                Add(
                    Vertex(words[0]),
                    Vertex(words.ElementAtOrDefault(1) ?? ""),
                    words.Length > 2 && NumberText.Read(words[2]).IsNumber ? Number(words[2]) : 1
                );
                break;
            case "*ARCSLIST" or "*EDGESLIST":
                Array.ForEach(words[1..], word => Add(Vertex(words[0]), Vertex(word.TrimStart('-')), 1));
                break;
            case "*MATRIX":
                Array.ForEach(words, word => AddEntry(Number(word)));
                break;
            case "biomass":
                biomasses.Add(NumberText.Read(words[0]).WithPoint);
                break;
            case not "*VERTICES":
                draft.Notes.Add("Lines outside the network and its biomasses were not used", line);
                break;
        }
    }

    private void Begin(string[] words)
    {
        EndMatrix();
        section = words[0].ToUpperInvariant();
        if (words is [_, [':', ..] relation, ..])
        {
            Relate(relation);
        }

        if (section is "*NETWORK" or "*PARTITION" or "*VECTOR" or "*PERMUTATION" or "*CLUSTER" or "*HIERARCHY")
        {
            owner = section == "*VECTOR" && biomasses.Count == 0 && words.Any(Biomass().IsMatch) ? "biomass" : section;
        }
        else if (section == "*VERTICES" && owner == "*NETWORK")
        {
            int[] counts =
            [
                .. words
                    .Skip(1)
                    .Take(2)
                    .Select(word => word.All(char.IsAsciiDigit) ? (int)Math.Min(Number(word), int.MaxValue) : -1),
            ];
            if (draft.Taxa.Count > 0 || counts is [] or [< 0, ..])
            {
                throw draft.Error(
                    line,
                    draft.Taxa.Count > 0 ? "a second network starts here; keep one in each file" : "*vertices needs their number"
                );
            }

            firstMode = counts is [int all, > 0 and int first] && first < all ? first : 0;
            for (int vertex = 1; vertex <= counts[0]; vertex++)
            {
                draft.Add(Invariant($"{vertex}"), line);
            }
        }
        else if (
            section is not ("*VERTICES" or "*ARCS" or "*EDGES" or "*ARCSLIST" or "*EDGESLIST" or "*MATRIX" or "*DESCRIPTION")
        )
        {
            throw draft.Error(line, $"{Wording.Quote(words[0])} is no section of a Pajek network");
        }
    }

    private void Relate(string relation)
    {
        if (relations.Add(relation.Trim(':')) && relations.Count > 1)
        {
            draft.Notes.Add("The links of further relations count as feeding too", line, relation);
        }
    }

    private void Add(int first, int second, double weight)
    {
        if (section.StartsWith("*EDGES", StringComparison.Ordinal))
        {
            edges.Add((first, second, weight, line));
        }
        else
        {
            draft.Link(first, second, weight, line);
        }

        if (weight == 0)
        {
            draft.Notes.Add("A line whose weight is zero is no link", line);
        }
    }

    /// <summary>The matrix of a two-mode network has the first mode in its rows and the second in its columns.</summary>
    private (int Rows, int Columns) MatrixSize => (firstMode > 0 ? firstMode : draft.Taxa.Count, draft.Taxa.Count - firstMode);

    private void AddEntry(double weight)
    {
        if (entries == MatrixSize.Rows * MatrixSize.Columns)
        {
            throw draft.Error(line, "the matrix has more entries than its vertices allow");
        }

        draft.Link(entries / MatrixSize.Columns, firstMode + entries++ % MatrixSize.Columns, weight, line);
    }

    private void EndMatrix()
    {
        if (section == "*MATRIX" && entries < MatrixSize.Rows * MatrixSize.Columns)
        {
            throw draft.Error(line, "the matrix ends before it has an entry for each pair of vertices");
        }

        entries = 0;
    }

    /// <summary>Beside arcs, an edge is a link in both directions.</summary>
    private WebDraft Finish()
    {
        EndMatrix();
        draft.UndirectedAt = draft.Links.Count == 0 && edges.Count > 0 ? edges[0].Line : null;
        foreach ((int first, int second, double weight, int at) in edges)
        {
            draft.Link(first, second, weight, at);
            if (draft.UndirectedAt is null && first != second)
            {
                draft.Link(second, first, weight, at);
                draft.Notes.Add("An edge among arcs counts as a link in both directions", at);
            }
        }

        for (int taxon = 0; biomasses.Count == draft.Taxa.Count && taxon < biomasses.Count; taxon++)
        {
            draft.Taxa[taxon] = draft.Taxa[taxon] with { Population = biomasses[taxon] >= 0 ? biomasses[taxon] : null };
        }

        return draft;
    }

    private double Number(string word) =>
        NumberText.Read(word) is { IsNumber: true } number
            ? number.With('.')
            : throw draft.Error(line, $"{Wording.Quote(word)} is no number");

    private int Vertex(string word) =>
        int.TryParse(word, out int vertex) && vertex >= 1 && vertex <= draft.Taxa.Count
            ? vertex - 1
            : throw draft.Error(
                line,
                Invariant($"expected the number of a vertex, from 1 to {draft.Taxa.Count}, not {Wording.Quote(word)}")
            );

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();

    [GeneratedRegex("bio.?mass|abundance|population", RegexOptions.IgnoreCase)]
    private static partial Regex Biomass();
}

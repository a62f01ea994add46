using Coevo.Runs;

namespace Coevo.Import;

/// <summary>Reads a community of the R package cheddar, which is a folder with a file of links and one of taxa.</summary>
internal static class CheddarFolder
{
    private const string Links = "trophic.links.csv";
    private const string Nodes = "nodes.csv";

    public static bool IsOne(string path) => File.Exists(Path.Combine(path, Links)) && File.Exists(Path.Combine(path, Nodes));

    public static WebDraft Read(string folder, WebReading reading)
    {
        WebDraft draft = WebTable.Read(Open(Links), reading);
        Sheet nodes = Open(Nodes);
        int column = nodes.Rows > 0 ? Array.IndexOf(nodes.Cells(0), "node") : -1;
        if (column < 0)
        {
            throw new BadInputException(nodes.Path, "there is no column 'node', which names the taxa of a community of cheddar");
        }

        foreach (int row in Enumerable.Range(1, nodes.Rows - 1).Where(row => !nodes[row, column].IsEmpty))
        {
            draft.Find(nodes[row, column], nodes.LineOf(row));
        }

        draft.Notes.Add(
            "The folder is one community of cheddar; only its links and the names of its taxa were used",
            0,
            $"{Links}, {Nodes}"
        );
        return draft;

        Sheet Open(string file)
        {
            string path = Path.Combine(folder, file);
            return DelimitedText.Read(path, TextFile.Read(path, Sheet.MostMegabytes, reading.Encoding), '.');
        }
    }
}

using System.Text;
using System.Text.RegularExpressions;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Reports;

/// <summary>Writes pages and figures. Each file appears whole or not at all, and none replaces a file of the user's.</summary>
internal sealed partial class ReportFolder
{
    private const string Signature = "<footer>Written by Coevo ";

    private readonly string path;
    private readonly OrderedDictionary<string, string> files = [];

    public ReportFolder(string path) => this.path = path;

    /// <summary>Whether only the figures are wanted, so that nothing is drawn or saved.</summary>
    public bool OnlyCollects { get; init; }

    /// <summary>All that were added, in their order.</summary>
    public List<Figure> Figures { get; } = [];

    private static string Elsewhere => $"choose another folder with {Wording.Setting("out")}";

    public static string PathOf(string figure, string ending) => $"{ReportList.FigureFolder}/{figure}.{ending}";

    public void Add(string file, string text) => files[file] = text;

    public void Add(string file, Table table) => Add(file, CsvOf(table));

    /// <summary>Draws the figures on all cores, adds the two files of each, and returns the drawings.</summary>
    public DrawnFigure[] Add(params Figure[] figures)
    {
        Figures.AddRange(figures);
        if (OnlyCollects)
        {
            return Array.ConvertAll(figures, _ => new DrawnFigure("", () => ""));
        }

        Drawn[] drawn = [.. figures.InOrder(one => new Drawn(SvgFigure.Draw(one), CsvOf(one.Data)), 16)];
        for (int i = 0; i < figures.Length; i++)
        {
            Add(PathOf(figures[i].Name, "svg"), drawn[i].Svg.File);
            Add(PathOf(figures[i].Name, "csv"), drawn[i].Csv);
        }

        return Array.ConvertAll(drawn, one => one.Svg);
    }

    /// <summary>Whether a report of this <paramref name="kind"/> has been saved, and none of its files is missing.</summary>
    public bool IsWhole(string kind) =>
        File.Exists(At(ReportList.NameFor(kind))) && File.ReadAllLines(At(ReportList.NameFor(kind))).Select(At).All(File.Exists);

    /// <summary>Adds the page, saves all, and returns the path of the page.</summary>
    public string Save(string kind, string page, string markup)
    {
        Add(page, markup);
        Save(kind);
        return At(page);
    }

    /// <summary>Replaces the earlier files of the same <paramref name="kind"/> of report.</summary>
    public void Save(string kind)
    {
        if (OnlyCollects)
        {
            return;
        }

        string list = ReportList.NameFor(kind);
        string[] earlier = [.. (File.Exists(At(list)) ? File.ReadAllLines(At(list)) : Recognized()).Where(ReportList.CanList)];
        if (
            files.Keys.Except(earlier).Select(At).Append(path).Append(At(ReportList.FigureFolder)).FirstOrDefault(File.Exists) is
            { } foreign
        )
        {
            throw new BadInputException(foreign, $"this file is in the way, and Coevo did not write it; move it, or {Elsewhere}");
        }

        try
        {
            Replace(list, earlier);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system names the file that failed, which is often the hidden list.
            string reason = error.Message.Replace(At(list), path, StringComparison.Ordinal).TrimEnd('.');
            throw new WriteException($"cannot write to {path}: {reason}; {Elsewhere}", error);
        }
    }

    /// <summary>
    /// A copy of a folder can lack the hidden list. Coevo's files are then its pages with the files that they link to, and any
    /// file that is the same as the new one.
    /// </summary>
    private IEnumerable<string> Recognized() =>
        files
            .Where(file => File.Exists(At(file.Key)))
            .SelectMany(file =>
                File.ReadAllText(At(file.Key)) switch
                {
                    var page when page.Contains(Signature, StringComparison.Ordinal) =>
                    [
                        file.Key,
                        .. LinkToFigure().Matches(page).Select(link => link.Value),
                    ],
                    var text => text == file.Value ? [file.Key] : Array.Empty<string>(),
                }
            );

    private void Replace(string list, string[] earlier)
    {
        Write(list, string.Join('\n', earlier.Union(files.Keys)));
        foreach ((string file, string text) in files)
        {
            Write(file, text);
        }

        foreach (string outdated in earlier.Except(files.Keys).Select(At).Where(File.Exists))
        {
            File.Delete(outdated);
        }

        Write(list, string.Join('\n', files.Keys));
    }

    private static string CsvOf(Table table)
    {
        var text = new StringWriter();
        CsvExport.Write([table], text);
        return text.ToString();
    }

    public string At(string file) => Path.Combine(path, file);

    /// <summary>The path of any file as it is written from this folder, with forward slashes.</summary>
    public string WayTo(string file) => Path.GetRelativePath(path, file).Replace(Path.DirectorySeparatorChar, '/');

    private void Write(string file, string text) => Disk.Real.WriteWhole(At(file), Encoding.UTF8.GetBytes(text));

    [GeneratedRegex(@"(?<=href="")[\w./-]+\.(svg|csv)(?="")")]
    private static partial Regex LinkToFigure();

    private sealed record Drawn(DrawnFigure Svg, string Csv);
}

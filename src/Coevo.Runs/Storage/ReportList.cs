namespace Coevo.Runs;

/// <summary>The hidden file that lists what a report has written, so that only this is replaced or removed.</summary>
internal static class ReportList
{
    public const string FigureFolder = "figures";

    /// <summary>The report on several runs has the pages of single ones in here.</summary>
    public const string PageFolder = "pages";

    /// <summary>The folder of a report on a part of a sweep starts with this.</summary>
    public const string PartPrefix = "report_";

    public static string NameFor(string kind) => $".coevo-report-{kind}";

    /// <summary>Gives the files of all reports in a folder, and then their lists.</summary>
    public static string[] FilesIn(string folder)
    {
        string[] lists = Directory.GetFiles(folder, NameFor("*"));
        return [.. lists.SelectMany(File.ReadAllLines).Where(CanList).Select(file => Path.Combine(folder, file)), .. lists];
    }

    /// <summary>A list that came from somebody else must not lead to other files.</summary>
    public static bool CanList(string file) =>
        Path.GetDirectoryName(file) is "" or FigureFolder && Path.GetExtension(file) is ".html" or ".svg" or ".csv";
}

using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Writes the pages and figures of results. No file of the user's is ever replaced.</summary>
public static class Report
{
    /// <summary>
    /// Writes report.html and each figure as SVG and CSV, as a <see cref="ReportRequest"/> with its defaults does.
    /// </summary>
    /// <param name="folder">A run folder, or a folder of runs.</param>
    /// <returns>The path of the page.</returns>
    /// <exception cref="BadInputException">The folder holds no run or a damaged one, or another file is in the way.</exception>
    /// <exception cref="IOException">The files could not be written.</exception>
    public static string Write(string folder) => new ReportRequest(folder).Run().Report;

    /// <summary>Writes landscape.html, and returns its path. A pool has no other store, so its tables are written too.</summary>
    /// <param name="result">The pool.</param>
    /// <param name="folder">Where to write; null for the folder of its run, or else landscape-report.</param>
    public static string Write(LandscapeResult result, string? folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        var files = new ReportFolder(UserPath.Expand(folder) ?? result.RunFolder ?? "landscape-report");
        Array.ForEach(PoolTables.Names, name => files.Add($"{name}.csv", PoolTables.Create(name, result.Study)));
        return StudyPage.OfPool(result.Study).Write("landscape", files);
    }

    /// <summary>Writes web.html, and returns its path.</summary>
    /// <param name="result">The webs.</param>
    /// <param name="folder">Where to write; null for the folder of their one run, or else web-report.</param>
    public static string Write(WebResult result, string? folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        return WebPage.Write(result.Compared, UserPath.Expand(folder) ?? result.RunFolder ?? "web-report");
    }

    /// <summary>Writes forecast.html, and the scores as forecast.csv. It returns the path of the page.</summary>
    /// <param name="result">The forecasts.</param>
    /// <param name="folder">Where to write; null for the folder of their runs.</param>
    public static string Write(ForecastResult result, string? folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        var files = new ReportFolder(UserPath.Expand(folder) ?? result.Folder);
        files.Add("forecast.csv", result.Table);
        StudyPage[] sets =
        [
            .. result.Groups.Select(set => new StudyPage(ForecastSummary.Describe(set), ForecastFigures.Create(set))),
        ];
        return StudyPage.WriteTogether("forecast", sets, files);
    }

    /// <summary>Writes tree.html, and the measures of each run as tree.csv. It returns the path of the page.</summary>
    /// <param name="result">The trees.</param>
    /// <param name="folder">Where to write; null for the folder of their runs.</param>
    public static string Write(TreeResult result, string? folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        var files = new ReportFolder(UserPath.Expand(folder) ?? result.Folder);
        files.Add("tree.csv", result.Table);
        return new StudyPage(TreeSummary.Describe(result), TreeFigures.Create(result.First, result.Runs[0])).Write("tree", files);
    }

    /// <summary>
    /// Writes the figure of a fit as SVG and CSV into figures inside the folder, and returns the path of the SVG.
    /// </summary>
    public static string Write(FitResult result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Save(DataFigures.Create(result.Study), folder);
    }

    /// <summary>The same for a spectrum.</summary>
    public static string Write(SpectrumResult result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Save(DataFigures.Create(result.Study), folder);
    }

    private static string Save(Figure figure, string folder)
    {
        var files = new ReportFolder(UserPath.Expand(folder));
        files.Add(figure.Name, SvgFigure.Draw(figure), figure.Data);
        files.Save(figure.Name);
        return files.At(ReportFolder.PathOf(figure.Name, "svg"));
    }
}

namespace Coevo.Reports;

/// <summary>The report of a run, or of a folder of runs.</summary>
public static class Report
{
    private const string PageFile = "report.html";

    /// <summary>Writes report.html and each figure as SVG and CSV, as <c>coevo report</c> does.</summary>
    /// <param name="folder">A run folder, or a folder of runs.</param>
    /// <returns>The path of the page.</returns>
    /// <exception cref="BadInputException">The folder holds no run or a damaged one, or another file is in the way.</exception>
    /// <exception cref="IOException">The files could not be written.</exception>
    public static string Write(string folder) => Write(folder, new AnalysisOptions(), folder);

    internal static string Write(string folder, AnalysisOptions options, string target)
    {
        if (new EscapeFolder(folder).HoldsExperiment)
        {
            return StudyPage.Write(EscapeStudy.In(folder)[0], target);
        }

        IReadOnlyList<ParameterSet> sets = ParameterSet.In(folder, options.Where);
        IEnumerable<GroupAnalysis> groups = sets is [{ Slots.Count: 1 } only]
            ? [new(only.Open(), options, withTimeline: true)]
            : GroupAnalysis.AnalyzeEach(sets, options);
        var files = new ReportFolder(target);
        files.Add(PageFile, RunPage.Render(groups, sets.Count, Response.MeasureAll(sets, options), EscapeStudy.In(folder), files));
        files.Save("runs");
        return Path.Combine(target, PageFile);
    }
}

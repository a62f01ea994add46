using System.Text.RegularExpressions;
using Coevo.Reports.Pages;

namespace Coevo.Reports;

/// <summary>Writes report.html, which works offline, and each figure as SVG and CSV, as <c>coevo report</c> does.</summary>
/// <param name="Folder">A run folder, a folder of runs, or the folder of an escape experiment.</param>
public sealed partial record ReportRequest(string Folder) : AnalysisRequest(Folder)
{
    private const string PageFile = "report.html";

    /// <summary>Where to write it. When absent it is the folder itself, or for some of its runs a folder inside it.</summary>
    public string? Out { get; init; }

    /// <summary>A report on a part of a sweep must not replace that of the whole.</summary>
    private string UsualPlace =>
        Where.Count == 0
            ? Folder
            : Path.Combine(
                Folder,
                $"report_{NoPartOfName().Replace(string.Join('_', Where.Order(StringComparer.Ordinal)), "-")}"
            );

    /// <inheritdoc/>
    public override ReportResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        var files = new ReportFolder(Out ?? UsualPlace);
        if (new EscapeFolder(Folder).HoldsExperiment)
        {
            return new ReportResult(StudyPage.OfEscapes(EscapeStudy.In(Folder)[0]).Write("report", files));
        }

        IReadOnlyList<ParameterSet> sets = FindSets();
        IEnumerable<GroupAnalysis> groups = GroupAnalysis.AnalyzeEach(sets, ConventionsOf, options, sets is [{ Slots.Count: 1 }]);
        files.Add(PageFile, RunPage.Render(groups, sets.Count, MeasureResponses(sets, options), EscapeStudy.In(Folder), files));
        files.Save("runs");
        return new ReportResult(files.At(PageFile));
    }

    [GeneratedRegex(@"[^\w.]+")]
    private static partial Regex NoPartOfName();
}

/// <summary>A report that was written.</summary>
public sealed record ReportResult : Result
{
    internal ReportResult(string page) => Report = page;

    /// <summary>The path of the page.</summary>
    public string Report { get; }
}

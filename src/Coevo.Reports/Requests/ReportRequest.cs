using System.Text.RegularExpressions;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Writes report.html, which works offline, and each figure as SVG and CSV, as <c>coevo report</c> does.</summary>
/// <param name="Folder">A run folder, a folder of runs, or the folder of an escape experiment.</param>
public sealed partial record ReportRequest(string Folder) : AnalysisRequest(Folder)
{
    /// <summary>Where to write it. When absent it is the folder itself, or for some of its runs a folder inside it.</summary>
    public string? Out { get => UserPath.Expand(field); init; }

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
        var runs = new RunList(files, WritePagesOf([.. RunList.Examples(sets)], files, options));
        IEnumerable<GroupAnalysis> groups = GroupAnalysis.AnalyzeEach(sets, ConventionsOf, options, sets is [{ Slots.Count: 1 }]);
        files.Add(
            RunPage.FileName,
            RunPage.Render(groups, sets.Count, MeasureResponses(sets, options), EscapeStudy.In(Folder), runs, files)
        );
        files.Save("runs");
        return new ReportResult(files.At(RunPage.FileName));
    }

    /// <summary>
    /// Gives the names of those that got one. The page of the whole is worth having even if that of a run fails.
    /// </summary>
    private string[] WritePagesOf(RunSlot[] runs, ReportFolder files, CallOptions options)
    {
        (string Name, string? Problem) Write(RunSlot run)
        {
            try
            {
                ReportRequest one = this with { Folder = run.Folder, Where = [], Out = files.At(RunList.FolderOf(run.Name)) };
                _ = one.Run(new CallOptions { Stop = options.Stop });
                return (run.Name, null);
            }
            catch (Exception error) when (error is IOException or BadInputException)
            {
                return (run.Name, error.Message);
            }
        }

        (string Name, string? Problem)[] outcomes =
            runs.Length == 0 ? [] : [.. options.Follow(runs.InOrder(Write), runs.Length, "pages of single runs")];
        foreach ((string name, string? problem) in outcomes.Where(one => one.Problem is not null))
        {
            options.Notice($"The run {name} gets no page of its own: {problem}");
        }

        return [.. outcomes.Where(one => one.Problem is null).Select(one => one.Name)];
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

using System.Text.RegularExpressions;
using Coevo.Reports.Pages;
using Coevo.Runs.Calls;

namespace Coevo.Reports;

/// <summary>Writes report.html, which works offline, and each figure as SVG and CSV, as <c>coevo report</c> does.</summary>
/// <param name="Folder">A run folder, a folder of runs, or the folder of an escape experiment.</param>
public sealed partial record ReportRequest(string Folder) : AnalysisRequest(Folder)
{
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
        RunSlot[] examples = [.. RunList.Examples(sets)];
        if (examples.Length > 0)
        {
            IEnumerable<string?> problems = examples.InOrder(run => WritePageOf(run, files.At(run.Name), options.Stop));
            Array.ForEach([.. options.Follow(problems, examples.Length, "pages of single runs").OfType<string>()], options.Notice);
        }

        IEnumerable<GroupAnalysis> groups = GroupAnalysis.AnalyzeEach(sets, ConventionsOf, options, sets is [{ Slots.Count: 1 }]);
        files.Add(RunPage.FileName, RunPage.Render(groups, sets.Count, MeasureResponses(sets, options), EscapeStudy.In(Folder), files));
        files.Save("runs");
        return new ReportResult(files.At(RunPage.FileName));
    }

    /// <summary>The page of the whole is worth having even if that of one run fails, so this returns the problem.</summary>
    private string? WritePageOf(RunSlot run, string folder, CancellationToken stop)
    {
        try
        {
            _ = (this with { Folder = run.Folder, Where = [], Out = folder }).Run(new CallOptions { Stop = stop });
            return null;
        }
        catch (Exception error) when (error is IOException or BadInputException)
        {
            return $"The run {run.Name} gets no page of its own: {error.Message}";
        }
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

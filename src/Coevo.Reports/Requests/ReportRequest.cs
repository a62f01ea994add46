using System.Text.RegularExpressions;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>Write report.html, which works offline, and each figure as SVG with its data as CSV.</summary>
/// <param name="Folder">The folder of a run, of several, of a batch or of an escape experiment.</param>
public sealed partial record ReportRequest([Path("DIR")] string Folder) : AnalysisRequest<ReportResult>(Folder)
{
    /// <summary>Write the report into this folder. The default is that of the runs, or for some of them a folder in it.</summary>
    [Path("DIR2")]
    public string? Out { get; init; }

    /// <summary>A report on a part of a sweep must not replace that of the whole.</summary>
    private string UsualPlace
    {
        get
        {
            string part = string.Join('_', Where.Settings.Select(one => $"{one.Key}={one.Text}").Order(StringComparer.Ordinal));
            return part == "" ? Folder : Path.Combine(Folder, ReportList.PartPrefix + NoPartOfName().Replace(part, "-"));
        }
    }

    /// <summary>Whether only the figures are wanted, so that nothing is written.</summary>
    internal bool OnlyCollects { get; init; }

    /// <summary>The page of several runs gives this to the pages of single ones.</summary>
    private RunOrigin? Origin { get; init; }

    internal override ReportResult Answer(CallOptions options)
    {
        var files = new ReportFolder(Out ?? UsualPlace) { OnlyCollects = OnlyCollects };
        string page = Write(files, options);

        // Python and R plot the first figure unless another is named, and the diversity says most about a run.
        return new ReportResult(page, [.. files.Figures.OrderBy(figure => figure.Name != Quantities.Diversity)]);
    }

    private string Write(ReportFolder files, CallOptions options)
    {
        if (new EscapeFolder(Folder).HoldsExperiment)
        {
            return StudyPage.OfEscapes(EscapeResult.In(Folder)[0]).Write("report", files);
        }

        if (BatchFolder.Find(Folder) is { } batch)
        {
            RefuseIdle("on a batch", nameof(Where));
            RefuseChoices("on a batch");
            var overview = new BatchOverview(batch, options);
            var study = new StudyPage(BatchSummary.Describe(overview), BatchFigures.Create(overview), overview.SharedSpec);
            return study.Write("report", files);
        }

        IReadOnlyList<ParameterSet> sets = FindSets();
        var runs = new RunList(files, WritePagesOf(OnlyCollects ? [] : RunList.Examples(sets), files, options));
        IEnumerable<GroupResult> groups = GroupResult.AnalyzeEach(sets, ConventionsOf, options, sets is [{ Slots.Count: 1 }]);
        ResponseResult[] responses = MeasureResponses(sets, options);
        RunOrigin? origin = OnlyCollects ? null : Origin ?? RunOrigin.Of(Folder);
        string page = RunPage.Render(groups, sets.Count, responses, EscapeResult.In(Folder), runs, origin, files, options);
        return files.Save("runs", RunPage.FileName, page);
    }

    /// <summary>
    /// Gives the names of those that got one. The page of the whole is worth having even if that of a run fails.
    /// </summary>
    private string[] WritePagesOf(ParameterSet[] sets, ReportFolder files, CallOptions options)
    {
        (string Name, string? Problem) Write(ParameterSet set)
        {
            RunSlot run = set.Slots[0];
            try
            {
                ReportRequest one = this with
                {
                    Folder = run.Folder,
                    Where = [],
                    Out = files.At(RunList.FolderOf(run.Name)),
                    Origin = new RunOrigin(set, run.Name, files.At(RunPage.FileName)),
                };
                _ = one.Run(new CallOptions { Stop = options.Stop });
                return (run.Name, null);
            }
            catch (Exception error) when (error is IOException or BadInputException)
            {
                return (run.Name, Wording.MessageOf(error));
            }
        }

        (string Name, string? Problem)[] outcomes =
            sets.Length == 0 ? [] : [.. options.Follow(sets.InOrder(Write), sets.Length, "pages of single runs")];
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
    internal ReportResult(string page, IReadOnlyList<Figure> figures)
    {
        Report = page;
        Figures = figures;
    }

    /// <summary>The path of the page.</summary>
    public string Report { get; }

    internal IReadOnlyList<Figure> Figures { get; }
}

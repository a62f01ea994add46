using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>The page of one run, with its timeline, or of several, with a section for each parameter set.</summary>
internal static class RunPage
{
    public const string FileName = "report.html";

    private const int CataloguedOnPage = 30;

    /// <summary>With more sets than this, the page has only their comparison.</summary>
    private const int MostInDetail = 12;

    private static readonly string[] Scripts =
    [
        Plotter,
        "marks.js",
        "pointing.js",
        "pane.js",
        "zoom.js",
        "community.js",
        "map.js",
        "quakes.js",
        "timeline.js",
        "report.js",
    ];

    public static string Render(
        IEnumerable<GroupResult> groups,
        int count,
        ResponseResult[] responses,
        EscapeResult[] escapes,
        RunList runs,
        RunOrigin? origin,
        ReportFolder files,
        CallOptions options
    )
    {
        JsonArray sections = [];
        List<SetSummary> points = [];
        List<string> models = [];
        var model = new JsonObject { ["groups"] = sections, ["back"] = origin?.LinkFrom(files) };
        foreach (GroupResult group in groups)
        {
            points.Add(group.Set);
            runs.Add(group.Group);
            models.Add(group.Spec.Model);
            string heading = origin?.HeadingOf(group.Runs[0].Run) ?? Summary.Heading(group);
            model["title"] = heading;
            model["state"] = group.Runs is [var only] && count == 1 ? RunList.StateOf(only.Run) : null;
            Task<JsonObject?>? timeline =
                group.Timeline is { } along && !files.OnlyCollects ? Task.Run(() => TimelineOf(group, along, options)) : null;
            if (count <= MostInDetail)
            {
                sections.Add(Section(group, heading, count > 1 ? Invariant($"group{points.Count}_") : "", files));
            }

            files.Add(group.Timeline is null ? [] : TimeFigures.Panes(group, group.Timeline, printed: true));
            model["timeline"] = timeline?.GetAwaiter().GetResult();
        }

        model["runs"] = runs.Markup(withCommand: count > 1);
        if (count > 1)
        {
            ResultInWords sweep = SweepSummary.Describe(models, points, count <= MostInDetail);
            model["title"] = sweep.Title;
            model["sweep"] = new StudyPage(sweep, []).Section("h1", "", files);
            model["sweep_figures"] = Page.Figures(Comparison(points), files);
        }

        if (responses.Length > 0)
        {
            var response = StudyPage.OfResponses(responses);
            model["title"] = response.Words.Title;
            model["response"] = response.Section("h1", "", files);
        }

        model["studies"] = ListOf(escapes.Index(), one =>
            StudyPage.OfEscapes(one.Item).Section("h2", Invariant($"experiment{one.Index + 1}_"), files)
        );
        return Page.Render("run.liquid", model, model["timeline"] is null && responses.Length == 0 ? [] : Scripts);
    }

    private static IEnumerable<Figure> Comparison(List<SetSummary> points)
    {
        IEnumerable<string> means = points
            .SelectMany(point => point.Measures.Keys)
            .Where(name => name.StartsWith("mean_", StringComparison.Ordinal));
        return new SweepFigures(points).Create(SetSummary.Headlines.Union(means), "sweep_");
    }

    private static JsonObject? TimelineOf(GroupResult group, Timeline timeline, CallOptions options)
    {
        if (TimeFigures.Panes(group, timeline, printed: false) is not [_, ..] panes)
        {
            return null;
        }

        var communities = new StoredCommunities(group.Runs[0].Run, timeline.Snapshots, options);

        long interval = group.Spec.Get(SpecKeys.SampleEvery);
        bool isThinned = timeline.Series[Quantities.Population].IsThinned;
        JsonObject model = ZoomingFigures.Markup(panes, "", hasQuakes: panes[0].Quakes.Count > 0);
        model["warmup"] = timeline.ShowsWarmup;
        model["interval"] = interval > 1 ? Invariant($"{interval:N0}") : null;
        model["slices"] = isThinned ? Invariant($"{Timeline.SeriesSlices:N0}") : null;
        model["events"] = panes[0].Events.Count > 0;
        model["quakes"] = panes[0].Quakes.Count > 0;
        model["map"] = timeline.Map?.Frames.Count > 0 ? MapData.Markup(group.Spec.Geography!, isLive: false) : "";
        model["data"] = Pack(PageData.Describe(panes, timeline, group, communities));
        return model;
    }

    private static JsonObject Section(GroupResult group, string heading, string prefix, ReportFolder files)
    {
        _ = group.Get<CommunityRevisits>().Begin();
        string Draw(IEnumerable<Figure> some) => Page.Figures(some, files, prefix);
        TextTable? ageing = AgeingSummary.Table(group);
        StoredRun first = group.Runs[0].Run;
        Figure[] figures =
        [
            .. StatisticsFigures.Create(group),
            .. group.Timeline is { } timeline && group.Spec is { Definition.IsLogistic: true, IsSpatial: false }
                ? TimeFigures.FromFounders(timeline, group.Spec)
                : [],
        ];
        IEnumerable<Figure> missing = figures.Where(figure => figure is { IsEmpty: true, IsDetail: false });
        (string Label, Estimate? Value)[] ofQuietPeriods =
        [
            ("quiet fraction", group.Averages[Quantities.QuietFraction].Mean),
            ("quiet-period exponent", group.ExponentOf("quiet")),
        ];
        string deaths = group.Group.Outcomes is { Runs: > 1, Extinct: > 0 } runs
            ? $"; {runs.Extinct:N0} of {runs.Runs:N0} runs died out"
            : "";
        (string Label, Estimate? Value)[] headlines =
        [
            (group.Runs.Count > 1 ? "quakes in each run" : "quakes", group.Get<Quakes>().PerRun),
            ($"individuals{deaths}", group.Averages[Quantities.Population].Mean),
            ("diversity", group.Averages[Quantities.Diversity].Mean),
            .. group.Spec.IsSpatial ? [] : ofQuietPeriods,
            ("lifetime exponent", group.ExponentOf("lifetime")),
            ("spectral exponent", group.ExponentOf("diversity_spectrum")),
        ];
        return new JsonObject
        {
            ["heading"] = heading,
            ["model"] = $"{group.Spec.Definition.Summary} ({group.Spec.Definition.Source}).",
            ["story"] = Summary.Story(group),
            ["headlines"] = ListOf(group.Averages[Quantities.Population].Mean is null ? [] : headlines, headline => new JsonObject
            {
                ["label"] = headline.Label,
                ["value"] = Readable.WithError(headline.Value),
            }),
            ["command"] = RepeatCommand.For(group.Group, files),
            ["several"] = group.Runs.Count > 1,
            ["spec"] = group.Spec.ToShortToml(),
            ["tables"] = Tables(Summary.Tables(group)),
            ["ageing_heading"] = group.Runs.Count > 1 ? "Ageing" : "Quakes",
            ["ageing_tables"] = Tables(ageing),
            ["ageing_figures"] = Draw(
                group.Runs.Count > 1 && ageing is not null ? AgeingFigures.Create(group.Get<Ageing>()) : []
            ),
            ["ancestry_figures"] = Draw(Ancestry.IsRecorded(first) ? TreeFigures.OfWholeRun(new Ancestry(first)) : []),
            ["ancestry_heading"] = group.Runs.Count > 1 ? "Ancestry of the first run" : "Ancestry",
            ["space_figures"] = Draw(SpaceFigures.Create(group)),
            ["figures"] = Draw(figures),
            ["history_tables"] = Tables(HistorySummary.Tables(group, CataloguedOnPage)),
            ["history_figures"] = Draw(HistoryFigures.Create(group)),
            ["missing"] = Wording.Join([.. missing.Select(figure => figure.Title.ToLowerInvariant())], "and"),
        };
    }
}

using System.Text.Json.Nodes;
using Coevo.Reports.Drawing;
using Coevo.Reports.Figures;
using Coevo.Reports.Summaries;
using Coevo.Reports.Words;
using static Coevo.Reports.Pages.Page;

namespace Coevo.Reports.Pages;

/// <summary>The page of one run, with its timeline, or of several, with a section for each parameter set.</summary>
internal static class RunPage
{
    private const int CataloguedOnPage = 30;

    private const int MostCommands = 20;

    /// <summary>With more sets than this, the page has only their comparison.</summary>
    private const int MostInDetail = 12;

    public static string Render(
        IEnumerable<GroupAnalysis> groups,
        int count,
        Response[] responses,
        EscapeStudy[] escapes,
        ReportFolder files
    )
    {
        JsonArray sections = [];
        List<SweepPoint> points = [];
        var model = new JsonObject { ["groups"] = sections };
        foreach (GroupAnalysis group in groups)
        {
            points.Add(group.Point);
            model["title"] = Summary.Heading(group);
            Task<StoredCommunities>? communities = group.Timeline is { } along
                ? Task.Run(() => new StoredCommunities(group.Runs[0].Run, group.Spec, along.Snapshots))
                : null;
            if (count <= MostInDetail)
            {
                sections.Add(Section(group, group.Timeline, count > 1 ? Invariant($"group{points.Count}_") : "", files));
            }

            model["timeline"] = communities is null ? null : TimelineOf(group, group.Timeline!, communities, files);
        }

        if (count > 1)
        {
            StudyPage sweep = Comparison(points);
            model["title"] = sweep.Account.Title;
            model["sweep"] = sweep.Section("h1", "", files);
        }

        if (responses.Length > 0)
        {
            var response = StudyPage.OfResponses(responses);
            model["title"] = response.Account.Title;
            model["response"] = response.Section("h1", "", files);
        }

        model["studies"] = ListOf(escapes.Index(), one =>
            StudyPage.OfEscapes(one.Item).Section("h2", Invariant($"experiment{one.Index + 1}_"), files)
        );
        return Page.Render("run.liquid", model);
    }

    private static StudyPage Comparison(List<SweepPoint> points)
    {
        IEnumerable<string> means = points
            .SelectMany(point => point.Measures.Keys)
            .Where(name => name.StartsWith("mean_", StringComparison.Ordinal));
        return new StudyPage(
            SweepSummary.Describe(points, points.Count <= MostInDetail),
            [.. SweepFigures.Create(points, SweepPoint.Headlines.Union(means), "sweep_")]
        );
    }

    private static JsonObject? TimelineOf(
        GroupAnalysis group,
        Timeline timeline,
        Task<StoredCommunities> communities,
        ReportFolder files
    )
    {
        if (TimeFigures.Panes(group, timeline, printed: false) is [_, ..] panes)
        {
            foreach (Figure printed in TimeFigures.Panes(group, timeline, printed: true))
            {
                files.Add(printed.Name, SvgFigure.Draw(printed), printed.Data);
            }

            return new JsonObject
            {
                ["panes"] = ListOf(panes, pane => Describe(pane.Name, pane.Title)),
                ["warmup"] = timeline.ShowsWarmup,
                ["events"] = panes[0].Events.Count > 0,
                ["quakes"] = panes[0].Quakes.Count > 0,
                ["map"] = timeline.Map?.Frames.Count > 0,
                ["slices"] = Invariant($"{Timeline.SeriesSlices:N0}"),
                ["data"] = Pack(PageData.Describe(panes, timeline, group, communities.GetAwaiter().GetResult())),
                ["script"] =
                    $"/*\n{Asset("uPlot.LICENSE")}*/\n"
                    + string.Join(
                        '\n',
                        (
                            (string[])
                                [
                                    "uPlot.iife.min.js",
                                    "elements.js",
                                    "web.js",
                                    "community.js",
                                    "map.js",
                                    "quakes.js",
                                    "timeline.js",
                                ]
                        ).Select(Asset)
                    ),
            };
        }

        return null;
    }

    private static JsonObject Section(GroupAnalysis group, Timeline? timeline, string prefix, ReportFolder files)
    {
        _ = group.Get<CommunityRevisits>().Begin();
        string Draw(IEnumerable<Figure> some) =>
            Page.Figures(some.Select(figure => figure with { Name = prefix + figure.Name }), files);
        TextTable[] ageingTables = AgeingSummary.Tables(group);
        StoredRun first = group.Runs[0].Run;
        Figure[] figures =
        [
            .. StatisticsFigures.Create(group).Select(figure => figure with { Name = prefix + figure.Name }),
            .. timeline is not null && group.Spec is { Definition.IsLogistic: true, IsSpatial: false }
                ? TimeFigures.FromFounders(timeline, group.Spec)
                : [],
        ];
        (string Label, Estimate? Value)[] headlines =
        [
            (group.Runs.Count > 1 ? "quakes in each run" : "quakes", group.Get<Quakes>().PerRun),
            ("individuals", group.Courses[Quantities.Population].Mean),
            ("diversity", group.Courses[Quantities.Diversity].Mean),
            ("quiet fraction", group.Courses[Quantities.QuietFraction].Mean),
            ("lifetime exponent", group.Get<Lifetimes>().Exponent),
            ("quiet-period exponent", group.Get<QuietPeriods>().Exponent),
            ("spectral exponent", group.Get<SeriesSpectra>().Laws[Quantities.Diversity].Slope?.Exponent),
        ];
        return new JsonObject
        {
            ["heading"] = Summary.Heading(group),
            ["model"] = $"{group.Spec.Definition.Summary} ({group.Spec.Definition.Source}).",
            ["story"] = string.Join(' ', Summary.Story(group)),
            ["headlines"] = ListOf(group.Courses[Quantities.Population].Mean is null ? [] : headlines, headline => new JsonObject
            {
                ["label"] = headline.Label,
                ["value"] = Readable.WithError(headline.Value),
            }),
            ["commands"] =
                string.Join(
                    '\n',
                    group.Group.Runs.Take(MostCommands).Select(run => CommandOf(run.Run, run.Spec, group.Group.Set.NamesRuns))
                ) + (group.Runs.Count > MostCommands ? "\n# and so on; the table runs has all seeds" : ""),
            ["spec"] = group.Spec.ToToml(),
            ["tables"] = Tables(Summary.Tables(group)),
            ["ageing_heading"] = group.Runs.Count > 1 ? "Ageing" : "Quakes",
            ["ageing_tables"] = Tables(ageingTables),
            ["ageing_figures"] = Draw(
                group.Runs.Count > 1 && ageingTables.Length > 0 ? AgeingFigures.Create(group.Get<Ageing>()) : []
            ),
            ["ancestry_figures"] = Draw(
                Ancestry.IsRecorded(first) ? TreeFigures.OfWholeRun(new Ancestry(first, group.Spec)) : []
            ),
            ["ancestry_heading"] = group.Runs.Count > 1 ? "Ancestry of the first run" : "Ancestry",
            ["space_figures"] = Draw(SpaceFigures.Create(group)),
            ["figures"] = Page.Figures(figures, files),
            ["history_tables"] = Tables(HistorySummary.Tables(group, CataloguedOnPage)),
            ["history_figures"] = Draw(HistoryFigures.Create(group)),
            ["missing"] = Wording.Join(
                [.. figures.Where(figure => figure.IsEmpty).Select(figure => figure.Title.ToLowerInvariant())],
                "and"
            ),
        };
    }

    /// <summary>
    /// Equations, named species, matrices and events have no short option, so those runs repeat from their spec.
    /// </summary>
    private static string CommandOf(StoredRun run, RunSpec spec, bool oneOfSeveral)
    {
        string program = Wording.ShellWord(spec.Definition.Description?.Program ?? "coevo");
        string seeds = Invariant($" --seed {spec.Seed} --landscape-seed {spec.LandscapeSeed}");
        if (
            spec.Definition.Equations is not null
            || spec.NamedSpecies.Length > 0
            || spec.WhatIf is not { Events: [], Patches: [], Interventions: null }
        )
        {
            string file = oneOfSeveral ? $"{Path.GetFileName(run.Folder)}/{RunFolder.SpecFile}" : RunFolder.SpecFile;
            return $"{program} run {Wording.ShellWord(file)}";
        }

        IEnumerable<string> changes = SpecWriter
            .KeysOf(spec.Values)
            .Where(key =>
                key != SpecKeys.Seed && key != SpecKeys.LandscapeSeed && !spec.Values[key].Equals(UsualValue(key, spec))
            )
            .Select(key => (key, Text: TomlText.Unquoted(spec.Values[key])))
            .Select(change =>
                change.key == SpecKeys.Generations || change.key == SpecKeys.Warmup
                    ? $" --{change.key.Name} {change.Text}"
                    : $" --set {change.key.Name}={change.Text}"
            );
        return $"{program} run {spec.Model}{seeds}{string.Concat(changes)}";
    }

    private static object? UsualValue(SpecKey key, RunSpec spec) =>
        key == SpecKeys.SnapshotEvery
            ? SpecChecker.UsualSnapshotInterval(spec.Definition, spec.Grid)
            : spec.Definition.Defaults.GetValueOrDefault(key);
}

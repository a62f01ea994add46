using System.Text.Json.Nodes;
using Coevo.Analysis;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>An account with its figures, and with the text of its spec if it has one.</summary>
internal sealed record StudyPage(ResultInWords Words, Figure[] Figures, string? Spec = null)
{
    /// <summary>Figures along the time, which can be zoomed. Only the page of runs has the script for them.</summary>
    public Figure[] TimeCharts { get; init; } = [];

    public static StudyPage OfEscapes(EscapeResult study) =>
        new(EscapeSummary.Describe(study), EscapeFigures.Create(study), study.Start.ToToml());



    public static StudyPage OfResponses(ResponseResult[] responses)
    {
        ResponseResult[] measured = [.. responses.Where(one => one.Pairs > 0)];
        return new(ResponseSummary.Describe(responses), [ResponseFigures.Keystones(measured)])
        {
            TimeCharts = [.. ResponseFigures.OverTime(measured).Where(figure => !figure.IsEmpty)],
        };
    }

    /// <summary>Its markup within another page. The names of its figures start with <paramref name="prefix"/>.</summary>
    public string Section(string heading, string prefix, ReportFolder files) =>
        Fill("study.liquid", Model(heading, prefix, files));

    /// <summary>
    /// Saves it as a page of its own, with the files that the folder already has. Returns the path of the page.
    /// </summary>
    public string Write(string name, ReportFolder files) =>
        files.Save(name, $"{name}.html", Render("study.liquid", Model("h1", "", files)));

    /// <summary>The same for several studies, one below the other. If there are several, their figures are numbered.</summary>
    public static string WriteTogether(string name, StudyPage[] studies, ReportFolder files)
    {
        string Section((int Index, StudyPage Item) study) =>
            study.Item.Section("h1", studies.Length > 1 ? Invariant($"group{study.Index + 1}_") : "", files);
        var model = new JsonObject
        {
            ["title"] = studies[0].Words.Title,
            ["studies"] = ListOf(studies.Index(), study => Section(study)),
        };
        return files.Save(name, $"{name}.html", Render("run.liquid", model));
    }

    private JsonObject Model(string heading, string prefix, ReportFolder files) =>
        new()
        {
            ["title"] = Words.Title,
            ["heading"] = heading,
            ["story"] = Words.Story,
            ["spec"] = Spec,
            ["figures"] = Page.Figures(Figures, files, prefix),
            ["tables"] = Tables(Words.Tables),
            ["time_charts"] = TimeCharts.Length == 0 ? null : DrawTimeCharts(files),
        };

    private JsonObject DrawTimeCharts(ReportFolder files)
    {
        Array.ForEach(TimeCharts, figure => files.Add(figure));
        double[] times =
        [
            .. TimeCharts.SelectMany(figure => figure.Curves).SelectMany(curve => curve.Points, (_, point) => point.X),
        ];
        JsonObject markup = ZoomingFigures.Markup(TimeCharts, "response-");
        markup["data"] = Pack(ZoomingFigures.Data(TimeCharts, new Interval(times.Min(), times.Max())));
        return markup;
    }
}

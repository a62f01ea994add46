using System.Text.Json.Nodes;

namespace Coevo.Reports;

/// <summary>
/// Makes a tiny page in memory and throws it away. The first use of the libraries takes a third of the time of a short report,
/// which another core can spend while this one simulates or reads.
/// </summary>
internal static class PageWarmup
{
    public static void Run()
    {
        var axis = new Axis("time", "time");
        var curve = new Curve("line", Mark.JoinedPoints, Colour.Blue, [new(1, 1, 0.5), new(2, 2)]);
        var figure = new Figure("figure", "", "", axis, new Axis("size", "size", IsLog: true), [curve, curve]);
        var model = new JsonObject { ["sweep_figures"] = Page.Figures([figure], new ReportFolder("")) };
        Page.Render("run.liquid", model);
        Page.Pack(ZoomingFigures.Data([figure], new(1, 2)));
    }
}

using System.Text.Json.Nodes;
using Coevo.Analysis;
using static Coevo.Reports.Page;

namespace Coevo.Reports;

/// <summary>Figures with one axis of time, which a page's script draws so that they can be zoomed together.</summary>
internal static class ZoomingFigures
{
    /// <summary>Their frames and the buttons that zoom them, whose identifiers start with <paramref name="prefix"/>.</summary>
    public static JsonObject Markup(Figure[] panes, string prefix, bool hasQuakes = false) =>
        new()
        {
            ["controls"] = Fill("zoom.liquid", new() { ["prefix"] = prefix, ["quakes"] = hasQuakes }),
            ["panes"] = Folded(panes.Select(pane => (pane, pane)), "panes.liquid", (pane, _) => Describe(pane)),
        };

    /// <summary>What the script draws, as report.d.ts describes it. Times are differences, which compress well.</summary>
    public static object Data(Figure[] panes, Interval span) =>
        new
        {
            span.From,
            span.To,
            panes[0].X.IsLog,
            panes[0].Events,
            Panes = panes.Select(pane => new
            {
                pane.Name,
                pane.Y.Label,
                pane.Y.HasZero,
                pane.IsDetail,
                Shaded = pane.Shaded.Select(period => (double[])[period.From, period.To]),
                Curves = pane
                    .Curves.Where(curve => curve.Points.Count > 0)
                    .Select(curve => new
                    {
                        curve.Label,
                        Mark = curve.Mark.ToString().ToLowerInvariant(),
                        Colour = curve.Colour.ToString().ToLowerInvariant(),
                        Steps = curve.Points.Select((point, i) => point.X - (i > 0 ? curve.Points[i - 1].X : 0)),
                        Values = curve.Points.Select(point => Brief(point.Y)),
                        Names = curve.Tooltips?.Select(tooltip => tooltip?.Text),
                        Errors = curve.Points.Any(point => point.Error > 0)
                            ? curve.Points.Select(point => Brief(point.Error ?? 0))
                            : null,
                    }),
            }),
        };
}

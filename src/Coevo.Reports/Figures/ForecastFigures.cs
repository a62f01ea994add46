using Coevo.Analysis;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The ROC curves of a forecast, and the theory along its first run.</summary>
internal static class ForecastFigures
{
    public static Figure[] Create(SetForecast forecast) =>
        [
            Roc(forecast),
            Along(forecast, Indicator.Hazard, "Invasion hazard", "hazard per generation", core => core.InvasionHazard),
            Along(forecast, Indicator.Radius, "Spectral radius", "spectral radius", core => core.SpectralRadius),
        ];

    private static Figure Roc(SetForecast forecast) =>
        new(
            "forecast_roc",
            "Hits against false alarms",
            "Each curve is traced by lowering the threshold of an indicator. One that knows nothing follows the diagonal.",
            new Axis("share of controls with an alarm", "false_alarms") { Limits = new(0, 1) },
            new Axis("share of quakes announced", "hit_rate") { Limits = new(0, 1) },
            [
                .. forecast.Indicators.Zip(Palette.InTurn, (indicator, colour) =>
                    Curve.Of(
                        Readable.Name(indicator.Name),
                        Mark.Line,
                        colour,
                        indicator.Roc,
                        at => at.FalseAlarms,
                        at => at.HitRate
                    )
                ),
                Curve.Through("chance", Mark.Dashes, Colour.Ink, [(0, 0), (1, 1)]),
            ]
        );

    private static Figure Along(SetForecast study, string name, string title, string label, Func<CoreOutlook, double?> valueOf)
    {
        WatchedRun run = study.Runs[0];
        StoredRun stored = study.Group.Runs[0];
        ILookup<bool, PastWindow> byQuake = run.Windows.ToLookup(window => window.PrecedesQuake, window => window.Past);
        Curve Windows(string kind, bool precedeQuakes, Colour colour) =>
            Curve.Of(kind, Mark.Points, colour, byQuake[precedeQuakes], past => past.Generation, past => valueOf(past.Core));
        return new(
            $"forecast_{name}",
            $"{title} along {(study.Runs.Length > 1 ? "the first" : "the")} run",
            "Each point is for the core at the end of a window. Triangles mark the quakes."
                + (name == Indicator.Hazard ? " A core without invaders has no point." : ""),
            TimeFigures.Time,
            new Axis(label, name, IsLog: name == Indicator.Hazard),
            [Windows("controls", false, Colour.Blue), Windows("before a quake", true, Colour.Vermillion)]
        )
        {
            Span = new Interval(stored.Warmup, stored.Warmup + Math.Max(1, stored.Generations)),
            Quakes = [.. run.Quakes.Select(quake => quake.Start)],
        };
    }
}

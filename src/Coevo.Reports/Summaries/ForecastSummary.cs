using Coevo.Analysis;
using Coevo.Import;
using Coevo.Studies;
using static System.FormattableString;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The scores of a forecast in words and one table.</summary>
internal static class ForecastSummary
{
    public static ResultInWords Describe(SetForecast forecast) =>
        new(
            $"{forecast.Group.Title}, {Wording.Count(forecast.Runs.Length, "run")}: can a quake be foreseen?",
            Story(forecast),
            forecast.Indicators.Any(one => one.Quakes > 0) ? Scores(forecast) : null
        );

    private static string Story(SetForecast forecast)
    {
        IReadOnlyList<IndicatorScore> all = forecast.Indicators;
        string setting =
            $"There {(forecast.Quakes == 1 ? "was" : "were")} {Wording.Count(forecast.Quakes, "quake")}, where a community must "
            + $"last for {Wording.Count(forecast.Lasting, "generation")}, and {forecast.Scored:N0} could be scored"
            + (forecast.Scored < forecast.Quakes ? ", as the others lack a window or its controls. " : ". ")
            + $"Windows of {Wording.Count(forecast.Window, "generation")} that end at least {forecast.Lead:N0} before a quake "
            + $"are compared with {Wording.Count(forecast.Controls, "control")} of the same age.";
        if (all.All(one => one.BeatsChance is null))
        {
            return $"Nothing can be said to beat chance, as that takes {Skill.LeastQuakes} quakes that can be scored, from more "
                + "than "
                + $"one run or lasting community. {setting} More runs, longer ones or a shorter window would give more.";
        }

        IndicatorScore[] better = [.. all.Where(one => one.BeatsChance == true).OrderByDescending(one => one.Auc!.Value)];
        IndicatorScore[] lower = [.. all.Where(one => one is { DiffersFromChance: true, BeatsChance: false })];
        string verdict =
            better.Length == 0
                ? "No indicator beats chance."
                : $"The {Subject(better, "does", "do")} better than chance. With {100 * forecast.FalseAlarms:0.##}% of false "
                    + $"alarms, the {Name(better[0].Name)} announces {100 * better[0].HitRate:F0}% of the "
                    + $"{better[0].Quakes:N0} quakes that it could score.";
        string opposite = lower.Length > 0 ? $" Before quakes, the {Subject(lower, "is", "are")} lower than usual." : "";
        return $"{verdict}{opposite} {setting}";
    }

    private static string Subject(IndicatorScore[] some, string singular, string plural) =>
        $"{Wording.Join([.. some.Select(one => Name(one.Name))], "and")} {(some.Length > 1 ? plural : singular)}";

    private static string MeaningOf(string indicator) => Indicator.All.First(one => one.Name == indicator).Meaning;

    private static TextTable? Scores(SetForecast forecast) =>
        TextTable.Of(
            forecast.Indicators,
            string.Concat(forecast.Indicators.Select(one => $"The {Name(one.Name)} says {MeaningOf(one.Name)}. "))
                + "The area is the chance that it is higher before a quake than in a control, and the hit rate is the share "
                + "of its quakes that it announces. "
                + Invariant($"By chance the area is 0.5 and the hit rate {forecast.FalseAlarms}. Standard errors come from the ")
                + (forecast.Runs.Length > 1 ? "spread between runs." : "lasting communities of the run."),
            ("indicator", one => Name(one.Name)),
            ("quakes scored", one => $"{one.Quakes:N0}"),
            ("area under ROC", one => WithError(one.Auc)),
            ("hit rate", one => WithError(one.HitRate is { } rate ? new Estimate(rate, one.HitRateError) : null)),
            ("beats chance", one => Show.Answer(one.BeatsChance))
        );
}

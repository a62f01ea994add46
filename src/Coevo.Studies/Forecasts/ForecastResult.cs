using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The forecasts of a folder. With one parameter set, its JSON is that of the set.</summary>
public sealed record ForecastResult : Result
{
    internal ForecastResult(string folder, SetForecast[] groups)
    {
        Folder = folder;
        Groups = groups;
    }

    /// <summary>There is one for each parameter set.</summary>
    public IReadOnlyList<SetForecast> Groups { get; }

    internal string Folder { get; }

    internal Table Table => Table.Join([.. Groups.Select(set => set.Group.Set.Label(TableOf(set.Indicators)))]);

    internal override object JsonContent => Groups is [SetForecast only] ? only : this;

    private static Table TableOf(IEnumerable<IndicatorScore> scores) =>
        Table.FromRows(
            scores,
            ("indicator", score => score.Name),
            ("quakes", score => score.Quakes),
            ("auc", score => score.Auc?.Value),
            ("auc_error", score => score.Auc?.Error),
            ("hit_rate", score => score.HitRate),
            ("hit_rate_error", score => score.HitRateError),
            ("p", score => score.P),
            ("beats_chance", score => score.BeatsChance)
        );
}

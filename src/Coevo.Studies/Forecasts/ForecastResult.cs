using Coevo.Analysis;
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

    internal Table Table => Table.Join([.. Groups.Select(set => set.Study.Group.Set.Label(TableOf(set.Indicators)))]);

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

/// <summary>How well quakes can be foreseen in the runs of one parameter set.</summary>
public sealed record SetForecast
{
    internal SetForecast(ForecastStudy study) => Study = study;

    /// <summary>The values that set it apart from the other sets, and what became of its runs.</summary>
    [Inline]
    public SetSummary Set => new(new SweepPoint(Study.Group.Set.Labels, Study.Group.Outcomes, []));

    /// <summary>A window ends at least this many generations before its quake.</summary>
    public long Lead => Study.Choices.Lead;

    /// <summary>The generations of a window.</summary>
    public long Window => Study.Choices.Window;

    /// <summary>The share of controls with an alarm at which the hit rates are given.</summary>
    public double FalseAlarms => Study.FalseAlarms;

    /// <summary>
    /// The generations for which a community had to be seen in order to last, as in the JSON of <c>analyze</c>.
    /// </summary>
    public long Lasting => StoredSpells.LastingIn(Study.Group, Study.Choices.Lasting);

    /// <summary>The quakes of all runs.</summary>
    public int Quakes => Study.Runs.Sum(run => run.Quakes.Count);

    /// <summary>
    /// Those of them that could be scored. That takes a community which lasted for a window and a lead, and a control of its age.
    /// </summary>
    public int Scored => Study.Skills.Max(one => one.Skill.Curve.Quakes);

    /// <summary>The windows that no quake follows so soon.</summary>
    public int Controls => Study.Runs.Sum(run => run.Windows.Count(window => !window.PrecedesQuake));

    /// <summary>Each indicator with its score.</summary>
    public IReadOnlyList<IndicatorScore> Indicators =>
        [.. Study.Skills.Select(one => new IndicatorScore(one.Name, one.Skill, Study.DiffersFromChance(one.Skill)))];

    internal ForecastStudy Study { get; }
}

/// <summary>
/// How well one indicator announces quakes. Standard errors are over runs, or for one run over its lasting communities.
/// </summary>
public sealed record IndicatorScore
{
    private const int RocSteps = 100;

    private readonly Skill skill;

    internal IndicatorScore(string name, Skill skill, bool? differsFromChance)
    {
        Name = name;
        this.skill = skill;
        DiffersFromChance = differsFromChance;
    }

    /// <summary>
    /// It is <c>variance</c>, <c>autocorrelation</c>, <c>spectral_radius</c>, <c>mutant_growth</c> or <c>invasion_hazard</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>The quakes before which it has a value, and a control of the same age.</summary>
    public int Quakes => skill.Curve.Quakes;

    /// <summary>The area under its ROC curve, which is the chance that it is higher before a quake than in a control.</summary>
    public Estimate? Auc => skill.Area;

    /// <summary>The share of quakes that it announces, at the stated share of false alarms.</summary>
    public double? HitRate => skill.HitRate?.Value;

    /// <summary>Its standard error.</summary>
    public double? HitRateError => skill.HitRate?.Error;

    /// <summary>The p-value of an area so far from 0.5; null with fewer than ten quakes.</summary>
    public double? P => skill.PValue;

    /// <summary>Whether the area is above 0.5 with a p-value below 0.01, which allows for trying five indicators.</summary>
    public bool? BeatsChance => DiffersFromChance is { } differs ? differs && Auc!.Value > 0.5 : null;

    /// <summary>The hit rate at each hundredth of false alarms.</summary>
    public IReadOnlyList<RocPoint> Roc =>
        [
            .. Enumerable
                .Range(0, Quakes > 0 ? RocSteps + 1 : 0)
                .Select(step => (double)step / RocSteps)
                .Select(share => new RocPoint(share, skill.Curve.HitRateAt(share)!.Value)),
        ];

    internal bool? DiffersFromChance { get; }
}

/// <summary>A point of a ROC curve.</summary>
/// <param name="FalseAlarms">The share of controls with an alarm.</param>
/// <param name="HitRate">The share of quakes that are then announced.</param>
public sealed record RocPoint(double FalseAlarms, double HitRate);

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How well quakes can be foreseen in the runs of one parameter set.</summary>
public sealed record SetForecast
{
    /// <summary>The chance that any of the indicators is said to differ from chance although none does.</summary>
    private const double Significance = 0.05;

    internal SetForecast(OpenedSet group, ForecastChoices choices, double falseAlarms, WatchedRun[] runs, Indicator[] indicators)
    {
        Group = group;
        Choices = choices;
        FalseAlarms = falseAlarms;
        Runs = runs;

        // A single run is divided into its lasting communities.
        WatchedWindow[][] units =
            runs.Length > 1
                ? [.. runs.Select(run => run.Windows)]
                : [.. runs[0].Windows.GroupBy(window => window.Community, (_, windows) => windows.ToArray())];
        IndicatorScore Measure(Indicator indicator)
        {
            var skill = Skill.Measure([.. units.Select(unit => Score(indicator, unit))], falseAlarms);

            // This is Bonferroni's rule, on either side. With too few quakes there is no answer.
            return new(indicator.Name, skill, skill.PValue is { } p ? p * indicators.Length < Significance : null);
        }

        Indicators = [.. indicators.Select(Measure)];
    }

    /// <summary>The values that set it apart from the other sets, and what became of its runs.</summary>
    [Inline]
    public SetSummary Set => new(Group, []);

    /// <summary>A window ends at least this many generations before its quake.</summary>
    public long Lead => Choices.Lead;

    /// <summary>The generations of a window.</summary>
    public long Window => Choices.Window;

    /// <summary>The share of controls with an alarm at which the hit rates are given.</summary>
    public double FalseAlarms { get; }

    /// <summary>
    /// The generations for which a community had to be seen in order to last, as in the JSON of <c>analyze</c>.
    /// </summary>
    public long Lasting => StoredSpells.LastingIn(Group, Choices.Lasting);

    /// <summary>The quakes of all runs.</summary>
    public int Quakes => Runs.Sum(run => run.Quakes.Count);

    /// <summary>
    /// Those of them that could be scored. That takes a community which lasted for a window and a lead, and a control of its age.
    /// </summary>
    public int Scored => Indicators.Max(one => one.Quakes);

    /// <summary>The windows that no quake follows so soon.</summary>
    public int Controls => Runs.Sum(run => run.Windows.Count(window => !window.PrecedesQuake));

    /// <summary>Each indicator with its score.</summary>
    public IReadOnlyList<IndicatorScore> Indicators { get; }

    internal OpenedSet Group { get; }

    internal ForecastChoices Choices { get; }

    internal WatchedRun[] Runs { get; }

    private static ScoredWindow[] Score(Indicator indicator, WatchedWindow[] windows) =>
        [
            .. from window in windows
            let value = indicator.ValueIn(window.Past)
            where value is { } known && double.IsFinite(known)
            select new ScoredWindow(AgeWindows.OctaveOf(window.Past.Generation), window.PrecedesQuake, value!.Value),
        ];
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

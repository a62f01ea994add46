using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Scores indicators on the runs of one parameter set.</summary>
internal sealed class ForecastStudy
{
    /// <summary>The chance that any of the indicators is said to differ from chance although none does.</summary>
    private const double Significance = 0.05;

    public ForecastStudy(OpenedSet group, ForecastChoices choices, double falseAlarms, WatchedRun[] runs, Indicator[] indicators)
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
        Skills =
        [
            .. indicators.Select(one => (one.Name, Skill.Measure([.. units.Select(unit => Score(one, unit))], falseAlarms))),
        ];
    }

    public OpenedSet Group { get; }

    public ForecastChoices Choices { get; }

    public double FalseAlarms { get; }

    public WatchedRun[] Runs { get; }

    public (string Name, Skill Skill)[] Skills { get; }

    /// <summary>It follows Bonferroni's rule, on either side, and gives null with too few quakes.</summary>
    public bool? DiffersFromChance(Skill skill) => skill.PValue is { } p ? p * Skills.Length < Significance : null;

    private static ScoredWindow[] Score(Indicator indicator, WatchedWindow[] windows) =>
        [
            .. from window in windows
            let value = indicator.ValueIn(window.Past)
            where value is { } known && double.IsFinite(known)
            select new ScoredWindow(AgeWindows.OctaveOf(window.Past.Generation), window.PrecedesQuake, value!.Value),
        ];
}

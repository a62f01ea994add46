using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>One parameter set in brief, to compare with the others.</summary>
/// <param name="Labels">The parameters in which the sets differ.</param>
/// <param name="Outcomes">What became of its runs.</param>
/// <param name="Measures">The measures by name. One without enough data is null.</param>
internal sealed record SweepPoint(
    IReadOnlyList<(string Name, object? Value)> Labels,
    Outcomes Outcomes,
    OrderedDictionary<string, Estimate?> Measures
)
{
    /// <summary>The measures that a first look needs.</summary>
    public static string[] Headlines { get; } =
    [
        "mean_population",
        "mean_diversity",
        "mean_richness",
        "quiet_fraction",
        "lifetime_exponent",
        "quiet_exponent",
        "spectrum_exponent",
    ];

    /// <summary>The parameters that take several values among some points, each with those values in order.</summary>
    public static (string Name, object?[] Values)[] AxesOf(IReadOnlyList<SweepPoint> points) =>
        [
            .. points
                .SelectMany(point => point.Labels)
                .GroupBy(label => label.Name, label => label.Value)
                .Select(axis => (axis.Key, Values: axis.Distinct().OrderBy(value => NumberOf(value) ?? 0).ToArray()))
                .Where(axis => axis.Values.Length > 1),
        ];

    public static double? NumberOf(object? value) => value is int or long or double ? Convert.ToDouble(value, null) : null;

    public object? ValueOf(string parameter) => Labels.First(label => label.Name == parameter).Value;
}

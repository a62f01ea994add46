using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What sets a parameter set apart, and what became of its runs.</summary>
public sealed record SetSummary
{
    internal SetSummary(OpenedSet runs, OrderedDictionary<string, Estimate?> measures)
        : this(runs.Set.Labels, runs.Outcomes, measures) { }

    internal SetSummary(
        IReadOnlyList<(string Name, object? Value)> labels,
        Outcomes outcomes,
        OrderedDictionary<string, Estimate?> measures
    )
    {
        Labels = labels;
        Outcomes = outcomes;
        Measures = measures;
    }

    /// <summary>The value of each key in which the parameter sets of the folder differ, as a number or as text.</summary>
    public IReadOnlyDictionary<string, object?> Swept => Named(Labels);

    /// <summary>What became of its runs.</summary>
    [Inline]
    public Outcomes Outcomes { get; }

    internal IReadOnlyList<(string Name, object? Value)> Labels { get; }

    /// <summary>The measures by name, to compare with those of other sets. One without enough data is null.</summary>
    internal OrderedDictionary<string, Estimate?> Measures { get; }

    /// <summary>The measures that a first look needs.</summary>
    internal static string[] Headlines { get; } =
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
    internal static (string Name, object?[] Values)[] AxesOf(IReadOnlyList<SetSummary> points) =>
        [
            .. points
                .SelectMany(point => point.Labels)
                .GroupBy(label => label.Name, label => label.Value)
                .Select(axis => (axis.Key, Values: axis.Distinct().OrderBy(value => NumberOf(value) ?? 0).ToArray()))
                .Where(axis => axis.Values.Length > 1),
        ];

    internal static double? NumberOf(object? value) => value is int or long or double ? Convert.ToDouble(value, null) : null;

    internal object? ValueOf(string parameter) => Labels.First(label => label.Name == parameter).Value;

    internal static OrderedDictionary<string, object?> Named(IEnumerable<(string Name, object? Value)> labels) =>
        labels.Select(label => (label.Name, label.Value is Grid or SpecTable ? $"{label.Value}" : label.Value)).ToNamed();
}

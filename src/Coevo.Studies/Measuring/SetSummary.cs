using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>What sets a parameter set apart, and what became of its runs.</summary>
public sealed record SetSummary
{
    private readonly SweepPoint point;

    internal SetSummary(SweepPoint point) => this.point = point;

    /// <summary>The value of each key in which the parameter sets of the folder differ, as a number or as text.</summary>
    public IReadOnlyDictionary<string, object?> Swept => Named(point.Labels);

    /// <summary>What became of its runs.</summary>
    [Inline]
    public Outcomes Outcomes => point.Outcomes;

    internal static OrderedDictionary<string, object?> Named(IEnumerable<(string Name, object? Value)> labels) =>
        labels.Select(label => (label.Name, label.Value is Grid grid ? $"{grid}" : label.Value)).ToNamed();
}

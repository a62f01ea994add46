using System.Collections;

namespace Coevo.Runs;

/// <summary>All that a spec says, to tell whether another says the same.</summary>
internal sealed record SpecContent
{
    private readonly object?[] values;

    /// <param name="spec">It is compared as it would be stored.</param>
    /// <param name="ignored">The keys that may differ, of which the parent can be one.</param>
    public SpecContent(RunSpec spec, params string[] ignored)
        : this(spec.ToDraft(""), ignored) { }

    public SpecContent(SpecDraft draft, params string[] ignored)
    {
        IEnumerable<SettingGroup?> blocks =
        [
            new([.. draft.Settings.ExceptBy(ignored, setting => setting.Key)], ""),
            .. draft.Sweeps.Select(sweep => new SettingGroup(sweep.Values, "")),
            .. draft.Species.Concat(draft.Matrix?.Rows ?? []).Concat(draft.Events).Concat(draft.Patches),
            ignored.Contains(SpecKeys.Parent) ? null : draft.Parent,
        ];
        values =
        [
            .. blocks.Select(block => block?.Settings.Select(setting => (setting.Key, setting.Value)).ToArray()),
            .. draft.Descriptions.SelectMany(description => description.Lines),
            .. draft.Equations?.Header ?? [],
            .. draft.Equations?.Sections(draft.Equations.Definition.Defaults) ?? [],
        ];
    }

    public bool Equals(SpecContent? other) => StructuralComparisons.StructuralEqualityComparer.Equals(values, other?.values);

    public override int GetHashCode() =>
        values.OfType<(string, object Value)[]>().First().Aggregate(0, (hash, setting) => HashCode.Combine(hash, setting.Value));
}

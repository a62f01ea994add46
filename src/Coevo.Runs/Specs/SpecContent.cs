using System.Collections;
using Coevo.Import;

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
            .. PairsOf(blocks),
            .. draft.Descriptions.SelectMany(description => description.Lines),
            .. draft.Equations?.Header ?? [],
            .. draft.Equations?.Sections(draft.Equations.Definition.Defaults) ?? [],
        ];
    }

    /// <summary>Says in words what a stored spec has that a new one lacks. It gives null if they say the same.</summary>
    public static string? Difference(RunSpec stored, RunSpec wanted, params string[] ignored)
    {
        const int MostNamed = 5;
        if (new SpecContent(stored, ignored) == new SpecContent(wanted, ignored))
        {
            return null;
        }

        if (stored.Model != wanted.Model)
        {
            return $"the model {stored.Model}";
        }

        string? Describe(string name)
        {
            static (SpecKey? Key, object? Value) In(RunSpec spec, string name) =>
                spec.Values.Where(pair => pair.Key.Name == name).Select(pair => (pair.Key, pair.Value)).FirstOrDefault();
            return (In(stored, name), In(wanted, name).Value) switch
            {
                ((_, var old), var now) when Equals(old, now) => null,
                ((null, _), _) => $"no {name}",
                ((_, SpecTable), _) => $"other {name}",
                (({ } key, var old), var now) => $"{key.Spelling} = {TomlText.Value(old!)}"
                    + (now is null ? "" : $" (not {TomlText.Value(now)})"),
            };
        }

        // A landscape seed that follows from another seed is no news.
        IEnumerable<string> keys = stored
            .Values.Keys.Concat(wanted.Values.Keys)
            .Select(key => key.Name)
            .Except([.. ignored, stored.Seed == wanted.Seed ? "" : SpecKeys.LandscapeSeed.Name]);
        (SpecDraft before, SpecDraft after) = (stored.ToDraft(""), wanted.ToDraft(""));
        string? Other(string name, Func<SpecDraft, IEnumerable<SettingGroup?>> blocks) =>
            StructuralComparisons.StructuralEqualityComparer.Equals(PairsOf(blocks(before)), PairsOf(blocks(after)))
                ? null
                : name;
        string?[] found =
        [
            .. keys.Select(Describe),
            Other("other species", draft => [.. draft.Species, .. draft.Patches]),
            Other("another matrix", draft => draft.Matrix?.Rows ?? []),
            Other("other events", draft => draft.Events),
            Other("another parent", draft => [draft.Parent]),
        ];
        return found.OfType<string>().Take(MostNamed).ToArray() is [_, ..] named ? Wording.Join(named, "and") : "other equations";
    }

    public bool Equals(SpecContent? other) => StructuralComparisons.StructuralEqualityComparer.Equals(values, other?.values);

    public override int GetHashCode() =>
        values.OfType<(string, object Value)[]>().First().Aggregate(0, (hash, setting) => HashCode.Combine(hash, setting.Value));

    private static object?[] PairsOf(IEnumerable<SettingGroup?> blocks) =>
        [.. blocks.Select(block => block?.Settings.Select(setting => (setting.Key, setting.Value)).ToArray())];
}

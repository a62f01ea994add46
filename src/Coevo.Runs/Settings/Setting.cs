using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A key with its value as typed, and the place to name in an error: a line of a file, or a setting.</summary>
internal sealed record Setting(string Key, string Text, string Place)
{
    /// <summary>
    /// Whether it comes from a stored spec, which goes on even with a setting that a new one would be refused for.
    /// </summary>
    public bool IsStored { get; init; }

    /// <summary>Reads "KEY=VALUE". Quotes around the value, as a spec file has them, are allowed.</summary>
    public static Setting Parse(string assignment, string place)
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, string text])
        {
            throw BadInputException.At(
                place,
                $"expected KEY=VALUE, such as mutation_rate=0.002, not {Wording.Quote(assignment)}"
            );
        }

        return new Setting(key.ToLowerInvariant(), text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text, place);
    }

    /// <summary>The assignments of the setting of a request that has this name.</summary>
    public static Setting[] ParseAll(IEnumerable<string> assignments, string name) =>
        [.. assignments.Select(assignment => Parse(assignment, Wording.Setting(name)))];

    /// <summary>One of some words, in any letter case.</summary>
    public string OneOf(params string[] words) =>
        words.FirstOrDefault(word => word.Equals(Text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw MustBe(Wording.Join(words, "or"));

    public BadInputException Error(string problem) => BadInputException.At(Place, problem);

    public BadInputException MustBe(string expected) => Error($"{Key} must be {expected}, not {Wording.Quote(Text)}");
}

/// <summary>A block, such as [[species]], or a row of the matrix.</summary>
internal sealed record SettingGroup(IReadOnlyList<Setting> Settings, string Place)
{
    public Setting? this[string key] => Settings.FirstOrDefault(setting => setting.Key == key);
}

using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A key with a value that is not yet checked.</summary>
/// <param name="Key">What an error calls the value.</param>
/// <param name="Value">Text if a person has typed it, and otherwise the number, truth or list that a program has passed.</param>
/// <param name="Place">With this an error begins: a line of a file, or a setting of a request.</param>
internal sealed record Setting(string Key, object Value, string Place)
{
    /// <summary>The value as a word, or for a message.</summary>
    public string Text => TomlText.Unquoted(Value);

    /// <summary>
    /// Whether it comes from a stored spec, which goes on even with a setting that a new one would be refused for.
    /// </summary>
    public bool IsStored { get; init; }

    /// <summary>The folder from which a file in the value is found, which is that of its spec.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The entries of a value that is a dictionary. Any other has none.</summary>
    public IEnumerable<Setting> Entries =>
        (Value as IDictionary<string, object>)?.Select(entry => new Setting(entry.Key.ToLowerInvariant(), entry.Value, Place))
        ?? [];

    /// <summary>Reads "KEY=VALUE". Quotes around the value, as a spec file has them, are allowed.</summary>
    public static Setting Parse(string assignment, string place, string expected = "KEY=VALUE, such as mutation_rate=0.002")
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, string text])
        {
            throw new BadInputException(place, $"expected {expected}, not {Wording.Quote(assignment)}");
        }

        return new Setting(key.ToLowerInvariant(), Unquoted(text), place);
    }

    public static string Unquoted(string text) => text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text;

    /// <summary>The value that a request or a call has under this name.</summary>
    public static Setting Named(string name, object value) => new(name, value, Wording.Setting(name));

    /// <summary>One of some words, in any letter case.</summary>
    public string OneOf(params string[] words) =>
        words.FirstOrDefault(word => word.Equals(Text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw MustBe(Wording.Join(words, "or"));

    public BadInputException Error(string problem) => new(Place, problem);

    /// <summary>Refuses a key that a block of this kind does not have.</summary>
    public BadInputException Unknown(string block, string[] keys) =>
        Error(
            $"unknown key {Wording.Quote(Key)} for {block}{Wording.Hint(Key, keys, $"; it can have {Wording.Join(keys, "and")}")}"
        );

    public BadInputException MustBe(string expected) => Error($"{Key} must be {expected}, not {Wording.Quote(Text)}");
}

/// <summary>A block, such as [[species]], or a row of the matrix.</summary>
internal sealed record SettingGroup(IReadOnlyList<Setting> Settings, string Place)
{
    public Setting? this[string key] => Settings.FirstOrDefault(setting => setting.Key == key);

    public BadInputException Error(string problem) => new(Place, problem);

    /// <summary>The block of those keys that have a value.</summary>
    public static SettingGroup Of(params IEnumerable<(string Key, object? Value)> entries) =>
        new([.. entries.Where(entry => entry.Value is not null).Select(entry => new Setting(entry.Key, entry.Value!, ""))], "");

    /// <summary>The block of these keys, none of which may be there twice.</summary>
    public static SettingGroup Distinct(IReadOnlyList<Setting> settings, string place) =>
        settings.GroupBy(setting => setting.Key).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw twice.Last().Error($"{Wording.Quote(twice.Key)} is given twice; keep one")
            : new(settings, place);
}

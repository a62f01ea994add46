using System.Text;
using System.Text.Json;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Import;

internal static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>Unicode keeps these two out of all text, so a user's words are never taken for the name of a setting.</summary>
    private const char SettingStart = '\uFDE0';
    private const char SettingEnd = '\uFDE1';

    /// <summary>The name of this program, which a user's own has in place of coevo.</summary>
    public static string Program { get; set; } = "coevo";

    /// <summary>Names a setting in a message. Whoever shows the message to a user calls <see cref="Spell"/> on it.</summary>
    public static string Setting(string name) => $"{SettingStart}{name}{SettingEnd}";

    /// <summary>Writes each setting of a message as its reader types it, which by default is its name in backticks.</summary>
    public static string Spell(string message, Func<string, string>? spellSetting = null) =>
        string.Concat(
            message
                .Split(SettingStart, SettingEnd)
                .Select((piece, i) => i % 2 == 0 ? piece : spellSetting?.Invoke(piece) ?? $"`{piece}`")
        );

    /// <summary>Spells a setting for the command line, and for pages, which show commands.</summary>
    public static string AsFlag(string setting) => $"--{setting.Replace('_', '-')}";

    /// <summary>The name by which users know a property, as long_quiet for LongQuiet.</summary>
    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    /// <summary>The message of any exception, to pass on within another.</summary>
    public static string MessageOf(Exception error) =>
        (error as RefusalException)?.Marked ?? (error as WriteException)?.Marked ?? error.Message;

    /// <summary>The user's text in quotes, cut short and on one line.</summary>
    public static string Quote(string text) => $"'{OneLine(text, LongestQuote)}'";

    public static string OneLine(string text, int longest)
    {
        List<string> letters = [];
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (letters.Count == longest)
            {
                return $"{string.Concat(letters)}...";
            }

            letters.Add(Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF ? " " : letter.ToString());
        }

        return string.Concat(letters);
    }

    /// <summary>A number with its noun, such as "1 run" or "1,000 runs".</summary>
    public static string Count(long count, string thing, string? plural = null) =>
        Invariant($"{count:N0} {(count == 1 ? thing : plural ?? thing + "s")}");

    private static string PlainSigns => OperatingSystem.IsWindows() ? @"._-/=,:\~" : "._-/=,:";

    /// <summary>Text that a POSIX shell reads as one word. On Windows a plain path stays bare, as cmd.exe keeps quotes.</summary>
    public static string ShellWord(string text) =>
        text.All(c => char.IsLetterOrDigit(c) || PlainSigns.Contains(c, StringComparison.Ordinal))
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>A list in a sentence, such as "a, b or c".</summary>
    public static string Join(IReadOnlyList<string> choices, string conjunction) =>
        choices.Count < 2 ? string.Concat(choices) : $"{string.Join(", ", choices.SkipLast(1))} {conjunction} {choices[^1]}";

    /// <summary>The choice that is fewest edits away, where one that starts with the text counts as nearly right.</summary>
    public static string Nearest(string text, IEnumerable<string> choices)
    {
        string typed = string.Concat(text.Take(LongestQuote)).ToLowerInvariant();
        return choices.MinBy(choice =>
            Math.Min(
                EditDistance(typed, choice.ToLowerInvariant()),
                typed.Length > 2 && choice.StartsWith(typed, StringComparison.OrdinalIgnoreCase) ? 1.5 : double.MaxValue
            )
        )!;
    }

    /// <summary>The end of a message that asks whether a choice was meant, if the text is a likely slip for one.</summary>
    /// <param name="choices">What would have been right.</param>
    /// <param name="otherwise">The end of the message if no choice is that near.</param>
    public static string Hint(string text, IEnumerable<string> choices, string otherwise = "") =>
        Nearest(text, choices.Where(choice => IsSlip(text, choice))) is { } meant
            ? $"; did you mean {OneLine(meant, LongestQuote)}?"
            : otherwise;

    /// <summary>
    /// A slip changes the letter case, swaps or drops a letter, spoils a few of a long word, or gives only a part.
    /// </summary>
    private static bool IsSlip(string text, string choice)
    {
        string typed = string.Concat(text.Take(LongestQuote)).ToLowerInvariant();
        string right = choice.ToLowerInvariant();
        int edits = EditDistance(typed, right);
        return edits <= (typed.Length < 4 ? 0 : Math.Max(typed.Length, right.Length) / 3)
            || (edits == 1 && right.Length > Math.Max(2, typed.Length))
            || (edits == 2 && typed.Order().SequenceEqual(right.Order()))
            || (typed.Length > 2 && right.StartsWith(typed, StringComparison.Ordinal))
            || (typed.Length > 3 && right.Contains(typed, StringComparison.Ordinal));
    }

    private static int EditDistance(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0]++;
            for (int j = 1; j < row.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == other[j - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }
}

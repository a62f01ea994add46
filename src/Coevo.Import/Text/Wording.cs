using System.Text;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>The words of messages, for a program that passes them on to people or adds its own.</summary>
public static class Wording
{
    private const int LongestQuote = 60;

    private static readonly AsyncLocal<Func<string, string>?> Speller = new();

    /// <summary>The name of this program, which a user's own has in place of coevo.</summary>
    public static string Program { get; set; } = "coevo";

    /// <summary>
    /// Turns the name of a setting, such as long_quiet, into what a user types, for the calls that this thread makes. The command
    /// line gives its flags. While it is null, messages have the name between backticks.
    /// </summary>
    public static Func<string, string>? SpellSetting
    {
        get => Speller.Value;
        set => Speller.Value = value;
    }

    /// <summary>A setting of a request, as messages name it.</summary>
    internal static string Setting(string name) => SpellSetting?.Invoke(name) ?? $"`{name}`";

    /// <summary>The user's text in quotes, cut short and on one line.</summary>
    public static string Quote(string text) => $"'{OneLine(text, LongestQuote)}'";

    internal static string OneLine(string text, int longest) =>
        string.Concat(
            text.EnumerateRunes().Take(longest).Select(c => Rune.IsControl(c) || c.Value is 0xFFFE or 0xFFFF ? new Rune(' ') : c)
        ) + (text.EnumerateRunes().Skip(longest).Any() ? "..." : "");

    /// <summary>A number with its noun, such as "1 run" or "1,000 runs".</summary>
    internal static string Count(long count, string thing, string? plural = null) =>
        Invariant($"{count:N0} {(count == 1 ? thing : plural ?? thing + "s")}");

    /// <summary>Text that a POSIX shell reads as one word, whatever it holds.</summary>
    public static string ShellWord(string text) =>
        text.All(c => char.IsLetterOrDigit(c) || "._-/=,:".Contains(c, StringComparison.Ordinal))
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
    /// <param name="text">What was typed.</param>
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

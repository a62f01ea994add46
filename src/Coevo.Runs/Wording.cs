using System.Text;

namespace Coevo.Runs;

/// <summary>Pieces of error messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>The name of this program, which a user's own has in place of coevo.</summary>
    public static string Program { get; set; } = "coevo";

    /// <summary>The user's text in quotes, cut short and on one line.</summary>
    public static string Quote(string text) => $"'{OneLine(text, LongestQuote)}'";

    public static string OneLine(string text, int longest) =>
        string.Concat(
            text.EnumerateRunes().Take(longest).Select(c => Rune.IsControl(c) || c.Value is 0xFFFE or 0xFFFF ? new Rune(' ') : c)
        ) + (text.EnumerateRunes().Skip(longest).Any() ? "..." : "");

    /// <summary>Text that a POSIX shell reads as one word, whatever it holds.</summary>
    public static string ShellWord(string text) =>
        text.All(c => char.IsLetterOrDigit(c) || "._-/=,:".Contains(c, StringComparison.Ordinal))
            ? text
            : $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>"a, b or c".</summary>
    public static string Join(IReadOnlyList<string> choices, string conjunction) =>
        choices.Count < 2 ? string.Concat(choices) : $"{string.Join(", ", choices.SkipLast(1))} {conjunction} {choices[^1]}";

    /// <summary>The choice that is fewest edits away, where one that starts with the text counts as nearly right.</summary>
    public static string Nearest(string text, IEnumerable<string> choices)
    {
        string typed = string.Concat(text.Take(LongestQuote)).ToLowerInvariant();
        return choices.MinBy(choice =>
            Math.Min(
                EditDistance(typed, choice),
                typed.Length > 2 && choice.StartsWith(typed, StringComparison.Ordinal) ? 1.5 : double.MaxValue
            )
        )!;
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

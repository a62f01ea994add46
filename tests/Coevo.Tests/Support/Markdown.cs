using System.Text.RegularExpressions;

namespace Coevo.Tests;

/// <summary>Reads the pages of the manual, by their paths within it.</summary>
internal static class Markdown
{
    /// <summary>The manual of today, and the examples of the last release, which must work as they stand.</summary>
    private static readonly string[] Manuals = ["docs", "tests/released-manual/docs"];

    public static string Read(string page, string manual = "docs") =>
        File.ReadAllText(Path.Combine(Scratch.Repository, manual, page));

    /// <summary>The content of each fenced block of a language.</summary>
    public static string[] Blocks(string page, string language, string manual = "docs") =>
        [.. Regex.Matches(Read(page, manual), $"(?s)```{language}\n(.*?)```").Select(block => block.Groups[1].Value)];

    /// <summary>Gives today's manual, and the released one too unless its page has the same blocks in these languages.</summary>
    public static IEnumerable<string> ManualsOf(string page, params string[] languages) =>
        Manuals.DistinctBy(manual => string.Concat(languages.SelectMany(language => Blocks(page, language, manual))));
}

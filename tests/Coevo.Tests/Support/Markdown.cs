using System.Text.RegularExpressions;

namespace Coevo.Tests;

internal static class Markdown
{
    /// <summary>The content of each fenced block of a language.</summary>
    public static string[] Blocks(string page, string language) =>
        [.. Regex.Matches(page, $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)];
}

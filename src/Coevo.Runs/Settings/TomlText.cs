using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Writes the value of a key as text.</summary>
internal static partial class TomlText
{
    public static string Value(object value) =>
        value switch
        {
            string text => Quoted(text),
            bool truth => truth ? "true" : "false",
            double real => Numbers.Show(real),
            Grid grid => Invariant($"[{grid.Width}, {grid.Height}]"),
            object[] list => $"[{string.Join(", ", list.Select(Unquoted))}]",
            Species[] patch => string.Join(' ', patch.Select(one => Invariant($"{one.Genome}:{one.Population}"))),
            double[] variables => string.Join(' ', variables.Select(Numbers.Show)),
            IEnumerable<KeyValuePair<string, object>> pairs => string.Join(", ", pairs.Select(pair => $"{pair.Key}=...")),
            _ => Invariant($"{value}"),
        };

    /// <summary>The same for every way of typing a value.</summary>
    public static string Unquoted(object value) => value is string or Grid ? $"{value}" : Value(value);

    /// <summary>
    /// A string of several lines, which stay lines. It is a literal one, without escapes, wherever TOML allows that.
    /// </summary>
    public static string Lines(string text) =>
        text.Contains("'''", StringComparison.Ordinal) || text.Any(c => char.IsControl(c) && c is not ('\n' or '\t'))
            ? $"\"\"\"\n{string.Join('\n', text.Split('\n').Select(line => Quoted(line)[1..^1]))}\"\"\""
            : $"'''\n{text}'''";

    /// <summary>TOML wants quotes around each part of a key that is not in plain letters.</summary>
    public static string Key(string key) =>
        string.Join(
            '.',
            key.Split('.')
                .Select(part => Ascii.IsValid(part) && !part.Contains('[', StringComparison.Ordinal) ? part : Quoted(part))
        );

    /// <summary>A number stays one if TOML reads it as it was typed.</summary>
    public static string NumberOrQuoted(string text) => PlainNumber().IsMatch(text) ? text : Quoted(text);

    public static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            quoted.Append(
                c is '"' or '\\' ? $"\\{c}"
                : char.IsControl(c) ? Invariant($"\\u{(int)c:X4}")
                : c.ToString()
            );
        }

        return quoted.Append('"').ToString();
    }

    [GeneratedRegex(@"^-?(0|[1-9][0-9]{0,17})(\.[0-9]+)?(e-?[0-9]{1,2})?\z")]
    private static partial Regex PlainNumber();
}

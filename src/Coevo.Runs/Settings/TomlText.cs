using System.Text;

namespace Coevo.Runs.Settings;

/// <summary>Writes the value of a key as text.</summary>
internal static class TomlText
{
    public static string Value(object value) =>
        value switch
        {
            string text => Quoted(text),
            bool truth => truth ? "true" : "false",
            double real => Numbers.Show(real),
            Grid grid => Invariant($"[{grid.Width}, {grid.Height}]"),
            _ => Invariant($"{value}"),
        };

    /// <summary>The same for every way of typing a value.</summary>
    public static string Unquoted(object value) => value is string or Grid ? $"{value}" : Value(value);

    /// <summary>A string of several lines, which stay lines.</summary>
    public static string Lines(string text) =>
        $"\"\"\"\n{string.Join('\n', text.Split('\n').Select(line => Quoted(line)[1..^1]))}\"\"\"";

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
}

using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>A string of a spec that holds formulas, and where its first character stands in that spec.</summary>
internal sealed partial record EquationText(string Text, string Source, int Line, int Column)
{
    public const int MostCharacters = 50_000;

    /// <summary>
    /// The text with blanks for comments, and plain signs for typeset ones. Every character keeps its position.
    /// </summary>
    public string Plain =>
        Comment()
            .Replace(Text, comment => new string(' ', comment.Length))
            .Replace('\u2212', '-')
            .Replace('\u2013', '-')
            .Replace('\u00D7', '*')
            .Replace('\u00B7', '*')
            .Replace('\u22C5', '*')
            .Replace('\u00A0', ' ')
            .Replace('\u200B', ' ');

    /// <summary>The position at which a name first stands, outside the comments.</summary>
    public int Find(string name) => Regex.Match(Plain, $@"\b{name}\b").Index;

    public BadInputException Error(int position, string problem) => new(PlaceOf(position), problem);

    public string PlaceOf(int position)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, Math.Min(position, Text.Length));
        int lineStart = before.LastIndexOf('\n') + 1;
        int column = before.Length - lineStart + (lineStart == 0 ? Column : 1);
        return Invariant($"{Source}, line {Line + before.Count('\n')}, column {column}");
    }

    /// <summary>Does some work on this text, and gives a fault in it its line and column.</summary>
    public T Locate<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (EquationException fault)
        {
            throw Error(fault.Position, fault.Message);
        }
    }

    /// <inheritdoc cref="Locate{T}"/>
    public void Locate(Action work) =>
        Locate(() =>
        {
            work();
            return true;
        });

    [GeneratedRegex("#.*")]
    private static partial Regex Comment();
}

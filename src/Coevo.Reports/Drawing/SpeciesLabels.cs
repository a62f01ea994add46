using System.Text;

namespace Coevo.Reports;

/// <summary>Short labels for the species of a drawing. No label can be taken for the name of another species.</summary>
internal static class SpeciesLabels
{
    private const int LettersAtEnd = 4;

    /// <summary>A long name loses its middle, as related species often differ only at the end.</summary>
    public static string Shorten(string name, int letters)
    {
        Rune[] runes = [.. name.EnumerateRunes()];
        return runes.Length <= letters
            ? name
            : $"{string.Concat(runes[..(letters - LettersAtEnd - 1)])}…{string.Concat(runes[^LettersAtEnd..])}";
    }

    /// <summary>A to Z, then AA and so on, without those that some species has as its name.</summary>
    public static string[] Letters(int count, IEnumerable<string> names) =>
        [.. Enumerable.Range(0, int.MaxValue).Select(LettersOf).Except(names, StringComparer.OrdinalIgnoreCase).Take(count)];

    private static string LettersOf(int number) => (number < 26 ? "" : LettersOf(number / 26 - 1)) + (char)('A' + number % 26);
}

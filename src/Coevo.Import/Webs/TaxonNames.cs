using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>When two names mean the same taxon, and how a name survives a CSV file.</summary>
internal static partial class TaxonNames
{
    /// <summary>Without a globalisation library, .NET does not compose accents. macOS stores them apart.</summary>
    private static readonly (char Mark, string Plain, string Composed)[] Accents =
    [
        ('\u0300', "AEIOU", "ÀÈÌÒÙ"),
        ('\u0301', "AEIOUYCNSZ", "ÁÉÍÓÚÝĆŃŚŹ"),
        ('\u0302', "AEIOU", "ÂÊÎÔÛ"),
        ('\u0303', "ANO", "ÃÑÕ"),
        ('\u0304', "AEIOU", "ĀĒĪŌŪ"),
        ('\u0308', "AEIOUY", "ÄËÏÖÜŸ"),
        ('\u030A', "AU", "ÅŮ"),
        ('\u030C', "CENRSZ", "ČĚŇŘŠŽ"),
        ('\u0327', "CS", "ÇŞ"),
    ];

    /// <summary>Whether a cell of an edge list names no taxon.</summary>
    public static bool IsAbsent(ReadOnlySpan<char> cell) =>
        cell is "" or "-" or "NA" or "N/A" or "n/a" or "NaN" or "nan" or "NULL" or "#N/A" or "no:match";

    /// <summary>Puts a name on one line, with single spaces and without control characters.</summary>
    public static string Clean(string name) => Spaces().Replace(name, " ").Trim();

    /// <summary>Letter case tells only the shortest names apart, such as A and a. A program may write 7 as 7.0 or 7e0.</summary>
    public static string KeyOf(string name)
    {
        double number = name.AsSpan().ContainsAnyExceptInRange('0', '9') ? NumberText.Read(name).WithPoint : double.NaN;
        if (double.IsInteger(number) && Math.Abs(number) < 1e15)
        {
            return Invariant($"{number}");
        }

        string key = name.Length > 2 ? name.ToUpperInvariant() : name;
        foreach (
            (char mark, string plain, string composed) in Accents.Where(accent =>
                name.Contains(accent.Mark, StringComparison.Ordinal)
            )
        )
        {
            key = plain
                .Zip(composed)
                .Aggregate(key, (text, letter) =>
                    text.Replace($"{letter.First}{mark}", $"{letter.Second}", StringComparison.Ordinal)
                );
        }

        return key;
    }

    /// <summary>The same for names that differ only by a mark at the end, or by the wide letters of Asian keyboards.</summary>
    public static string LikenessOf(string name) =>
        KeyOf(
            string.Concat(name.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c))
                .TrimEnd('.', ',', ';', '*', '?')
        );

    /// <summary>What is left of a name after R has made it a column's: X1st.instar matches 1st instar.</summary>
    public static string LooseKeyOf(string name) =>
        LeadingX().Replace(string.Concat(KeyOf(name).Where(char.IsLetterOrDigit)).ToUpperInvariant(), "");

    /// <summary>Gives a repeated name a number, for things that differ although their names may not.</summary>
    public static string[] Unique(IEnumerable<string> names)
    {
        Dictionary<string, int> uses = [];
        return [.. names.Select(name => Unused(Clean(name) is [_, ..] clean ? clean : "unnamed"))];

        string Unused(string name)
        {
            int use = uses[KeyOf(name)] = uses.GetValueOrDefault(KeyOf(name)) + 1;
            return use == 1 ? name : Unused(Invariant($"{name} ({use})"));
        }
    }

    /// <summary>An apostrophe keeps a name from being taken for a formula, a comment or a missing value.</summary>
    public static string Guard(string name) => NeedsGuard().IsMatch(name) ? "'" + name : name;

    public static string Unguard(string cell) => cell.StartsWith('\'') && NeedsGuard().IsMatch(cell) ? cell[1..] : cell;

    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]+")]
    private static partial Regex Spaces();

    [GeneratedRegex("^X(?=[0-9])")]
    private static partial Regex LeadingX();

    [GeneratedRegex(@"^'*([-=+@#%`]|(NA|N/A|NaN|NULL)\z)", RegexOptions.IgnoreCase)]
    private static partial Regex NeedsGuard();
}

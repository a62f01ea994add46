using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Import;

/// <summary>The value of a cell if the decimal mark is a point, and if it is a comma. NaN if it cannot be so read.</summary>
internal readonly partial record struct NumberText(double WithPoint, double WithComma)
{
    public static readonly NumberText None = new(double.NaN, double.NaN);

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    /// <summary>Whether the two decimal marks give different numbers, as they do for 1.234 and 1,234.</summary>
    public bool IsAmbiguous => !double.IsNaN(WithPoint + WithComma) && WithPoint != WithComma;

    /// <summary>The value with the given decimal mark, or else with the other.</summary>
    public double With(char? mark) =>
        double.IsNaN(WithPoint) || (mark == ',' && !double.IsNaN(WithComma)) ? WithComma : WithPoint;

    public static NumberText Read(ReadOnlySpan<char> cell)
    {
        if (cell.Length is 0 or > 400 || char.IsAsciiLetter(cell[0]))
        {
            return None;
        }

        if (cell.Length < 16 && long.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out long whole))
        {
            return new NumberText(whole, whole);
        }

        Span<char> plain = stackalloc char[cell.Length];
        for (int i = 0; i < cell.Length; i++)
        {
            plain[i] = cell[i] switch
            {
                >= '！' and <= '～' => (char)(cell[i] - '！' + '!'),
                '−' or '–' => '-',
                '\u00A0' or '\u202F' or '\u2009' or '\'' or '’' => ' ',
                'D' or 'd' => 'e',
                var other => other,
            };
        }

        double withPoint = Parse(plain);
        foreach (ref char character in plain)
        {
            character = character switch
            {
                '.' => ',',
                ',' => '.',
                _ => character,
            };
        }

        return new NumberText(withPoint, Parse(plain));
    }

    /// <summary>The cell that reads back as this number. A further zero keeps 1.234 from being taken for 1234.</summary>
    public static string Write(double number)
    {
        string text = Invariant($"{number}");
        return Read(text).IsAmbiguous ? text + "0" : text;
    }

    /// <summary>Whether a cell says that there is no value, as an empty one, NA and a spreadsheet's error do.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) => Missing().IsMatch(cell);

    private static double Parse(ReadOnlySpan<char> text)
    {
        if (!WellFormed().IsMatch(text))
        {
            return double.NaN;
        }

        double value = double.Parse(
            text.Contains(' ') ? text.ToString().Replace(" ", "", StringComparison.Ordinal) : text,
            NumberStyles.Float | NumberStyles.AllowThousands,
            CultureInfo.InvariantCulture
        );
        return double.IsFinite(value) ? value : double.NaN;
    }

    [GeneratedRegex(@"^[+-]?(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}((,[0-9]{3})+|( [0-9]{3})+))(\.[0-9]*)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex WellFormed();

    [GeneratedRegex(
        @"^(|[-–—.?*]+|n[./]?[ad]\.?|<na>|nan|null|none|missing|unknown|[+-]?inf(inity)?|#[a-z/0]+[!?]?)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Missing();
}

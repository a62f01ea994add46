using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Numbers as programs pass them, and as people type them: 33554432, 2^25, 1e6 or 1_000_000, in any locale.</summary>
internal static partial class Numbers
{
    public static ulong Count(Setting setting, ulong least, ulong most)
    {
        if (setting.Value is double and >= 1L << Limits.ExactBits and < double.PositiveInfinity && most >> Limits.ExactBits > 0)
        {
            throw setting.Error($"{setting.Key} = {setting.Text} may have lost digits; give it as an integer or as text");
        }

        if (setting.Value is string text && ThousandsOrDecimal().IsMatch(text))
        {
            throw setting.Error(
                $"{setting.Key} = {setting.Text} is ambiguous; write a count without a point or commas, such as 1000 or 1_000"
            );
        }

        return Whole(setting.Value) is { } value && value >= least && value <= most
            ? (ulong)value
            : throw setting.MustBe(Invariant($"a whole number from {least} to {Show(most)}"));
    }

    /// <summary>Gives null for a value that is no whole number.</summary>
    public static BigInteger? Whole(object value) =>
        value switch
        {
            int or long => Convert.ToInt64(value, null),
            ulong large => large,
            double real when double.IsInteger(real) => (BigInteger)real,
            string text => ParseWhole(Plain(text)),
            _ => null,
        };

    /// <summary>Any real number or infinity; NaN for a value that is neither, which fails every check of range.</summary>
    public static double Real(object value)
    {
        // Adding zero turns -0 into 0.
        double real = value is int or long or ulong or double ? Convert.ToDouble(value, null) : ParseReal(Plain($"{value}"));
        return real + 0.0;
    }

    private static double ParseReal(string text)
    {
        if (text.TrimStart('+').ToUpperInvariant() is "INF" or "INFINITY" or "INFINITE")
        {
            return double.PositiveInfinity;
        }

        // The platform's Math.Pow could differ between machines in the last bit.
        if (Power().Match(text) is { Success: true } power)
        {
            double size = (double)PowerOf(power);
            return power.Groups["minus"].Success ? 1 / size : size;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;
    }

    public static double Real(Setting setting, double least, double most)
    {
        double value = Real(setting.Value);
        if (value >= least && value <= most)
        {
            return value;
        }

        string upTo = double.IsFinite(most) ? $"a number up to {Show(most)}" : "a number";
        throw setting.MustBe(least > double.MinValue ? $"a number from {Show(least)} to {Show(most)}" : upTo);
    }

    /// <summary>The shortest text that reads back as the same number, in TOML too.</summary>
    public static string Show(double value)
    {
        if (double.IsPositiveInfinity(value))
        {
            return "inf";
        }

        string? round = value >= 1e9 ? value.ToString("0e0", CultureInfo.InvariantCulture) : null;
        return round is not null && Real(round) == value
            ? round
            : value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
    }

    private static string Show(ulong value) =>
        value is >= 1_000_000_000 and < 1L << 53 ? Show((double)value) : value.ToString(CultureInfo.InvariantCulture);

    private static string Plain(string text) => DigitSeparator().Replace(text.Trim(), "");

    private static BigInteger? ParseWhole(string text)
    {
        if (Power().Match(text) is { Success: true } power)
        {
            return power.Groups["minus"].Success ? null : PowerOf(power);
        }

        // A decimal holds every 64-bit integer exactly, but rounds the tiniest numbers to zero.
        return
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && decimal.IsInteger(value)
            && (value != 0 || Real(text) == 0)
            ? (BigInteger)value
            : null;
    }

    private static BigInteger PowerOf(Match power) =>
        BigInteger.Pow(
            int.Parse(power.Groups["base"].ValueSpan, CultureInfo.InvariantCulture),
            int.Parse(power.Groups["exponent"].ValueSpan, CultureInfo.InvariantCulture)
        );

    [GeneratedRegex(@"^(?<base>[0-9]{1,9})\^(?<minus>-)?(?<exponent>[0-9]{1,3})$")]
    private static partial Regex Power();

    [GeneratedRegex("^[1-9][0-9]{0,2}([.,][0-9]{3})+$")]
    private static partial Regex ThousandsOrDecimal();

    [GeneratedRegex("(?<=[0-9])_(?=[0-9])")]
    private static partial Regex DigitSeparator();
}

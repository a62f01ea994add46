using System.Diagnostics.CodeAnalysis;
using Coevo.Analysis;
using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// The value of a setting of a request. Assign a number, or text as the commands take it, such as "2^20" or "10..1e6". The call
/// checks it, and says what would be right.
/// </summary>
public sealed record SettingValue
{
    private readonly string text;

    private SettingValue(string text) => this.text = text;

    /// <summary>Takes text.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator SettingValue?(string? text) => text is null ? null : new(text);

    /// <summary>Takes a whole number.</summary>
    public static implicit operator SettingValue(long number) => new(Invariant($"{number}"));

    /// <summary>Takes a real number.</summary>
    public static implicit operator SettingValue(double number) => new(Numbers.Show(number));

    /// <summary>The value as text.</summary>
    public override string ToString() => text;

    /// <param name="name">The name of the setting, with which an error begins.</param>
    /// <param name="meaning">What an error calls the value, or the key of a spec that it stands for.</param>
    internal Setting AsSetting(string name, string meaning) => new(meaning, text, Wording.Setting(name));

    internal long AsCount(string name, string meaning, long least, long most) =>
        (long)Numbers.Count(AsSetting(name, meaning), (ulong)least, (ulong)most);

    internal double AsReal(string name, string meaning, double least, double most) =>
        Numbers.Real(AsSetting(name, meaning), least, most);

    internal long AsSeed() => AsCount("seed", "the seed", 0, long.MaxValue);

    /// <summary>Reads FROM..TO, of which either end may be left open.</summary>
    internal Interval AsRange(string name)
    {
        if (text.Split("..") is [string first, string last])
        {
            double from = first == "" ? 0 : Numbers.Real(first);
            double to = last == "" ? double.PositiveInfinity : Numbers.Real(last);
            if (from >= 0 && from < to)
            {
                return new Interval(from, to);
            }
        }

        throw AsSetting(name, "the range").MustBe("FROM..TO with the lower end first, such as 10..1e6");
    }
}

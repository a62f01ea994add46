using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Coevo.Analysis;

namespace Coevo.Runs;

/// <summary>
/// The value of a setting of a request. Assign a number, or text as the commands take it, such as "2^20" or "10..1e6". The call
/// checks it, and says what would be right.
/// </summary>
public sealed record SettingValue
{
    internal SettingValue(Setting setting) => Setting = setting;

    /// <summary>Once its request is checked, this has the name of the option, and a value of the declared kind.</summary>
    internal Setting Setting { get; }

    internal long Whole => (long)Setting.Value;

    internal double Real => (double)Setting.Value;

    internal Interval Range => (Interval)Setting.Value;

    /// <summary>Takes text.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator SettingValue?(string? text) => text is null ? null : Of(text);

    /// <summary>Takes a whole number.</summary>
    public static implicit operator SettingValue(long number) => Of(number);

    /// <summary>Takes a real number.</summary>
    public static implicit operator SettingValue(double number) => Of(number);

    /// <summary>The value as text.</summary>
    public override string ToString() => Setting.Text;

    internal static SettingValue Of(object value) => new(new Setting("", value, ""));
}

/// <summary>The values of a setting that can be repeated, such as ["resource=500", "fecundity=3"].</summary>
[CollectionBuilder(typeof(SettingList), nameof(Create))]
public sealed class SettingList : IReadOnlyList<string>
{
    internal SettingList(IEnumerable<object> items) => Items = [.. items];

    /// <inheritdoc/>
    public int Count => Items.Length;

    /// <summary>Once its request is checked, these are of the declared kind.</summary>
    internal object[] Items { get; }

    internal Setting[] Settings => [.. Items.Cast<Setting>()];

    /// <inheritdoc/>
    public string this[int index] => $"{Items[index]}";

    /// <summary>Takes an array.</summary>
    public static implicit operator SettingList(string[] texts) => new(texts);

    /// <summary>Takes a list.</summary>
    public static implicit operator SettingList(List<string> texts) => new(texts);

    /// <summary>Takes what stands between square brackets.</summary>
    public static SettingList Create(ReadOnlySpan<string> texts) => texts.ToArray();

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => Items.Select(item => $"{item}").GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

namespace Coevo.Runs;

/// <summary>A key of a spec, with the reader that checks its value.</summary>
internal abstract class SpecKey(string name, string meaning)
{
    public string Name => name;

    public string Meaning => meaning;

    /// <summary>A long, a double, a string or a grid.</summary>
    public abstract object Read(Setting setting);
}

internal sealed class SpecKey<T>(string name, string meaning, Func<Setting, T> read) : SpecKey(name, meaning)
    where T : notnull
{
    public override object Read(Setting setting) => read(setting);
}

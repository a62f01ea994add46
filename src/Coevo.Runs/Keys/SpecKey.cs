namespace Coevo.Runs;

/// <summary>What a key governs, which decides where a spec lists it, and whether events, forks and scans may change it.</summary>
internal enum KeyRole
{
    Length,
    Seeds,
    LifeCycle,

    /// <summary>It enters the probabilities of a built-in model, and so a user's own model replaces it.</summary>
    Probabilities,

    /// <summary>It shapes the landscape, and so a user's own matrix replaces it.</summary>
    Pool,

    /// <summary>It chooses the founders, and so [[species]] blocks replace it.</summary>
    Start,

    /// <summary>It gives an environment variable of equations its starting value.</summary>
    Environment,
    Space,
    Drivers,
    Experiments,

    /// <summary>It never changes a trajectory.</summary>
    Recording,
}

/// <summary>A key of a spec, with the reader that checks its value.</summary>
internal abstract class SpecKey(KeyRole role, string name, string meaning)
{
    public KeyRole Role => role;

    /// <summary>The name in small letters, as keys are compared.</summary>
    public string Name { get; } = name.ToLowerInvariant();

    /// <summary>The name as specs and tables show it. Only the keys of equations can have capitals.</summary>
    public string Spelling => name;

    public string Meaning => meaning;

    /// <summary>The default of every model that does not give its own. Without one, only such models have the key.</summary>
    public object? Usual { get; init; }

    /// <summary>Every model takes a key that has an example, and none has a default for it.</summary>
    public object? Example { get; init; }

    /// <summary>The lowest value and the highest, if the value is a number.</summary>
    public (double Least, double Most)? Range { get; init; }

    /// <summary>The values that its model calls sensible, over which its slider runs. Others are still taken.</summary>
    public (double Least, double Most)? SensibleRange { get; init; }

    /// <summary>All that the value can be, if it is a word.</summary>
    public string[]? Choices { get; init; }

    /// <summary>A long, a double, a bool, a string, a grid or a table.</summary>
    public abstract object Read(Setting setting);

    /// <summary>The value for a number of a table, or between two of them. A count takes the nearest whole number.</summary>
    public object ValueNear(double number) => this is SpecKey<long> ? (object)(long)Math.Round(number) : number;

    /// <summary>A parameter of a user's model.</summary>
    public static SpecKey<double> Parameter(
        string name,
        double least,
        double most,
        string meaning,
        (double Least, double Most)? sensible = null
    ) =>
        new(KeyRole.Probabilities, name, meaning, setting => Numbers.Real(setting, least, most))
        {
            Range = (least, most),
            SensibleRange = sensible,
        };

    /// <summary>The starting value of an environment variable.</summary>
    public static SpecKey<double> Variable(string name) =>
        new(KeyRole.Environment, name, "the value in generation 0", setting => Numbers.Real(setting, -1e300, 1e300));
}

internal sealed class SpecKey<T>(KeyRole role, string name, string meaning, Func<Setting, T> read) : SpecKey(role, name, meaning)
    where T : notnull
{
    public override object Read(Setting setting) => read(setting);

    public T ValueIn(IReadOnlyDictionary<SpecKey, object> values) => (T)(values.GetValueOrDefault(this) ?? Usual)!;
}

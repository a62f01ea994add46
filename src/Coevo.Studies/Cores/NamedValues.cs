namespace Coevo.Studies;

/// <summary>Makes the lists of named values that results are full of. They keep their order.</summary>
internal static class NamedValues
{
    public static OrderedDictionary<string, T> ToNamed<T>(this IEnumerable<string> names, Func<string, T> value) =>
        new(names.Select(name => KeyValuePair.Create(name, value(name))));

    public static OrderedDictionary<string, T> ToNamed<T>(this IEnumerable<(string Name, T Value)> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));

    public static OrderedDictionary<string, TResult> Map<T, TResult>(
        this IEnumerable<KeyValuePair<string, T>> pairs,
        Func<T, TResult> convert
    ) => new(pairs.Select(pair => KeyValuePair.Create(pair.Key, convert(pair.Value))));
}

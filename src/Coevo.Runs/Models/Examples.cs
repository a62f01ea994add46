namespace Coevo.Runs;

/// <summary>The specs that come with Coevo, by their names. Each defines a model by equations.</summary>
internal static class Examples
{
    /// <summary>The example that restates a built-in model has its name with this ending.</summary>
    public const string AsEquations = "-equations";

    public static string[] Names { get; } =
    [
        .. typeof(Examples)
            .Assembly.GetManifestResourceNames()
            .OrderBy(name => name.EndsWith(AsEquations, StringComparison.Ordinal))
            .ThenBy(name => name, StringComparer.Ordinal),
    ];

    /// <summary>Its text, with its comments; null if there is none of that name.</summary>
    public static string? Find(string name)
    {
        using Stream? stream = Names.FirstOrDefault(known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            is { } found
            ? typeof(Examples).Assembly.GetManifestResourceStream(found)
            : null;
        return stream is null ? null : new StreamReader(stream).ReadToEnd().ReplaceLineEndings("\n");
    }
}

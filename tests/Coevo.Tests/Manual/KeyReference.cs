namespace Coevo.Tests.Manual;

/// <summary>Lists every key of a spec with its meaning, its values and its default in each model.</summary>
internal static class KeyReference
{
    public static string Generate()
    {
        var page = new ReferencePage("Keys");
        page.Paragraph(
            "These are the keys of a [spec](runs.md#specs) that hold one value. You can give each with `--set KEY=VALUE`, or as "
                + "a keyword in Python and R. The [glossary](../glossary.md#symbols) explains their symbols."
        );
        foreach ((string heading, SpecKey[] keys) in SpecKeys.Sections)
        {
            page.Heading(2, heading);
            page.Table(["Key", "Meaning", "Values"], keys.Select(RowOf));
        }

        page.Heading(2, "Defaults");
        page.Paragraph(
            "A dash marks a key that the model does not use. "
                + "[The models](../how-it-works/models.md#where-the-defaults-come-from) "
                + "says where these values come from."
        );
        page.Table(
            ["Key", .. ModelCatalog.BuiltIn.Select(model => $"`{model.Name}`")],
            SpecKeys
                .All.Where(key => ModelCatalog.BuiltIn.Any(model => model.Defaults.ContainsKey(key)))
                .Select(key => (string[])[$"`{key.Name}`", .. ModelCatalog.BuiltIn.Select(model => DefaultOf(key, model))])
        );
        return page.ToString();
    }

    private static string[] RowOf(SpecKey key) => [$"`{key.Name}`", key.Meaning, ValuesOf(key)];

    private static string ValuesOf(SpecKey key) =>
        key switch
        {
            { Range: (double least, >= long.MaxValue and < double.PositiveInfinity) } => $"{Numbers.Show(least)} to 2^63 − 1",
            { Range: (double least, double most) } => $"{Numbers.Show(least)} to {Numbers.Show(most)}",
            { Choices: { } choices } => string.Join(", ", choices.Select(choice => $"`{choice}`")),
            { Usual: bool } => "`true`, `false`",
            _ => $"such as `{TomlText.Unquoted(key.Example)}`; none by default",
        };

    private static string DefaultOf(SpecKey key, ModelDefinition model) =>
        model.Defaults.TryGetValue(key, out object value) ? TomlText.Unquoted(value) : "–";
}

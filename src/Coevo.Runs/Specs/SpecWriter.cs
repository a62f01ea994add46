using System.Text.Json.Nodes;

namespace Coevo.Runs;

/// <summary>Writes specs as commented TOML, and their parameters as JSON.</summary>
internal static class SpecWriter
{
    /// <summary>A page leaves out the rows of a table with more characters than this.</summary>
    public const int LongestShownTable = 4000;

    private const int CommentColumn = 34;

    /// <summary>What is optional stands in comments.</summary>
    public static string Defaults(ModelDefinition model) =>
        Write(model with { Description = null }, model.Defaults, [], null, WhatIfBlocks.None, new(0), withExamples: true)
        + """

            # An event sets a key, culls a share, or introduces individuals of a genome. With until, it is a ramp or repeats.
            # [[event]]
            # at = 5000
            # cull = 0.5

            """;

    public static string Write(
        ModelDefinition model,
        IReadOnlyDictionary<SpecKey, object> values,
        NamedSpecies[] species,
        double[][]? matrix,
        WhatIfBlocks whatIf,
        GenomeLayout layout,
        bool withExamples = false,
        int longestTable = int.MaxValue
    )
    {
        List<string> lines =
        [
            $"# {model.Summary} ({model.Source}).",
            $"model = {TomlText.Value(model.Equations is null ? model.Name : EquationDraft.Equations)}",
        ];
        lines.AddRange(model.Equations?.Header ?? []);

        foreach ((string heading, SpecKey[] keys) in SpecKeys.Sections.Prepend(("The model", model.KeysAtTop(values))))
        {
            if (keys.Any(key => values.ContainsKey(key) || (withExamples && key.Example is not null)))
            {
                lines.AddRange(["", $"# {heading}", .. keys.Select(key => LineOf(key, values, withExamples)).OfType<string>()]);
            }
        }

        if (matrix is not null)
        {
            lines.AddRange(["", "# Row I, column J: the effect of J on I", "matrix = ["]);
            lines.AddRange([.. matrix.Select(row => $"  [{string.Join(", ", row.Select(Numbers.Show))}],"), "]"]);
        }

        lines.AddRange(model.Equations?.Sections(values) ?? []);
        foreach (SettingGroup block in species.Select(one => SpeciesChecker.BlockOf(one, matrix is not null, layout)))
        {
            // A genome is written as text, because the integers of TOML end at 63 bits.
            string Line(Setting one) => $"{TomlText.Key(one.Key)} = {TomlText.Value(one.Value is ulong ? one.Text : one.Value)}";
            lines.AddRange(["", $"[[{SpecKeys.Species}]]", .. block.Settings.Select(Line)]);
        }

        lines.AddRange(
            Blocks(
                whatIf.EventBlocks(matrix is not null, species, layout, Geography.Of(values)?.Names),
                whatIf.PatchBlocks,
                whatIf.Parent?.Block
            )
        );
        lines.AddRange(model.Description?.Lines ?? []);
        lines.AddRange(SpecKeys.Tables.SelectMany(key => SectionOf(key.Name, values.GetValueOrDefault(key), longestTable)));
        return string.Join('\n', lines) + '\n';
    }

    /// <summary>What a user gave, without the defaults. Its keys have been checked.</summary>
    public static string Write(SpecDraft draft, int longestTable = int.MaxValue)
    {
        static string List(IEnumerable<Setting> values) => $"[{string.Join(", ", values.Select(Typed))}]";
        string[] lines =
        [
            .. draft
                .Settings.Where(setting => setting.Value is not SpecTable)
                .OrderBy(setting => setting.Key != SpecKeys.Model)
                .Select(Line),
            .. draft.Equations?.Header ?? [],
            .. draft.Matrix is { } matrix
                ? (string[])["matrix = [", .. matrix.Rows.Select(row => $"  {List(row.Settings)},"), "]"]
                : [],
            .. draft.Equations?.Sections(draft.Equations.Definition.Defaults) ?? [],
            .. draft.Sweeps.Count > 0 ? (string[])["", "[sweep]"] : [],
            .. draft.Sweeps.Select(sweep => $"{TomlText.Key(sweep.Key)} = {List(sweep.Values)}"),
            .. draft.Species.SelectMany(block => Block($"[[{SpecKeys.Species}]]", block)),
            .. Blocks(draft.Events, draft.Patches, draft.Parent),
            .. draft.Descriptions.SelectMany(description => description.Lines),
            .. draft.Settings.SelectMany(setting => SectionOf(setting.Key, setting.Value, longestTable)),
        ];
        return string.Join('\n', lines) + '\n';
    }

    /// <summary>Every key but the seeds. JSON has no infinity, so that is null.</summary>
    public static JsonObject Parameters(IReadOnlyDictionary<SpecKey, object> values)
    {
        var parameters = new JsonObject();
        foreach (SpecKey key in KeysOf(values).Except([SpecKeys.Seed, SpecKeys.LandscapeSeed]))
        {
            parameters[key.Spelling] = JsonOf(values[key]);
        }

        return parameters;
    }

    public static JsonNode? JsonOf(object? value) =>
        value switch
        {
            long count => count,
            bool truth => truth,
            string choice => choice,
            Grid grid => new JsonArray(grid.Width, grid.Height),
            SpecTable table => table.ToString(),
            double real when double.IsFinite(real) => real,
            _ => null,
        };

    /// <summary>Gives the keys in the order of a spec, and then those of a user's model.</summary>
    public static IEnumerable<SpecKey> KeysOf(IReadOnlyDictionary<SpecKey, object> values) =>
        SpecKeys.All.Where(values.ContainsKey).Union(values.Keys);

    /// <summary>A key without a value stands in a comment if it has an example to show, and is otherwise left out.</summary>
    private static string? LineOf(SpecKey key, IReadOnlyDictionary<SpecKey, object> values, bool withExamples)
    {
        string Commented(string assignment) => $"{assignment,-CommentColumn} # {key.Meaning}";
        if (values.TryGetValue(key, out object? value))
        {
            if (value is SpecTable table)
            {
                return $"# {key.Name}: {table.Summary}, in the section [{key.Name}]";
            }

            // Only a list of defaults has the epistasis without the landscape that uses it.
            bool isIdle = key == SpecKeys.Epistasis && values[SpecKeys.Landscape] is not "correlated";
            return Commented($"{(isIdle ? "# " : "")}{key.Name} = {TomlText.Value(value)}");
        }

        object? example = withExamples ? key.Example : null;
        example = key.Role == KeyRole.Seeds ? 1 : example;
        return example is null ? null : Commented($"# {key.Name} = {TomlText.Value(example)}");
    }

    /// <summary>A value that is no table has no section.</summary>
    private static string[] SectionOf(string key, object? value, int longest) =>
        value is not SpecTable table ? []
        : table.Text.Length > longest
            ? ["", $"[{key}]", $"# The {table.Summary} are left out here. The file {SpecDraft.StoredFile} has them."]
        : ["", $"[{key}]", $"{SpecTable.TextKey} = {TomlText.Lines(table.Text)}"];

    private static string Typed(Setting setting) =>
        setting is { Key: "name" } or { Key: SpecKeys.Patch, Value: string }
            ? TomlText.Quoted(setting.Text)
            : TomlText.NumberOrQuoted(setting.Text);

    private static string Line(Setting setting) =>
        $"{TomlText.Key(setting.Key)} = {(setting.Text.EndsWith('\n') ? TomlText.Lines(setting.Text) : Typed(setting))}";

    private static string[] Block(string heading, SettingGroup block) => ["", heading, .. block.Settings.Select(Line)];

    private static string[] Blocks(IEnumerable<SettingGroup> events, IEnumerable<SettingGroup> patches, SettingGroup? parent) =>
        [
            .. events.SelectMany(block => Block($"[[{SpecKeys.Event}]]", block)),
            .. parent is null ? [] : Block($"[{SpecKeys.Parent}]", parent),
            .. patches.SelectMany(block => Block($"[[{SpecKeys.Patch}]]", block)),
        ];
}

namespace Coevo.Runs;

/// <summary>A key with its value as typed, and the place to name in an error: a line of a file, or an option.</summary>
internal sealed record Setting(string Key, string Text, string Place)
{
    /// <summary>Reads "KEY=VALUE". Quotes around the value, as a spec file has them, are allowed.</summary>
    public static Setting Parse(string assignment, string place)
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, string text])
        {
            throw BadInputException.At(
                place,
                $"expected KEY=VALUE, such as mutation_rate=0.002, not {Wording.Quote(assignment)}"
            );
        }

        return new Setting(key.ToLowerInvariant(), text is ['"', .., '"'] or ['\'', .., '\''] ? text[1..^1] : text, place);
    }

    public BadInputException Error(string problem) => BadInputException.At(Place, problem);

    public BadInputException MustBe(string expected) => Error($"{Key} must be {expected}, not {Wording.Quote(Text)}");
}

/// <summary>A [[species]] block, or a row of the matrix.</summary>
internal sealed record SettingGroup(IReadOnlyList<Setting> Settings, string Place)
{
    public Setting? this[string key] => Settings.FirstOrDefault(setting => setting.Key == key);
}

internal sealed record MatrixDraft(IReadOnlyList<SettingGroup> Rows, string Place);

/// <summary>A spec as the user gave it: incomplete, and not yet checked.</summary>
internal sealed record SpecDraft(
    string Source,
    IReadOnlyList<Setting> Settings,
    IReadOnlyList<SettingGroup> Species,
    MatrixDraft? Matrix
)
{
    public const int MostMegabytes = 8;

    public Setting? this[string key] => Settings.FirstOrDefault(setting => setting.Key == key);

    /// <summary>The draft of a model's name or a spec file, with options laid over it.</summary>
    public static SpecDraft Load(string modelOrPath, IReadOnlyList<Setting> options)
    {
        if (ModelCatalog.Find(modelOrPath) is null && File.Exists(modelOrPath))
        {
            return SpecReader.Read(TextFile.Read(modelOrPath, MostMegabytes), modelOrPath).With(options);
        }

        if (ModelCatalog.Find(modelOrPath) is null && Directory.Exists(modelOrPath))
        {
            throw BadInputException.At(
                modelOrPath,
                "this is a folder; name a model or a spec file, or use 'coevo resume' to go on with a run"
            );
        }

        if (Path.HasExtension(modelOrPath) || Path.GetFileName(modelOrPath) != modelOrPath)
        {
            throw BadInputException.At(modelOrPath, "there is no such spec file");
        }

        var model = new Setting(SpecKeys.Model, ModelCatalog.Get(modelOrPath, null).Name, "the model's name");
        return new SpecDraft(model.Text, [], [], null).With([model, .. options]);
    }

    public SpecDraft With(IReadOnlyList<Setting> options)
    {
        foreach (Setting option in options)
        {
            Setting first = options.First(other => other.Key == option.Key);
            if (!first.Text.Equals(option.Text, StringComparison.OrdinalIgnoreCase))
            {
                throw option.Error(
                    $"{option.Key} is given twice, as {Wording.Quote(first.Text)} and as {Wording.Quote(option.Text)}; keep one"
                );
            }
        }

        return this with
        {
            Settings = [.. options.Concat(Settings).DistinctBy(setting => setting.Key)],
        };
    }
}

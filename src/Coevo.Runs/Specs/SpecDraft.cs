using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A key with the values that a sweep gives it, each as a setting.</summary>
internal sealed record SweepDraft(string Key, IReadOnlyList<Setting> Values, string Place)
{
    /// <summary>Takes a list, a single value, or text with commas between the values.</summary>
    public static SweepDraft Of(Setting list)
    {
        IEnumerable<object> items = list.Value is string text
            ? text.TrimStart('[').TrimEnd(']').Split(',', StringSplitOptions.TrimEntries).Select(Setting.Unquoted)
            : list.Value as object[] ?? [list.Value];
        Setting[] values = [.. items.Select(item => list with { Value = item })];
        return values.FirstOrDefault(value => value.Text is ['0', >= '0' and <= '9', ..]) is { } group
            ? throw group.Error(
                $"commas divide the values of a sweep, so {Wording.Quote(group.Text)} would be one; write 0.001 or 1_000"
            )
            : new SweepDraft(list.Key, values, list.Place);
    }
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
    /// <summary>The limit of a spec without the text of its tables.</summary>
    public const int MostMegabytes = 8;

    public const int MostMegabytesOfTable = 200;

    /// <summary>A spec of this name is a stored one if the file of a run, an ensemble or a batch lies beside it.</summary>
    public const string StoredFile = "spec.toml";
    public const string RunFile = "run.json";
    public const string EnsembleFile = "ensemble.json";
    public const string BatchFile = "batch.json";

    private const long UsualReplicates = 16;

    public IReadOnlyList<SweepDraft> Sweeps { get; init; } = [];

    /// <summary>What an event sets has keys such as set.resource.</summary>
    public IReadOnlyList<SettingGroup> Events { get; init; } = [];

    public IReadOnlyList<SettingGroup> Patches { get; init; } = [];

    public SettingGroup? Parent { get; init; }

    /// <summary>The seed to take if it sets none. R draws this, so that its own seed governs Coevo too.</summary>
    public long? SpareSeed { get; init; }

    /// <summary>Whether blocks say who starts, so that no founders are drawn.</summary>
    public bool HasStart => Species.Count + Patches.Count > 0;

    /// <summary>The [[user_model]] blocks.</summary>
    public IReadOnlyList<ModelDescription> Descriptions { get; init; } = [];

    /// <summary>The model that it defines by equations, if it does.</summary>
    public EquationDescription? Equations { get; init; }

    /// <summary>The models that it sets or sweeps.</summary>
    public IEnumerable<ModelDefinition> Models =>
        (
            Sweeps.FirstOrDefault(sweep => sweep.Key == SpecKeys.Model)?.Values
            ?? Settings.Where(setting => setting.Key == SpecKeys.Model)
        ).Select(ModelOf);

    /// <summary>Whether it describes an ensemble rather than one run.</summary>
    public bool IsEnsemble => Sweeps.Count > 0 || this[SpecKeys.Replicates] is not null;

    public Setting? this[string key] => Settings.FirstOrDefault(setting => setting.Key == key);

    /// <summary>The name of a model goes before a file of the same name.</summary>
    public static bool IsFile(string source) => ModelCatalog.Find(source) is null && File.Exists(source);

    /// <summary>The draft of a model's name, a spec file or the lines of a spec, with options laid over it.</summary>
    public static SpecDraft Load(string modelOrPath, IReadOnlyList<Setting> options, string? encoding = null)
    {
        if (IsFile(modelOrPath))
        {
            return Read(modelOrPath, encoding).With(options);
        }

        if (IsLines(modelOrPath))
        {
            return Parse(modelOrPath).With(options);
        }

        if (ModelCatalog.Find(modelOrPath) is null && Examples.Find(modelOrPath) is { } example)
        {
            return SpecReader.Read(example, modelOrPath).With(options);
        }

        if (ModelCatalog.Find(modelOrPath) is null && Directory.Exists(modelOrPath))
        {
            throw new BadInputException(
                modelOrPath,
                "this is a folder; name a model or a spec file, or use 'coevo resume' to go on with a run"
            );
        }

        if (Path.HasExtension(modelOrPath) || Path.GetFileName(modelOrPath) != modelOrPath)
        {
            throw new BadInputException(modelOrPath, "there is no such spec file");
        }

        var model = new Setting(SpecKeys.Model, ModelCatalog.Get(modelOrPath, null).Name, "the model's name");
        return new SpecDraft(model.Text, [], [], null).With([model, .. options]);
    }

    /// <summary>A spec can be a single line. A mistyped path may hold an equals sign too, but hardly a quote as well.</summary>
    public static bool IsLines(string source) =>
        (source.Contains('\n') || (source.Contains('=') && source.AsSpan().ContainsAny('"', '\''))) && !Path.Exists(source);

    public static SpecDraft Parse(string toml) => SpecReader.Read(toml.Replace("\r\n", "\n", StringComparison.Ordinal), "spec");

    /// <summary>Whether a folder holds a run, an ensemble or a batch.</summary>
    public static bool IsStoredIn(string folder) =>
        ((string[])[RunFile, EnsembleFile, BatchFile]).Any(file => File.Exists(Path.Combine(folder, file)));

    public static SpecDraft Read(string path, string? encoding = null) =>
        Path.GetFileName(path) == StoredFile && IsStoredIn(Path.GetDirectoryName(path)!)
            ? SpecReader.ReadStored(TextOf(path, encoding), path)
            : SpecReader.Read(TextOf(path, encoding), path, Path.GetDirectoryName(path)!);

    public static string TextOf(string path, string? encoding = null)
    {
        // Only a spec with the text of a table can be larger, and the first such text begins within the limit.
        char[] start = new char[File.Exists(path) && new FileInfo(path).Length > MostMegabytes << 20 ? MostMegabytes << 20 : 0];
        using StreamReader? reader = start is [] ? null : File.OpenText(path);
        bool hasTable = start
            .AsSpan(0, reader?.ReadBlock(start) ?? 0)
            .Contains($"\n{SpecTable.TextKey} = ", StringComparison.Ordinal);
        return TextFile.Read(path, MostMegabytes + (hasTable ? 2 * MostMegabytesOfTable : 0), encoding);
    }

    public ModelDefinition ModelOf(Setting name)
    {
        bool IsCalled(string known) => known.Equals(name.Text.Trim(), StringComparison.OrdinalIgnoreCase);
        if (Equations?.Definition is { } own && (IsCalled(EquationDraft.Equations) || IsCalled(own.Name)))
        {
            return own;
        }

        return Descriptions.FirstOrDefault(one => IsCalled(one.Name)) is { } stored
            ? UserModels.Resolve(stored)
            : ModelCatalog.Get(name.Text, name.Place);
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
            Sweeps = [.. Sweeps.ExceptBy(options.Select(option => option.Key), sweep => sweep.Key)],
        };
    }

    /// <summary>This as an ensemble of these treatments and the control.</summary>
    public SpecDraft BesideControls(IEnumerable<string> treatments, string place)
    {
        string key = SpecKeys.Treatment.Name;
        if (this[key] is not null || Sweeps.Any(sweep => sweep.Key == key))
        {
            throw new BadInputException(place, $"this option chooses the {key}, which is already given; keep one");
        }

        return With([this[SpecKeys.Replicates] ?? new(SpecKeys.Replicates, UsualReplicates, place)]) with
        {
            Sweeps =
            [
                .. Sweeps,
                new(key, [.. treatments.Append(Treatment.Control).Select(one => new Setting(key, one, place))], place),
            ],
        };
    }

    /// <summary>Sweeps given as options replace those of the same keys.</summary>
    public SpecDraft With(IReadOnlyList<SweepDraft> options, IReadOnlyList<Setting> otherOptions)
    {
        List<string> given = [.. otherOptions.Select(option => option.Key)];
        foreach (SweepDraft sweep in options)
        {
            given.Add(
                given.Contains(sweep.Key)
                    ? throw new BadInputException(sweep.Place, $"{Wording.OneLine(sweep.Key, 60)} is given twice; keep one")
                    : sweep.Key
            );
        }

        return this with
        {
            Sweeps = [.. Sweeps.ExceptBy(given, sweep => sweep.Key), .. options],
        };
    }
}

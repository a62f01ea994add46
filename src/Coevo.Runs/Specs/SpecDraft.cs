using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A key with the values that a sweep gives it, each as a setting.</summary>
internal sealed record SweepDraft(string Key, IReadOnlyList<Setting> Values, string Place)
{
    /// <summary>Reads "KEY=V1,V2".</summary>
    public static SweepDraft Parse(string assignment, string place)
    {
        if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, string list])
        {
            throw BadInputException.At(
                place,
                $"expected KEY=V1,V2, such as mutation_rate=0.001,0.002, not {Wording.Quote(assignment)}"
            );
        }

        Setting[] values =
        [
            .. list.TrimStart('[').TrimEnd(']').Split(',').Select(value => Setting.Parse($"{key}={value}", place)),
        ];
        return values.FirstOrDefault(value => value.Text is ['0', >= '0' and <= '9', ..]) is { } group
            ? throw group.Error(
                $"commas divide the values of a sweep, so {Wording.Quote(group.Text)} would be one; write 0.001 or 1_000"
            )
            : new SweepDraft(values[0].Key, values, place);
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
    public const int MostMegabytes = 8;

    /// <summary>A spec of this name is a stored one if the file of a run or of an ensemble lies beside it.</summary>
    public const string StoredFile = "spec.toml";
    public const string RunFile = "run.json";
    public const string EnsembleFile = "ensemble.json";

    private const string UsualReplicates = "16";

    public IReadOnlyList<SweepDraft> Sweeps { get; init; } = [];

    /// <summary>What an event sets has keys such as set.resource.</summary>
    public IReadOnlyList<SettingGroup> Events { get; init; } = [];

    public IReadOnlyList<SettingGroup> Patches { get; init; } = [];

    public SettingGroup? Parent { get; init; }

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

    /// <summary>The draft of a model's name or a spec file, with options laid over it.</summary>
    public static SpecDraft Load(string modelOrPath, IReadOnlyList<Setting> options, string? encoding = null)
    {
        if (ModelCatalog.Find(modelOrPath) is null && File.Exists(modelOrPath))
        {
            return Read(modelOrPath, encoding).With(options);
        }

        if (ModelCatalog.Find(modelOrPath) is null && Examples.Find(modelOrPath) is { } example)
        {
            RefuseIdle(encoding);
            return SpecReader.Read(example, modelOrPath).With(options);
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
        RefuseIdle(encoding);
        return new SpecDraft(model.Text, [], [], null).With([model, .. options]);
    }

    /// <summary>The same, where the source may also be the lines of a spec.</summary>
    public static SpecDraft LoadOrParse(string source, IReadOnlyList<Setting> options, string? encoding)
    {
        // A spec can be a single line. A mistyped path may hold an equals sign too, but hardly a quote as well.
        bool hasPair = source.Contains('=', StringComparison.Ordinal) && source.AsSpan().ContainsAny('"', '\'');
        bool isText = (hasPair || source.Contains('\n', StringComparison.Ordinal)) && !Path.Exists(source);
        RefuseIdle(isText ? encoding : null);
        return isText ? Parse(source).With(options) : Load(source, options, encoding);
    }

    public static void RefuseIdle(string? encoding) => IdleSettings.Refuse("without a spec file", ("encoding", encoding));

    public static SpecDraft Parse(string toml) => SpecReader.Read(toml.Replace("\r\n", "\n", StringComparison.Ordinal), "spec");

    public static SpecDraft Read(string path, string? encoding = null)
    {
        bool IsBeside(string file) => File.Exists(Path.Combine(Path.GetDirectoryName(path)!, file));
        return Path.GetFileName(path) == StoredFile && (IsBeside(RunFile) || IsBeside(EnsembleFile))
            ? SpecReader.ReadStored(TextOf(path, encoding), path)
            : SpecReader.Read(TextOf(path, encoding), path);
    }

    public static string TextOf(string path, string? encoding = null) =>
        BadInputException.WhileImporting(() => TextFile.Read(path, MostMegabytes, encoding));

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
            throw BadInputException.At(place, $"this option chooses the {key}, which is already given; keep one");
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
                    ? throw BadInputException.At(sweep.Place, $"{Wording.OneLine(sweep.Key, 60)} is given twice; keep one")
                    : sweep.Key
            );
        }

        return this with
        {
            Sweeps = [.. Sweeps.ExceptBy(given, sweep => sweep.Key), .. options],
        };
    }
}

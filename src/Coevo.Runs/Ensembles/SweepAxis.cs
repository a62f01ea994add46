using Coevo.Import;

namespace Coevo.Runs;

/// <summary>A swept key and its values, checked and all different.</summary>
internal sealed record SweepAxis(string Key, object[] Values, string Place)
{
    /// <summary>The key as tables show it.</summary>
    public string Label { get; private init; } = Key;

    private bool IsStored { get; init; }

    public static SweepAxis Check(SweepDraft sweep, SpecDraft draft)
    {
        string? problem = sweep switch
        {
            { Values.Count: 0 } => $"the sweep of {Wording.Quote(sweep.Key)} has no values",
            { Key: SpecKeys.Replicates } => "replicates cannot be swept; in a spec it goes above [sweep]",
            _ when sweep.Key == SpecKeys.Seed.Name => "the seed cannot be swept; replicates give runs that differ in it alone",
            _ => null,
        };
        if (problem is not null)
        {
            throw new BadInputException(sweep.Place, problem);
        }

        HashSet<object> met = [];
        object ReadOnce(Setting setting)
        {
            object value = Read(setting, draft);
            return met.Add(value) ? value : throw setting.Error($"{sweep.Key} has the value {TomlText.Unquoted(value)} twice");
        }

        return new SweepAxis(sweep.Key, [.. sweep.Values.Select(ReadOnce)], sweep.Place)
        {
            Label = draft.Equations?.Definition.Parameters.FirstOrDefault(key => key.Name == sweep.Key)?.Spelling ?? sweep.Key,
            IsStored = sweep.Values.All(value => value.IsStored),
        };
    }

    public Setting SettingOf(object value) => new(Key, value, Place) { IsStored = IsStored };

    private static object Read(Setting setting, SpecDraft draft) =>
        setting.Key == SpecKeys.Model
            ? draft.ModelOf(setting).Name
            : SpecChecker.KeyOf(setting, [.. draft.Models.SelectMany(model => model.Parameters)]).Read(setting);
}

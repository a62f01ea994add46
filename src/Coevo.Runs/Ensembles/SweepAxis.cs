using Coevo.Runs.Keys;
using Coevo.Runs.Settings;
using Coevo.Runs.Specs;

namespace Coevo.Runs.Ensembles;

/// <summary>A swept key and its values, checked and all different.</summary>
internal sealed record SweepAxis(string Key, object[] Values, string Place)
{
    public static SweepAxis Check(SweepDraft sweep, SpecDraft draft)
    {
        if (sweep.Values.Count == 0 || sweep.Key is SpecKeys.Replicates || sweep.Key == SpecKeys.Seed.Name)
        {
            throw BadInputException.At(
                sweep.Place,
                sweep.Values.Count == 0 ? $"the sweep of {Wording.Quote(sweep.Key)} has no values"
                    : sweep.Key is SpecKeys.Replicates ? "replicates cannot be swept; in a spec it goes above [sweep]"
                    : "the seed cannot be swept; replicates give runs that differ in it alone"
            );
        }

        HashSet<object> met = [];
        return new SweepAxis(
            sweep.Key,
            [
                .. sweep.Values.Select(setting =>
                    Read(setting, draft) is var value && met.Add(value)
                        ? value
                        : throw setting.Error($"{sweep.Key} has the value {TomlText.Unquoted(value)} twice")
                ),
            ],
            sweep.Place
        );
    }

    public Setting SettingOf(object value) => new(Key, TomlText.Unquoted(value), Place);

    private static object Read(Setting setting, SpecDraft draft) =>
        setting.Key == SpecKeys.Model
            ? draft.ModelOf(setting).Name
            : SpecChecker.KeyOf(setting, [.. draft.Models.SelectMany(model => model.Parameters)]).Read(setting);
}

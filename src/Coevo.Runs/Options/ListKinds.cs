using Coevo.Import;

namespace Coevo.Runs;

// The kinds of option that hold keys with their values. A person types them as text, and a program passes a dictionary.

/// <summary>Each item becomes a <see cref="Setting"/>.</summary>
internal sealed class PairsAttribute(string placeholder = "KEY=VALUE") : OptionAttribute(placeholder)
{
    public override IEnumerable<object> ReadEach(Setting given) =>
        given.Value switch
        {
            Setting known => [known],
            IDictionary<string, object> => given.Entries,
            _ => [Setting.Parse(given.Text, given.Place)],
        };
}

/// <summary>Each item becomes a <see cref="SweepDraft"/>.</summary>
internal sealed class SweepAttribute() : OptionAttribute("KEY=V1,V2,...")
{
    public override IEnumerable<object> ReadEach(Setting given) =>
        given.Value switch
        {
            SweepDraft known => [known],
            IDictionary<string, object> => given.Entries.Select(SweepDraft.Of),
            _ => [SweepDraft.Of(Setting.Parse(given.Text, given.Place, "KEY=V1,V2, such as mutation_rate=0.001,0.002"))],
        };
}

/// <summary>Each item becomes the <see cref="SettingGroup"/> of an event.</summary>
internal sealed class EventsAttribute() : OptionAttribute("KEYS")
{
    public override IEnumerable<object> ReadEach(Setting given) =>
        [
            given.Value switch
            {
                SettingGroup known => known,
                IDictionary<string, object> => SettingGroup.Distinct([.. given.Entries.SelectMany(Dotted)], given.Place),
                _ => SpecReader.ReadEvent(given.Text, $"{given.Place} {Wording.Quote(given.Text)}"),
            },
        ];

    /// <summary>The dictionary of set gives keys such as set.resource.</summary>
    private static IEnumerable<Setting> Dotted(Setting entry) =>
        entry.Entries.Select(inner => inner with { Key = $"{entry.Key}.{inner.Key}" }).DefaultIfEmpty(entry);
}

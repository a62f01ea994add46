using System.Globalization;

namespace Coevo.Runs;

/// <summary>The values of the key treatment. Runs that differ in it alone share their seeds, and so their past.</summary>
internal static class Treatment
{
    public const string Events = "events";
    public const string Control = "control";

    /// <summary>Past the end of any run.</summary>
    public const long Forever = 2 * SpecKeys.MostGenerations;

    private const string UsualReplicates = "16";
    private const string KnockOut = "without-";

    public static string Without(ulong genome) => Invariant($"{KnockOut}{genome}");

    /// <summary>The draft as an ensemble of these treatments and the control.</summary>
    public static SpecDraft BesideControls(SpecDraft draft, IEnumerable<string> treatments, string place)
    {
        string key = SpecKeys.Treatment.Name;
        if (draft[key] is not null || draft.Sweeps.Any(sweep => sweep.Key == key))
        {
            throw BadInputException.At(place, $"this option chooses the {key}, which is already given; keep one");
        }

        return draft.With([draft[SpecKeys.Replicates] ?? new(SpecKeys.Replicates, UsualReplicates, place)]) with
        {
            Sweeps =
            [
                .. draft.Sweeps,
                new(key, [.. treatments.Append(Control).Select(one => new Setting(key, one, place))], place),
            ],
        };
    }

    public static string Read(Setting setting) =>
        setting.Text.Trim().ToLowerInvariant() is var text && text is Events or Control ? text
        : KnockedOutBy(text) is { } genome ? Without(genome)
        : throw setting.MustBe($"{Events}, {Control} or {KnockOut}GENOME");

    public static ulong? KnockedOutBy(string treatment) =>
        treatment.StartsWith(KnockOut, StringComparison.Ordinal)
        && ulong.TryParse(treatment[KnockOut.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out ulong genome)
            ? genome
            : null;

    /// <summary>The events that take place, of those that are <paramref name="written"/>.</summary>
    public static TimedEvent[] EventsOf(string treatment, TimedEvent[] written) =>
        treatment == Control ? []
        : KnockedOutBy(treatment) is { } genome ? [new Cull(0, Forever, 1, genome), .. written]
        : written;
}

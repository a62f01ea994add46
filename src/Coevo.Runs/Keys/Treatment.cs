using System.Globalization;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The values of the key treatment. Runs that differ in it alone share their seeds, and so their past.</summary>
internal static class Treatment
{
    public const string Events = "events";
    public const string Control = "control";

    /// <summary>Past the end of any run.</summary>
    public const long Forever = 2 * SpecKeys.MostGenerations;

    private const string KnockOut = "without-";

    public static string Without(ulong genome) => Invariant($"{KnockOut}{genome}");

    public static string Read(Setting setting)
    {
        string text = setting.Text.Trim().ToLowerInvariant();
        if (text is Events or Control)
        {
            return text;
        }

        return Without(KnockedOutBy(text) ?? throw setting.MustBe($"{Events}, {Control} or {KnockOut}GENOME"));
    }

    public static ulong? KnockedOutBy(string treatment) =>
        treatment.StartsWith(KnockOut, StringComparison.Ordinal)
        && ulong.TryParse(treatment[KnockOut.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out ulong genome)
            ? genome
            : null;

    /// <summary>The events that take place, of those that are <paramref name="written"/>.</summary>
    public static TimedEvent[] EventsOf(string treatment, TimedEvent[] written)
    {
        if (treatment == Control)
        {
            return [];
        }

        return KnockedOutBy(treatment) is { } genome ? [new Cull(0, Forever, 1, genome), .. written] : written;
    }
}

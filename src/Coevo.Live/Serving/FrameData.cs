using Coevo.Analysis;
using Coevo.Reports;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Live;

/// <summary>What a page has been sent so far. One that has just been opened has nothing.</summary>
internal sealed record SentSoFar(long Frame, long HistoryEdition, long Slices, long RecordEdition);

/// <summary>A frame for a page, as live.d.ts describes it, without the parts that the page has already.</summary>
internal static class FrameData
{
    private const int MostListed = 500;

    public static object Describe(Frame frame, SentSoFar sent)
    {
        RunSpec record = frame.Record;
        RunSpec now = record.At(frame.Generation);
        int kept =
            sent.HistoryEdition == frame.History.Edition ? (int)Math.Clamp(sent.Slices, 0, frame.History.Slices.Count) : 0;
        return new
        {
            frame.Number,
            Mode = frame.Mode.ToString().ToLowerInvariant(),
            frame.Speed,
            frame.Pace,
            frame.Window,
            frame.Generation,
            frame.Population,
            frame.Richness,
            frame.Diversity,
            frame.Problem,
            frame.Saving,
            frame.Kept,
            QuakeCount = frame.Quakes.Count,
            frame.IsChanging,
            Quake = frame.Quakes.Latest is { } quake && frame.QuakeSince > sent.Frame ? QuakeData.Describe(quake, record) : null,
            Species = frame.Established.Select(one => new
            {
                Genome = Invariant($"{one.Genome}"),
                Name = record.NameOf(one.Genome),
                one.Population,
            }),
            frame.WebEdition,
            Places = sent.Frame <= 0 && frame.Patches is not null ? MapData.DescribePlaces(record.Geography!) : null,
            Patches = frame.Patches is { } state && frame.PatchesSince > sent.Frame
                ? MapData.DescribeTimes([state], record)
                : null,
            Values = record.SettableKeys.ToDictionary(key => key.Spelling, key => TomlText.Unquoted(now.Values[key])),
            frame.RecordEdition,
            Events = sent.RecordEdition == frame.RecordEdition
                ? null
                : EventSummary.Marks(record, new Interval(0, SpecKeys.MostGenerations)),
            Lines = sent.RecordEdition == frame.RecordEdition ? null : LinesOf(record),
            SetAside = frame.SetAside.Select(journey => new { journey.Generation, Interventions = journey.Interventions.Length }),
            HistoryEdition = frame.History.Edition,
            KeptSlices = kept,
            Slices = frame.History.Slices.GetRange(kept, frame.History.Slices.Count - kept),
        };
    }

    /// <summary>The list of events. An intervention has its place among all of them, by which it can be undone.</summary>
    private static IEnumerable<object> LinesOf(RunSpec record) =>
        record
            .PlannedEvents.Select(one => (Event: one, Place: (int?)null))
            .Concat(record.Interventions.Select((one, place) => (Event: one, Place: (int?)place)))
            .OrderBy(line => line.Event.At)
            .TakeLast(MostListed)
            .Select(line => new { line.Event.At, Label = EventSummary.Action(line.Event, record), line.Place });
}

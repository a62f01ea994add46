using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The choices of a forecast, in generations.</summary>
/// <param name="Lead">The least time between the end of a window and the quake that it is to announce.</param>
/// <param name="Window">The length of a window.</param>
/// <param name="Lasting">The time for which a community must be seen in order to count as lasting.</param>
/// <param name="ControlsPerOctave">Each run gives at most this many controls for each doubling of its age.</param>
internal sealed record ForecastChoices(long Lead, long Window, long Lasting, int ControlsPerOctave);

/// <summary>A window within the lasting community of this number, which a quake follows or which is a control.</summary>
internal sealed record WatchedWindow(int Community, bool PrecedesQuake, PastWindow Past);

/// <summary>The quakes of one run after its warm-up, the window before each, and the controls.</summary>
internal sealed record WatchedRun(IReadOnlyList<Quake> Quakes, WatchedWindow[] Windows)
{
    /// <summary>Windows that overlap more than this would add work, and hardly any knowledge.</summary>
    private const int ControlsPerWindow = 4;

    public static WatchedRun Read(StoredRun run, ForecastChoices choices)
    {
        QuakeHistory history = StoredSpells.QuakesOf(run, choices.Lasting);
        (long End, int Community, bool PrecedesQuake)[] chosen = [.. Choose(history, run.Spec, choices)];
        (long, long)[] ends = [.. chosen.Select(one => (one.End, history.Communities[one.Community].First))];
        return new(
            history.Quakes,
            [
                .. chosen.Zip(ReadWindows(run, ends, choices.Window), (one, window) =>
                    new WatchedWindow(one.Community, one.PrecedesQuake, window)
                ),
            ]
        );
    }

    /// <summary>
    /// Windows end on samples, and lie within one lasting community. Its quake can have begun just after it was last seen. So
    /// the last window that ends a lead before that precedes the quake, and the earlier ones are controls. They are thinned on a
    /// grid that depends neither on the quakes nor on the snapshots.
    /// </summary>
    private static IEnumerable<(long End, int Community, bool PrecedesQuake)> Choose(
        QuakeHistory history,
        RunSpec spec,
        ForecastChoices choices
    )
    {
        long sampleEvery = spec.Get(SpecKeys.SampleEvery);
        long interval = Schedule.NextOnGrid(choices.Window / ControlsPerWindow, 0, sampleEvery);
        bool IsOnGrid(long end)
        {
            long endsInOctave = (1L << AgeWindows.OctaveOf(end)) / 2 / interval;
            long stride = 1 + Math.Max(0, Math.Min(endsInOctave, spec.Generations / interval) - 1) / choices.ControlsPerOctave;
            return (end - spec.Warmup) % (stride * interval) == 0;
        }

        foreach ((int number, LastingCommunity community) in history.Communities.Index())
        {
            long earliest = community.First + choices.Window;
            long latest = Math.Min(community.Last, community.Last + 1 - choices.Lead);
            latest -= (latest - spec.Warmup) % sampleEvery;
            for (long end = Schedule.NextOnGrid(earliest, spec.Warmup, interval); end < latest; end += interval)
            {
                if (IsOnGrid(end))
                {
                    yield return (end, number, false);
                }
            }

            if (number < history.Quakes.Count && earliest <= latest)
            {
                yield return (latest, number, true);
            }
        }
    }

    /// <summary>Each window is given by its end, and by the first generation of its community.</summary>
    private static IEnumerable<PastWindow> ReadWindows(StoredRun run, (long End, long Since)[] windows, long length)
    {
        if (windows.Length == 0)
        {
            return [];
        }

        var series = Table.Join([.. run.PartsOf(SeriesRecorder.Name, "generation", Quantities.Population)]);
        double[] times = series.Numbers("generation");
        double[] populations = series.Numbers(Quantities.Population);
        int FirstAfter(long generation) => ~Array.BinarySearch(times, generation + 0.5);

        // The theory is of one community, and so says nothing of a grid, nor of a snapshot from before this one's time.
        var schedule = new Schedule(run.Spec);
        long? SnapshotOf((long End, long Since) window) =>
            !run.Spec.IsSpatial && schedule.SnapshotUpTo(window.End) is var last && last >= window.Since ? last : null;
        var theory = new CoreStability(run);
        (long, (CoreOutlook, double?)) Assess(CoredSnapshot snapshot)
        {
            run.Stop.ThrowIfCancellationRequested();
            return (snapshot.Generation, (theory.Assess(snapshot), theory.GrowthOfMutants(snapshot)));
        }

        Dictionary<long, (CoreOutlook Core, double? Growth)> outlooks = CoredSnapshot
            .ReadSome(run, new Queue<long>(windows.Select(SnapshotOf).OfType<long>().Distinct()))
            .InOrder(Assess, itemsPerCore: 64)
            .ToDictionary();
        return windows.Select(window =>
        {
            (CoreOutlook core, double? growth) = outlooks.GetValueOrDefault(
                SnapshotOf(window) ?? -1,
                (CoreOutlook.Unknown, null)
            );
            var population = new Fluctuations(populations[FirstAfter(window.End - length)..FirstAfter(window.End)]);
            return new PastWindow(window.End, population, core, growth);
        });
    }
}

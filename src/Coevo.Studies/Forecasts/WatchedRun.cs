using Coevo.Studies.Cores;

namespace Coevo.Studies.Forecasts;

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
    public static WatchedRun Read(StoredRun run, RunSpec spec, ForecastChoices choices)
    {
        var finder = new QuakeFinder(choices.Lasting);
        List<long> generations = [];
        foreach ((long generation, Species[] species) in run.Snapshots.Where(snapshot => snapshot.Generation >= run.Warmup))
        {
            finder.Add(generation, species);
            generations.Add(generation);
        }

        if (run.Manifest.Status == RunStatus.Extinct)
        {
            finder.DieOut(run.Manifest.Generation);
        }

        (long End, int Community, bool PrecedesQuake)[] chosen = [.. Choose(finder, generations, spec, choices)];
        PastWindow[] past = [.. ReadWindows(run, spec, [.. chosen.Select(one => one.End)], choices.Window)];
        return new(
            finder.Quakes,
            [.. chosen.Zip(past, (one, window) => new WatchedWindow(one.Community, one.PrecedesQuake, window))]
        );
    }

    /// <summary>
    /// Windows end on snapshots, and lie within one lasting community. Its quake can have begun just after it was last seen. So
    /// the last window that ends a lead before that precedes the quake, and the earlier ones are controls. They are thinned on a
    /// grid that does not depend on the quakes.
    /// </summary>
    private static IEnumerable<(long End, int Community, bool PrecedesQuake)> Choose(
        QuakeFinder finder,
        List<long> generations,
        RunSpec spec,
        ForecastChoices choices
    )
    {
        long interval = spec.Get(SpecKeys.SnapshotEvery);
        bool IsOnGrid(long end)
        {
            long snapshotsOfOctave = (1L << AgeWindows.OctaveOf(end)) / 2 / interval;
            long stride =
                1 + Math.Max(0, Math.Min(snapshotsOfOctave, spec.Generations / interval) - 1) / choices.ControlsPerOctave;
            return (end - spec.Warmup) % (stride * interval) == 0;
        }

        int FirstFrom(long generation)
        {
            int found = generations.BinarySearch(generation);
            return found < 0 ? ~found : found;
        }

        foreach ((int number, LastingCommunity community) in finder.Communities.Index())
        {
            long latestEnd = Math.Min(community.Last, community.Last + 1 - choices.Lead);
            int last = FirstFrom(latestEnd + 1) - 1;
            bool endsInQuake = number < finder.Quakes.Count;
            for (int i = FirstFrom(community.First + choices.Window); i <= last; i++)
            {
                if (i == last ? endsInQuake : IsOnGrid(generations[i]))
                {
                    yield return (generations[i], number, i == last);
                }
            }
        }
    }

    private static IEnumerable<PastWindow> ReadWindows(StoredRun run, RunSpec spec, long[] ends, long length)
    {
        if (ends.Length == 0)
        {
            return [];
        }

        var series = Table.Join([.. run.PartsOf(SeriesRecorder.Name, "generation", Quantities.Population)]);
        double[] times = series.Numbers("generation");
        double[] populations = series.Numbers(Quantities.Population);
        int FirstAfter(long generation) => ~Array.BinarySearch(times, generation + 0.5);

        // The theory is of one community, and so says nothing of a grid.
        CoreStability? theory = spec.IsSpatial ? null : new CoreStability(run, spec);
        PastWindow Describe(CoredSnapshot snapshot)
        {
            run.Stop.ThrowIfCancellationRequested();
            long end = snapshot.Generation;
            return new PastWindow(
                end,
                new Fluctuations(populations[FirstAfter(end - length)..FirstAfter(end)]),
                theory?.Assess(snapshot) ?? CoreOutlook.Unknown,
                theory?.GrowthOfMutants(snapshot)
            );
        }

        return CoredSnapshot.ReadSome(run, spec, new Queue<long>(ends)).InOrder(Describe, itemsPerCore: 64);
    }
}

namespace Coevo.Runs;

/// <summary>The generations at which a run takes its samples and its snapshots.</summary>
internal sealed class Schedule(RunSpec spec)
{
    private readonly long[] early = EarlySchedule(spec);
    private readonly long warmup = spec.Warmup;
    private readonly long snapshotEvery = spec.Get(SpecKeys.SnapshotEvery);

    public long SampleEvery { get; } = spec.Get(SpecKeys.SampleEvery);

    /// <summary>The first of origin + interval, origin + 2 interval, ... from <paramref name="generation"/> on.</summary>
    public static long NextOnGrid(long generation, long origin, long interval) =>
        origin + Math.Max(1, (generation - origin + interval - 1) / interval) * interval;

    /// <summary>The first generation with a sample, from <paramref name="generation"/> on.</summary>
    public long SampleFrom(long generation) => NextOnGrid(generation, warmup, SampleEvery);

    /// <summary>The first generation with a snapshot, from <paramref name="generation"/> on.</summary>
    public long SnapshotFrom(long generation) =>
        generation > early[^1] ? NextOnGrid(generation, warmup, snapshotEvery) : early.First(one => one >= generation);

    /// <summary>The last generation with a snapshot, up to <paramref name="generation"/>.</summary>
    public long SnapshotUpTo(long generation) =>
        generation >= warmup + snapshotEvery
            ? generation - (generation - warmup) % snapshotEvery
            : early.Last(one => one <= generation);

    /// <summary>The snapshots of a grid can be far apart, so its first interval has eight to the octave too.</summary>
    private static long[] EarlySchedule(RunSpec spec)
    {
        long interval = spec.Get(SpecKeys.SnapshotEvery);
        return
        [
            .. WarmupSchedule(spec.Warmup, interval),
            .. Enumerable
                .Range(1, spec.IsSpatial ? DurationBins.BinOf(interval) - 1 : 0)
                .Select(bin => spec.Warmup + DurationBins.Shortest(bin)),
        ];
    }

    /// <summary>
    /// Eight to the octave, and the warm-up's last generation. A core community is found by looking one interval back,
    /// so each has a companion there, unless an earlier snapshot is as near.
    /// </summary>
    private static long[] WarmupSchedule(long warmup, long interval)
    {
        List<long> schedule = [0];
        for (int bin = 1; schedule[^1] < warmup; bin++)
        {
            long generation = Math.Min(DurationBins.Shortest(bin), warmup);
            if (generation - interval > schedule[^1])
            {
                schedule.Add(generation - interval);
            }

            schedule.Add(generation);
        }

        return [.. schedule];
    }
}

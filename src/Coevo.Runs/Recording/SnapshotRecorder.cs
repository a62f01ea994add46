using System.Runtime.CompilerServices;

namespace Coevo.Runs;

/// <summary>The snapshots table: every species of the community, at chosen generations.</summary>
internal sealed class SnapshotRecorder(RunSpec spec, TableFactory tables)
{
    private readonly TableWriter table = tables.Create(
        "snapshots",
        tables.Generation,
        tables.Genome,
        tables.Name,
        new("population"),
        tables.Producer
    );

    private readonly long[] early = EarlySchedule(spec);
    private readonly long warmup = spec.Warmup;
    private readonly long interval = spec.Get(SpecKeys.SnapshotEvery);

    /// <summary>The first generation with a snapshot, from <paramref name="generation"/> on.</summary>
    public long NextFrom(long generation) =>
        generation > early[^1]
            ? Recorder.NextOnGrid(generation, warmup, interval)
            : early.First(scheduled => scheduled >= generation);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(long generation, Community community)
    {
        for (int i = 0; i < community.Count; i++)
        {
            ulong genome = community.Genomes[i];
            table.Add(generation, genome, genome, (long)community.Populations[i], community.IsProducer(i));
        }
    }

    public void Stage(long generation, Community community, bool withSnapshot) =>
        table.Stage(withSnapshot ? () => Take(generation, community) : null);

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

namespace Coevo.Runs;

/// <summary>A long quiet period and its community.</summary>
/// <param name="Run">The run in which it lies.</param>
/// <param name="Period">When it was.</param>
/// <param name="IsCensored">Whether it reaches an end of the record.</param>
/// <param name="Generation">The snapshot that stands for it; null if none lies inside.</param>
/// <param name="Community">The core of that snapshot.</param>
internal sealed record CatalogueEntry(
    StoredRun Run,
    Period Period,
    bool IsCensored,
    long? Generation,
    CommunityPortrait Community
);

/// <summary>The long quiet periods of a run, as in Table I of Rikvold and Zia (2003).</summary>
internal static class Catalogue
{
    public static CatalogueEntry[] List(RunMeasures run, long shortest)
    {
        IReadOnlyList<Period> periods = run.Series.Periods?.Periods ?? [];
        Period[] chosen = [.. periods.Where(period => period.IsQuiet && period.Duration >= shortest)];
        if (chosen.Length == 0)
        {
            return [];
        }

        long?[] generations = [.. TypicalGenerations(chosen, run)];
        Dictionary<long, IReadOnlyList<Species>> cores = CoredSnapshot
            .ReadSome(run.Run, run.Spec, new Queue<long>(generations.OfType<long>()))
            .ToDictionary(snapshot => snapshot.Generation, snapshot => snapshot.Core ?? []);
        return
        [
            .. chosen
                .Zip(generations)
                .Select(one => new CatalogueEntry(
                    run.Run,
                    one.First,
                    one.First == periods[0] || one.First == periods[^1],
                    one.Second,
                    new CommunityPortrait(
                        run.Spec.At(one.Second ?? one.First.End).CreateMeanField(),
                        one.Second is { } generation ? cores[generation] : []
                    )
                )),
        ];
    }

    /// <summary>With their fixed points found on all cores.</summary>
    public static IEnumerable<CatalogueEntry> Solved(this IEnumerable<CatalogueEntry> entries) =>
        entries.InOrder(
            entry =>
            {
                entry.Community.Solve();
                return entry;
            },
            itemsPerCore: 32
        );

    /// <summary>For each period, the middle one of its longest row of snapshots with the same core.</summary>
    private static IEnumerable<long?> TypicalGenerations(Period[] periods, RunMeasures run)
    {
        (long warmup, long interval) = (run.Run.Warmup, run.Spec.Get(SpecKeys.SnapshotEvery));
        IReadOnlyList<CoreSpell> spells = run.Snapshots.Spells;
        int next = 0;
        foreach (Period period in periods)
        {
            (long Steps, long? Middle) best = (-1, null);
            for (next = Math.Max(0, next - 1); next < spells.Count && spells[next].First <= period.End; next++)
            {
                long first = Recorder.NextOnGrid(Math.Max(spells[next].First, period.Start + 1), warmup, interval),
                    last = Math.Min(spells[next].Last, period.End);
                if (last >= first && (last - first) / interval is var steps && steps >= best.Steps)
                {
                    best = (steps, first + (steps + 1) / 2 * interval);
                }
            }

            yield return best.Middle;
        }
    }
}

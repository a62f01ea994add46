namespace Coevo.Runs;

/// <summary>The genomes that have reached one population.</summary>
/// <param name="Population">One of <see cref="VisitedGenotypes.Levels"/>.</param>
/// <param name="Count">At the end of a run.</param>
/// <param name="AllBy">The generation by which every genome had reached it; null unless that happened in every run.</param>
/// <param name="Growth">Of the first run.</param>
internal sealed record VisitedLevel(long Population, Estimate? Count, Estimate? AllBy, (long Generation, long Count)[] Growth);

/// <summary>The revisits at one cutoff. The counts are sums over the runs.</summary>
internal sealed record RevisitStatistics(
    double Overlap,
    long Communities,
    long Prototypes,
    Estimate? Share,
    Bin[] Ratios,
    Revisits First
);

/// <summary>What comes back in a group of runs: genomes, communities and abundant species. Curves are of the first run.</summary>
internal sealed class GroupHistory
{
    public GroupHistory(RunGroup group, long abundant)
    {
        (StoredRun Run, RunSpec Spec)[] runs = [.. group.Runs.Where(run => run.Run.Generations > 0)];
        StoredRun[] followed = [.. runs.Select(run => run.Run).Where(run => run.Tables.Contains(VisitedRecorder.Name))];
        (Unfollowed, IsExact) = (
            runs.Length - followed.Length,
            group.Spec.Landscape.GenomeLength <= VisitedGenotypes.LongestExact
        );
        if (followed.Length > 0 && group.Spec.Matrix is null)
        {
            Visited = VisitedIn(followed, group.Spec.Landscape.LargestGenome + 1.0);
        }

        if (followed.Length > 0 && group.Spec.Get(SpecKeys.CommunityRows) > 0)
        {
            Task<RevisitStatistics> coarse = Task.Run(() => RevisitsIn(followed, 0));
            RevisitStatistics fine = RevisitsIn(followed, 1);
            Revisits = [coarse.GetAwaiter().GetResult(), fine];
            EndOfList = followed.Min(run => Runs.Revisits.EndOfList(run, group.Spec));
        }

        if (Recurrence.IsRecorded(group.Spec, abundant))
        {
            List<double> ratios = [];
            foreach (
                Recurrence one in runs.InOrder(run => new Recurrence(run.Run, run.Spec, abundant)).Where(one => one.Stays > 0)
            )
            {
                (FirstRecurrence, Stays, Genomes) = (FirstRecurrence ?? one, Stays + one.Stays, Genomes + one.Genomes);
                ratios.Add((double)one.Stays / one.Genomes);
            }

            StaysPerGenome = Estimate.MeanOf(ratios);
        }
    }

    /// <summary>The runs of format 1, which recorded no visits.</summary>
    public int Unfollowed { get; }

    /// <summary>Whether the genomes were counted rather than estimated.</summary>
    public bool IsExact { get; }

    public VisitedLevel[] Visited { get; } = [];

    public RevisitStatistics[] Revisits { get; } = [];

    /// <summary>The earliest generation at which a run's list of communities was full.</summary>
    public long? EndOfList { get; }

    /// <summary>Of abundant species, summed over the runs.</summary>
    public long Stays { get; }

    public long Genomes { get; }

    public Estimate? StaysPerGenome { get; }

    public Recurrence? FirstRecurrence { get; }

    private static VisitedLevel[] VisitedIn(StoredRun[] runs, double pool)
    {
        long[] levels = VisitedGenotypes.Levels.ToArray();
        (long Generation, long Count)[][] CurvesOf(StoredRun run)
        {
            ParquetPart[] parts = [.. run.PartsOf(VisitedRecorder.Name)];
            return Array.ConvertAll(levels, level =>
                parts
                    .SelectMany(part => part.CellsOf(new("generation")).Zip(part.CellsOf(new(VisitedRecorder.ColumnOf(level)))))
                    .ToArray()
            );
        }

        (double Count, double? AllBy)[][] ends =
        [
            .. runs.InOrder(run =>
                Array.ConvertAll(CurvesOf(run), curve =>
                    ((double)curve[^1].Count, curve.Where(row => row.Count == pool).Min(row => (double?)row.Generation))
                )
            ),
        ];
        return
        [
            .. CurvesOf(runs[0])
                .Select(
                    (curve, i) =>
                        new VisitedLevel(
                            levels[i],
                            Estimate.MeanOf([.. ends.Select(run => run[i].Count)]),
                            ends.All(run => run[i].AllBy is not null)
                                ? Estimate.MeanOf([.. ends.Select(run => run[i].AllBy!.Value)])
                                : null,
                            curve
                        )
                ),
        ];
    }

    private static RevisitStatistics RevisitsIn(StoredRun[] runs, int cutoff)
    {
        Revisits? first = null;
        (long communities, long prototypes) = (0, 0);
        List<(Estimate? Share, Histogram Ratios)> each = [];
        foreach (Revisits one in runs.InOrder(run => new Revisits(run, cutoff)))
        {
            (first, communities, prototypes) = (first ?? one, communities + one.Count, prototypes + one.PrototypeCount);
            each.Add((one.Share, runs.Length == 1 ? one.Ratios : one.Ratios.Joined()));
        }

        return new RevisitStatistics(
            CommunityRecorder.Cutoffs[cutoff].Overlap,
            communities,
            prototypes,
            Estimate.OverRuns(each.Select(run => run.Share)),
            [.. Histogram.OverRuns([.. each.Select(run => run.Ratios)]).Densities(bin => (bin + 1.0) / Runs.Revisits.RatioBins)],
            first!
        );
    }
}

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The genomes that have reached one population.</summary>
/// <param name="Population">One of <see cref="VisitedGenotypes.Levels"/>.</param>
/// <param name="Count">Their number at the end of a run.</param>
/// <param name="AllBy">The generation by which every genome had reached it; null unless that happened in every run.</param>
/// <param name="Growth">The rise of the number of the first run.</param>
internal sealed record VisitedLevel(long Population, Estimate? Count, Estimate? AllBy, (long Generation, long Count)[] Growth);

/// <summary>How many different genomes have appeared, and how many have become abundant.</summary>
internal sealed class VisitedGenomes : Measure
{
    public VisitedLevel[] Levels =>
        field ??=
            Followed.Length > 0 && Set.Spec.Landscape.HasGenes ? VisitedIn(Followed, Set.Spec.Landscape.LargestGenome + 1.0) : [];

    /// <summary>Whether the genomes were counted rather than estimated.</summary>
    public bool IsExact => Set.Spec.Landscape.GenomeLength <= VisitedGenotypes.LongestExact;

    private StoredRun[] Followed =>
        [.. Set.WholeRuns.Select(run => run.Run).Where(run => run.Tables.Contains(VisitedRecorder.Name))];

    private static VisitedLevel[] VisitedIn(StoredRun[] runs, double pool)
    {
        long[] levels = VisitedGenotypes.Levels.ToArray();
        (long Generation, long Count)[][] CurvesOf(StoredRun run)
        {
            ParquetPart[] parts = [.. run.PartsOf(VisitedRecorder.Name)];
            return Array.ConvertAll(levels, level =>
                parts
                    .SelectMany(part => part.CellsOf("generation").Zip(part.CellsOf(VisitedRecorder.ColumnOf(level))))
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
}

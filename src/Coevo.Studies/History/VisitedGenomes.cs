using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>How many different genomes have appeared, and how many have become abundant.</summary>
internal sealed class VisitedGenomes : Measure
{
    public VisitedCount[] Levels =>
        field ??=
            Followed.Length > 0 && Set.Spec.Landscape is { HasGenes: true, Layout.HasTraits: false }
                ? VisitedIn(Followed, Set.Spec.Landscape.LargestGenome + 1.0)
                : [];

    private StoredRun[] Followed => [.. Set.WholeRuns.Where(run => run.Tables.Contains(VisitedRecorder.Name))];

    private VisitedCount[] VisitedIn(StoredRun[] runs, double pool)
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
        VisitedCount CountOf((long Generation, long Count)[] curve, int level)
        {
            bool isExact = Set.Spec.Landscape.GenomeLength <= VisitedGenotypes.LongestExact;
            Estimate? allBy = ends.All(run => run[level].AllBy is not null)
                ? Estimate.MeanOf(ends, run => run[level].AllBy)
                : null;
            return new(levels[level], Estimate.MeanOf(ends, run => run[level].Count), isExact, allBy) { Growth = curve };
        }

        return [.. CurvesOf(runs[0]).Select(CountOf)];
    }
}

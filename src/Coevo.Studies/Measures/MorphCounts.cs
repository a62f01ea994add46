using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The number of morphs in each snapshot, in a model with inherited traits.</summary>
internal sealed class MorphCounts : Measure<int?>
{
    /// <summary>The mean over the runs of the number in their last snapshots.</summary>
    public Estimate? AtTheEnd { get; private set; }

    protected override Func<int?> Count(MeasuredRun run)
    {
        int? latest = null;
        if (run.Spec.Inherited is not [])
        {
            RunAverage average = run.Average(Quantities.MorphCount);
            run.OnEverySnapshot(snapshot =>
            {
                latest = snapshot.MorphCount!.Value;
                if (snapshot.Time is not null && run.Stretch.Contains(snapshot.Generation))
                {
                    average.Add(snapshot.Generation, latest);
                }

                if (run.Timeline?.Span.Contains(snapshot.Generation) == true)
                {
                    run.Timeline.Series[Quantities.MorphCount].Add(snapshot.Generation, latest.Value);
                }
            });
        }

        return () => run.LastAlive == run.Stored.Manifest.Generation ? latest : null;
    }

    protected override void Join(int?[] runs) => AtTheEnd = Estimate.MeanOf(runs, count => count);
}

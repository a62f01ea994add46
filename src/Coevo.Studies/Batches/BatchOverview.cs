using Coevo.Analysis;
using Coevo.Runs;
using MathNet.Numerics.Statistics;

namespace Coevo.Studies;

/// <summary>One result of each run of a batch, which is NaN where a run has none.</summary>
internal sealed record BatchOutcome(string Name, double[] Values)
{
    public double[] Known => field ??= [.. Values.Where(double.IsFinite).Order()];

    public Estimate? Mean => Estimate.MeanOf(Known);

    public double Quantile(double share) => SortedArrayStatistics.Quantile(Known, share);
}

/// <summary>The main results of the runs of a batch that have ended. Each column is read when it is needed.</summary>
internal sealed class BatchOverview
{
    public const string DiedOut = "died_out";

    /// <summary>Only the first few of a model's own records are main results.</summary>
    private const int MostRecords = 3;

    private readonly BatchFolder batch;
    private readonly RunRange[] ended;

    public BatchOverview(BatchFolder batch, CallOptions options)
    {
        this.batch = batch;
        State = new BatchResult(batch, options);
        ended = batch.FindEnded();
        string[] names =
        [
            "mean_population",
            "mean_richness",
            "mean_diversity",
            .. new BatchLayout(batch.Plan).OwnMeans.Take(MostRecords),
        ];
        Outcomes =
        [
            .. from name in ended is [] ? [] : names select new BatchOutcome(name, Read(name).Numbers(name)),
            .. State.Extinct > 0
                ? [new BatchOutcome(DiedOut, [.. batch.Tables.Results.Read(ended, BatchLayout.Status).SelectMany(Extinctions)])]
                : Array.Empty<BatchOutcome>(),
        ];
    }

    public BatchResult State { get; }

    public BatchOutcome[] Outcomes { get; }

    /// <summary>What was given for all runs alike.</summary>
    public string SharedSpec => SpecWriter.Write(batch.Plan.Common, SpecWriter.LongestShownTable);

    public IEnumerable<KeyColumn> Keys => ended is [] ? [] : KeyColumn.In(batch.Plan, Read);

    private static IEnumerable<double> Extinctions(Table rows) =>
        ((string[])rows[BatchLayout.Status]).Select(status => status == RunStatus.Extinct.Word() ? 1.0 : 0);

    private Table Read(string column) => Table.Join([.. batch.Tables.Results.Read(ended, column)]);
}

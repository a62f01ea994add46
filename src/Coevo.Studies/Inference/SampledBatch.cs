using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A batch with a sample of the data's size from each run that is large enough.</summary>
internal sealed class SampledBatch
{
    private static readonly string[] Needed = [SpecKeys.Seed.Name, BatchLayout.Status, BatchLayout.Population];

    private readonly long size;

    /// <summary>The runs that had ended when it was read. Others can end while it is in use.</summary>
    private readonly RunRange[] ended;

    /// <summary>The row of each sample among those runs.</summary>
    private readonly List<int> rows = [];

    public SampledBatch(BatchFolder batch, long size, CallOptions options)
    {
        this.size = size;
        Batch = batch;
        ended = batch.FindEnded();
        Runs = ended.Sum(runs => runs.Count);
        List<double> points = new(Runs * SampleSummary.Dimensions);
        List<long> seeds = new(Runs);
        int first = 0;
        foreach (Table results in Read(Needed))
        {
            options.ReportStep(first, Runs, "runs sampled");
            long[] seedOfRow = (long[])results[SpecKeys.Seed.Name];
            foreach ((int row, SampleSummary? sample) in BatchSamples.Summarize(batch, results, size).Index())
            {
                if (sample is not null)
                {
                    points.AddRange(sample.Point);
                    seeds.Add(seedOfRow[row]);
                    rows.Add(first + row);
                }
            }

            first += results.Rows;
            LargestPopulation = Math.Max(LargestPopulation, ((long[])results[BatchLayout.Population]).Max());
        }

        Samples = new SimulatedSamples([.. points], [.. seeds]);
    }

    public BatchFolder Batch { get; }

    /// <summary>The number of the runs that have ended, in whichever way.</summary>
    public int Runs { get; }

    public long LargestPopulation { get; }

    public SimulatedSamples Samples { get; }

    public IEnumerable<(KeyColumn Column, SimulatedKey Key)> Keys =>
        KeyColumn
            .In(Batch.Plan, name => Table.Join([.. Read(name)]))
            .Select(column =>
                (column, new SimulatedKey(column.Values, [.. rows.Select(row => column.Values[row])], column.Words is not null))
            );

    /// <summary>Draws some of the samples again, and gives the counts of each with the commonest first.</summary>
    public long[][] CountsOf(IEnumerable<int> samples)
    {
        HashSet<int> wanted = [.. samples.Select(sample => rows[sample])];
        List<long[]> drawn = [];
        int first = 0;
        foreach (Table results in Read(Needed))
        {
            long[]? Keep(int row, long[] counts) =>
                wanted.Contains(first + row) ? [.. counts.Where(count => count > 0).OrderDescending()] : null;
            bool hasAny = wanted.Any(row => row >= first && row < first + results.Rows);
            drawn.AddRange(hasAny ? BatchSamples.Draw(Batch, results, size, Keep).OfType<long[]>() : []);
            first += results.Rows;
        }

        return [.. drawn];
    }

    private IEnumerable<Table> Read(params string[] columns) => Batch.Tables.Results.Read(ended, columns);
}

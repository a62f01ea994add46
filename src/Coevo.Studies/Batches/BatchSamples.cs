using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Samples from the last generation of each run of a batch. A run's seed chooses its sample.</summary>
internal static class BatchSamples
{
    /// <summary>
    /// Measures the sample of each row of some results. That is null for a run that died out, failed or is too small.
    /// </summary>
    /// <param name="results">Runs that follow each other, with their seeds and their status.</param>
    /// <param name="measure">It gets the row, and the count of each species.</param>
    public static T?[] Draw<T>(BatchFolder batch, Table results, long size, Func<int, long[], T?> measure)
        where T : class
    {
        long[] runs = (long[])results[PartFolder.RunColumn];
        long[] seeds = (long[])results[SpecKeys.Seed.Name];
        string[] states = (string[])results[BatchLayout.Status];
        string complete = RunStatus.Complete.Word();
        var measured = new T?[results.Rows];
        foreach (Table species in batch.Tables.Species.Read([new((int)runs[0], (int)runs[^1])], BatchLayout.Population))
        {
            long[] owners = (long[])species[PartFolder.RunColumn];
            long[] populations = (long[])species[BatchLayout.Population];
            int[] starts =
            [
                .. Enumerable.Range(0, species.Rows).Where(row => row == 0 || owners[row] != owners[row - 1]),
                species.Rows,
            ];
            Parallel.For(0, starts.Length - 1, i =>
            {
                int row = (int)(owners[starts[i]] - runs[0]);
                long[]? counts = Subsample.Draw(populations.AsSpan(starts[i]..starts[i + 1]), size, seeds[row]);
                measured[row] = counts is null || states[row] != complete ? null : measure(row, counts);
            });
        }

        return measured;
    }

    public static SampleSummary?[] Summarize(BatchFolder batch, Table results, long size) =>
        Draw(batch, results, size, (_, counts) => SampleSummary.Of(counts));
}

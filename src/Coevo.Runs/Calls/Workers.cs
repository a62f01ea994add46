using System.Runtime.ExceptionServices;

namespace Coevo.Runs;

internal static class Workers
{
    public const int Most = 4096;

    /// <summary>
    /// The cores to use. The runtime counts only those that the process may have, by its affinity and its cgroup.
    /// </summary>
    public static int CountFor(SettingValue? jobs) => (int)Math.Min(jobs?.Whole ?? Environment.ProcessorCount, Most);

    /// <summary>
    /// Works on all cores, a few items ahead of the caller, and keeps the order. Exceptions arrive as they are.
    /// </summary>
    public static IEnumerable<TResult> InOrder<T, TResult>(this IEnumerable<T> items, Func<T, TResult> work, int itemsPerCore = 4)
    {
        foreach (T[] batch in items.Chunk(itemsPerCore * Environment.ProcessorCount))
        {
            var results = new TResult[batch.Length];
            try
            {
                Parallel.For(0, batch.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
                    results[i] = work(batch[i])
                );
            }
            catch (AggregateException errors)
            {
                ExceptionDispatchInfo.Throw(errors.Flatten().InnerExceptions[0]);
            }

            foreach (TResult result in results)
            {
                yield return result;
            }
        }
    }

    /// <summary>
    /// Starts threads for long work, and calls <paramref name="look"/> ten times a second until all have returned.
    /// An exception anywhere stops the others, and is thrown here.
    /// </summary>
    public static void Run(int count, Action<CancellationToken> work, Action look, CancellationToken stop)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task[] threads =
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                ),
        ];
        Task all = Task.WhenAll(threads);
        try
        {
            do
            {
                look();
            } while (Task.WaitAny([all], 100, CancellationToken.None) < 0);
        }
        finally
        {
            either.Cancel();
            Task.WaitAny([all], CancellationToken.None);
        }

        all.GetAwaiter().GetResult();

        void Work()
        {
            try
            {
                work(either.Token);
            }
            catch
            {
                either.Cancel();
                throw;
            }
        }
    }
}

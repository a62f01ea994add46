namespace Coevo.Runs;

/// <summary>How far some work has come.</summary>
/// <param name="Fraction">Of the whole, from 0 to 1.</param>
/// <param name="Position">The same in words.</param>
/// <param name="Generations">Simulated so far, from any origin.</param>
/// <param name="IsWarmup">Whether nothing is recorded yet.</param>
internal readonly record struct Headway(double Fraction, string Position, long Generations, bool IsWarmup = false);

/// <summary>Threads of their own for long work, while the calling thread looks on.</summary>
internal static class Workers
{
    public const int Most = 4096;

    /// <summary>
    /// Calls <paramref name="look"/> ten times a second until all have returned. An exception anywhere stops the others, and is
    /// thrown here.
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

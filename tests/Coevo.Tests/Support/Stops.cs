namespace Coevo.Tests;

internal static class Stops
{
    /// <summary>With this key a run reports its progress at least every 16 generations, however fast the machine.</summary>
    public const string Often = "checkpoint_seconds = 0.001";

    /// <summary>Starts a run with that key, and interrupts it in this generation or one of the next 15.</summary>
    public static void Interrupt(RunSpec spec, string folder, long generation, int threads = 1)
    {
        using var stop = new CancellationTokenSource();
        StoredRun run = Runner.Start(
            spec,
            folder,
            new CallOptions
            {
                Threads = threads,
                Stop = stop.Token,
                OnProgress = progress => (progress.Generations >= generation ? stop : null)?.Cancel(),
            }
        );
        Assert.Equal(RunStatus.Interrupted, run.Status);
        Assert.InRange(run.Manifest.Generation, generation, generation + 15);
    }
}

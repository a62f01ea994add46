using System.Diagnostics;

namespace Coevo.Runs;

/// <summary>Says when work is to be saved. The first checkpoints come sooner, so that new work can soon be looked at.</summary>
internal sealed class CheckpointClock(RunSpec spec)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly double longestWait = spec.Get(SpecKeys.CheckpointSeconds);
    private double wait = 1;
    private double lastSaved;

    public double SecondsLeft => lastSaved + Math.Min(wait, longestWait) - clock.Elapsed.TotalSeconds;

    public bool IsDue => SecondsLeft <= 0;

    public void NoteSaved()
    {
        lastSaved = clock.Elapsed.TotalSeconds;
        wait = Math.Min(4 * wait, longestWait);
    }
}

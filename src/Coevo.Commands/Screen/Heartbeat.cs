using System.Diagnostics;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>
/// Says that a command is at work whenever nothing else has been shown for a while. The lines grow rarer, so that a log stays
/// short.
/// </summary>
internal sealed class Heartbeat
{
    private const double FirstSeconds = 1.3;
    private const double LongestSilenceSeconds = 400;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double stageBegan;
    private double lastShown;
    private volatile bool hasEnded;

    /// <summary>The last that the command has reported.</summary>
    public WorkProgress? Progress { get; set; }

    /// <summary>Whether a bar is drawn, which a line would tear.</summary>
    public bool IsHushed { get; set; }

    /// <summary>It has a thread of its own, as work on all cores can keep a timer waiting.</summary>
    public void Start(Action<string> notice, Func<bool> isOutputMidway)
    {
        void Beat()
        {
            for (Thread.Sleep(100); !hasEnded; Thread.Sleep(100))
            {
                double now = clock.Elapsed.TotalSeconds;
                double silence = Math.Clamp(1.5 * (lastShown - stageBegan), FirstSeconds, LongestSilenceSeconds);
                if (now - lastShown > silence && !IsHushed && !isOutputMidway())
                {
                    notice($"Working for {now:F0} s{(Progress is { } progress ? $": {progress.Position}" : "")}");
                }
            }
        }

        new Thread(Beat) { IsBackground = true }.Start();
    }

    public void NoteShown() => lastShown = clock.Elapsed.TotalSeconds;

    /// <summary>What follows a long stage, such as the report of a run, soon gets a line of its own.</summary>
    public void BeginStage()
    {
        Progress = null;
        IsHushed = false;
        stageBegan = lastShown = clock.Elapsed.TotalSeconds;
    }

    public void End() => hasEnded = true;
}

using System.Diagnostics;
using Spectre.Console;

namespace Coevo.Cli;

/// <summary>A bar with the rate and the time left, or plain lines where the output is a log.</summary>
internal sealed class ProgressDisplay(Terminal terminal, string folder)
{
    private const double RateSeconds = 10;
    private const double LongestSilenceSeconds = 300;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Queue<(double Seconds, long Generation)> recent = new();
    private double nextLineSeconds;

    public static T During<T>(Terminal terminal, string folder, Func<Action<RunProgress>, T> work)
    {
        var display = new ProgressDisplay(terminal, folder);
        return terminal.IsInteractive && Environment.GetEnvironmentVariable("TERM") != "dumb"
            ? display.WithBar(work)
            : work(display.WriteLine);
    }

    private T WithBar<T>(Func<Action<RunProgress>, T> work)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Interactive = InteractionSupport.Yes,
        };
        return AnsiConsole
            .Create(settings)
            .Progress()
            .AutoRefresh(false)
            .AutoClear(true)
            .Columns(new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn())
            .Start(context =>
            {
                ProgressTask? bar = null;
                return work(progress =>
                {
                    bar ??= context.AddTask("starting", maxValue: progress.End);
                    (bar.Value, bar.Description) = (progress.Generation, Pace(progress));
                    context.Refresh();
                });
            });
    }

    /// <summary>Lines grow rarer as the run grows longer, so that a log stays short.</summary>
    private void WriteLine(RunProgress progress)
    {
        string pace = Pace(progress);
        double seconds = clock.Elapsed.TotalSeconds;
        if (seconds >= nextLineSeconds)
        {
            long percent = 100 * progress.Generation / progress.End;
            terminal.Notice($"{folder}: generation {progress.Generation:N0} of {progress.End:N0} ({percent}%), {pace}");
            nextLineSeconds = seconds + Math.Clamp(seconds, 1, LongestSilenceSeconds);
        }
    }

    /// <summary>The rate follows the richness, so only the last seconds count.</summary>
    private string Pace(RunProgress progress)
    {
        double seconds = clock.Elapsed.TotalSeconds;
        recent.Enqueue((seconds, progress.Generation));
        while (recent.Count > 2 && recent.Peek().Seconds < seconds - RateSeconds)
        {
            recent.Dequeue();
        }

        double rate = (progress.Generation - recent.Peek().Generation) / (seconds - recent.Peek().Seconds);
        return rate > 0
            ? $"{(progress.Generation < progress.Warmup ? "warm-up, " : "")}{Show.Rate(rate)} generations/s, "
                + $"{Show.Duration((progress.End - progress.Generation) / rate)} left"
            : "starting";
    }
}

using System.Diagnostics;
using Coevo.Runs;
using Spectre.Console;

namespace Coevo.Commands;

/// <summary>A bar with the rate and the time left, or plain lines where the output is a log.</summary>
internal sealed class ProgressDisplay(Terminal terminal, string folder)
{
    private const double LongestSilenceSeconds = 300;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly PaceMeter meter = new();
    private double nextLineSeconds;

    public static void During(Terminal terminal, string folder, Action<Action<WorkProgress>> work)
    {
        var display = new ProgressDisplay(terminal, folder);
        if (terminal.IsInteractive && Environment.GetEnvironmentVariable("TERM") != "dumb")
        {
            display.WithBar(work);
        }
        else
        {
            work(display.WriteLine);
        }

        terminal.Heartbeat.BeginStage();
    }

    private void WithBar(Action<Action<WorkProgress>> work)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Interactive = InteractionSupport.Yes,
        };
        terminal.Heartbeat.IsHushed = true;
        AnsiConsole
            .Create(settings)
            .Progress()
            .AutoClear(true)
            .Columns(
                new SpinnerColumn(),
                new ProgressBarColumn { Width = 20 },
                new PercentageColumn(),
                new TaskDescriptionColumn()
            )
            .Start(context =>
            {
                ProgressTask bar = context.AddTask("starting", maxValue: 1);
                work(progress => (bar.Value, bar.Description) = (progress.Fraction, meter.Describe(progress)));
            });
    }

    /// <summary>Lines grow rarer as the run grows longer, so that a log stays short.</summary>
    private void WriteLine(WorkProgress progress)
    {
        string pace = meter.Describe(progress);
        double seconds = clock.Elapsed.TotalSeconds;
        if (seconds >= nextLineSeconds)
        {
            terminal.Notice($"{folder}: {progress.Position} ({Math.Floor(100 * progress.Fraction)}%), {pace}");
            nextLineSeconds = seconds + Math.Clamp(seconds, 1, LongestSilenceSeconds);
        }
    }
}

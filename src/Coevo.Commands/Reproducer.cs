namespace Coevo.Commands;

/// <summary>The stages of a reproduction in the foreground: the runs, the escapes, the verdicts and the pages.</summary>
internal static class Reproducer
{
    private const string Advice = "The same command goes on from the last checkpoints.";

    /// <summary>Returns the exit status.</summary>
    public static int Run(Terminal terminal, Evidence evidence, int jobs, bool report, bool json)
    {
        ReproductionFolder folder = evidence.Folder;
        using FolderLock held = folder.Take(terminal.Notice, default);
        if ((Simulate(terminal, folder, jobs) ?? Escape(terminal, evidence, jobs)) is { } status)
        {
            terminal.Notice($"There are no verdicts yet. {Advice}");
            return status;
        }

        var pages = new PaperPages(evidence, terminal.Notice);
        ClaimOutput.Write(terminal.Output, pages, folder, json);
        terminal.Output.Flush();
        if (report)
        {
            terminal.Notice($"Report: {pages.Write()}");
        }

        return ExitStatus.Done;
    }

    /// <summary>An exit status, unless all runs have ended.</summary>
    private static int? Simulate(Terminal terminal, ReproductionFolder folder, int jobs)
    {
        using var signals = new StopSignals();
        IReadOnlyList<string> problems = ProgressDisplay.During(terminal, folder.Path, progress =>
            SetRunner.Run(folder.Slots, jobs, progress, terminal.Notice, signals.Token)
        );
        RunState[] states = [.. folder.Slots.Select(RunState.Read)];
        string[] faults = [.. problems, .. states.Select(state => state.Damage).OfType<string>()];
        terminal.Problems(faults);
        return signals.Token.IsCancellationRequested ? signals.Status
            : faults.Length > 0 || !states.All(state => state.HasEnded) ? ExitStatus.Failed
            : null;
    }

    /// <summary>An exit status, unless all trials have ended. The analysis of the runs chooses their communities.</summary>
    private static int? Escape(Terminal terminal, Evidence evidence, int jobs)
    {
        if (!evidence.Folder.Papers.Contains(Paper.Zia))
        {
            return null;
        }

        terminal.Notice("Looking for long-lived communities.");
        (EscapeRecord, EscapeFolder)[] experiments = evidence.Lasting.Experiments;
        using var signals = new StopSignals();
        _ = Foreground.CarryOut(terminal, experiments, jobs, signals.Token);
        return signals.Token.IsCancellationRequested ? signals.Status : null;
    }
}

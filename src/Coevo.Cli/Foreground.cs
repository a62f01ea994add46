namespace Coevo.Cli;

/// <summary>What run, escape and resume share: simulate with progress and signals, print the results, and write the report.</summary>
internal static class Foreground
{
    public static int Simulate(
        Terminal terminal,
        IReadOnlyList<string> folders,
        string? reportFolder,
        bool json,
        Func<string, RunOptions, StoredRun> simulate
    )
    {
        using var signals = new StopSignals();
        var runs = new List<StoredRun>();
        foreach (string folder in folders)
        {
            var options = new RunOptions { Stop = signals.Token, OnNotice = terminal.Notice };
            try
            {
                runs.Add(
                    signals.Token.IsCancellationRequested && runs.Count > 0
                        ? StoredRun.Open(folder)
                        : ProgressDisplay.During(terminal, folder, onProgress =>
                            simulate(folder, options with { OnProgress = progress => onProgress(progress.Headway) })
                        )
                );
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                string advice = new RunFolder(folder).HoldsRun ? ResumeAdvice(folder) : "Nothing was stored.";
                throw new IOException($"cannot write to {folder}: {error.Message}\n{advice}", error);
            }
        }

        RunSummary.Write(terminal.Output, runs, json);
        foreach (StoredRun run in runs.Where(run => run.Status == RunStatus.Failed))
        {
            terminal.Problem($"{run.Folder}: the run stopped because {run.Failure}.\nIts tables are complete up to there.");
        }

        if (runs.Any(run => run.Status == RunStatus.Interrupted) && signals.Token.IsCancellationRequested)
        {
            return signals.Status;
        }

        // All is stored, so a signal may now end the process at once.
        signals.Dispose();
        terminal.Output.Flush();
        bool reported = reportFolder is null || TryReport(terminal, reportFolder, json);
        return reported && runs.All(run => run.Status != RunStatus.Failed) ? ExitStatus.Done : ExitStatus.Failed;
    }

    public static int Escape(Terminal terminal, EscapeRecord asked, EscapeFolder folder, int jobs, bool report, bool json)
    {
        using var signals = new StopSignals();
        EscapeRecord record;
        try
        {
            record = ProgressDisplay.During(terminal, folder.Path, progress =>
                EscapeRunner.Run(asked, folder, jobs, progress, terminal.Notice, signals.Token)
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string advice = folder.HoldsExperiment ? ResumeAdvice(folder.Path) : "Choose another folder with --out.";
            throw new IOException($"cannot write to {folder.Path}: {error.Message}\n{advice}", error);
        }

        signals.Dispose();
        var study = new EscapeStudy(folder.Path, record);
        EscapeOutput.Write(terminal.Output, study, json);
        terminal.Output.Flush();
        return !study.IsComplete ? signals.Status
            : !report || TryReport(terminal, folder.Path, json) ? ExitStatus.Done
            : ExitStatus.Failed;
    }

    private static string ResumeAdvice(string folder) =>
        $"The last checkpoint is intact. Once that is put right, go on with: coevo resume {Show.ShellWord(folder)}";

    private static bool TryReport(Terminal terminal, string folder, bool json)
    {
        try
        {
            string page = Report.Write(folder);
            if (!json)
            {
                terminal.Output.WriteLine($"Report: {page}");
            }

            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadInputException)
        {
            terminal.Problem(
                $"the work is stored, but its report is not: {error.Message}\nTo try again: coevo report {Show.ShellWord(folder)}"
            );
            return false;
        }
    }
}

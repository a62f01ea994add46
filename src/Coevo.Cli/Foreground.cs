namespace Coevo.Cli;

/// <summary>What run and resume share: simulate with progress and signals, then print the results.</summary>
internal static class Foreground
{
    public static int Simulate(
        Terminal terminal,
        IReadOnlyList<string> folders,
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
                        : ProgressDisplay.During(
                            terminal,
                            folder,
                            onProgress => simulate(folder, options with { OnProgress = onProgress })
                        )
                );
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                string advice = new RunFolder(folder).HoldsRun
                    ? $"The last checkpoint is intact. Once that is put right, go on with: coevo resume {Show.ShellWord(folder)}"
                    : "Nothing was stored.";
                throw new IOException($"cannot write to {folder}: {error.Message}\n{advice}", error);
            }
        }

        RunSummary.Write(terminal.Output, runs, json);
        foreach (StoredRun run in runs.Where(run => run.Status == RunStatus.Failed))
        {
            terminal.Problem($"{run.Folder}: the run stopped because {run.Failure}.\nIts tables are complete up to there.");
        }

        return runs.Any(run => run.Status == RunStatus.Interrupted) && signals.Token.IsCancellationRequested ? signals.Status
            : runs.Any(run => run.Status == RunStatus.Failed) ? ExitStatus.Failed
            : ExitStatus.Done;
    }
}

namespace Coevo.Commands;

/// <summary>
/// What run, fork, escape and resume share: simulate with progress and signals, print the results, and write the report.
/// </summary>
internal static class Foreground
{
    public static int Simulate(Terminal terminal, RunSet set, int jobs, bool report, bool json)
    {
        using var signals = new StopSignals();
        IReadOnlyList<string> problems = [];
        try
        {
            using FolderLock? held = set.Take(terminal.Notice, signals.Token);
            problems = ProgressDisplay.During(terminal, set.Folder, progress =>
                set.IsSingle
                    ? SimulateOne(set, jobs, progress, terminal, signals.Token)
                    : SetRunner.Run(set.Slots, jobs, progress, terminal.Notice, signals.Token)
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            bool isStored = new RunFolder(set.Folder).HoldsRun || File.Exists(Path.Combine(set.Folder, PlanFile.Name));
            throw new IOException(
                $"cannot write to {set.Folder}: {error.Message}\n{(isStored ? ResumeAdvice(set.Folder) : "Nothing was stored.")}",
                error
            );
        }

        // All is stored, so a signal may now end the process at once.
        signals.Dispose();
        SetTally tally = RunSummary.Write(terminal.Output, set, SlurmQueue.Empty, json);
        terminal.Output.Flush();
        terminal.Problems(
            [.. problems, .. tally.Damage, .. tally.Failures],
            problems.Count > 0 ? ResumeAdvice(set.Folder) : null
        );
        if (tally[RunStatus.Interrupted] > 0 && signals.Token.IsCancellationRequested)
        {
            return signals.Status;
        }

        bool isSound = problems.Count + tally.Damage.Count == 0;
        return isSound && (!report || TryReport(terminal, set.Folder, json)) && tally[RunStatus.Failed] == 0
            ? ExitStatus.Done
            : ExitStatus.Failed;
    }

    /// <summary>One experiment after another. Those of <paramref name="several"/> runs are printed as a list.</summary>
    public static int Escape(
        Terminal terminal,
        IReadOnlyList<(EscapeRecord Asked, EscapeFolder Folder)> experiments,
        bool several,
        int jobs,
        bool report,
        bool json
    )
    {
        using var signals = new StopSignals();
        List<EscapeStudy> studies = CarryOut(terminal, experiments, jobs, signals.Token);
        signals.Dispose();
        EscapeOutput.Write(terminal.Output, studies, several, json);
        terminal.Output.Flush();
        return studies.Count(study => study.IsComplete) < experiments.Count ? signals.Status
            : !report || studies.All(study => TryReport(terminal, study.Folder, json)) ? ExitStatus.Done
            : ExitStatus.Failed;
    }

    /// <summary>The experiments that were begun before any stop.</summary>
    public static List<EscapeStudy> CarryOut(
        Terminal terminal,
        IReadOnlyList<(EscapeRecord Asked, EscapeFolder Folder)> experiments,
        int jobs,
        CancellationToken stop
    )
    {
        List<EscapeStudy> studies = [];
        foreach (
            (EscapeRecord asked, EscapeFolder folder) in experiments.TakeWhile((_, i) => i == 0 || !stop.IsCancellationRequested)
        )
        {
            try
            {
                studies.Add(
                    new EscapeStudy(
                        folder.Path,
                        ProgressDisplay.During(terminal, folder.Path, progress =>
                            EscapeRunner.Run(asked, folder, jobs, progress, terminal.Notice, stop)
                        )
                    )
                );
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                string advice = folder.HoldsExperiment ? ResumeAdvice(folder.Path) : "Choose another folder with --out.";
                throw new IOException($"cannot write to {folder.Path}: {error.Message}\n{advice}", error);
            }
        }

        return studies;
    }

    /// <summary>With one run, whatever goes wrong ends the command.</summary>
    private static IReadOnlyList<string> SimulateOne(
        RunSet set,
        int jobs,
        Action<WorkProgress> progress,
        Terminal terminal,
        CancellationToken stop
    )
    {
        var options = new RunOptions
        {
            Stop = stop,
            Threads = jobs,
            OnNotice = terminal.Notice,
            OnProgress = run => progress(run.AsWorkProgress),
        };
        _ = set.Single is { } spec
            ? Runner.Start(spec, set.Folder, options)
            : Runner.Resume(set.Folder, set.Generations, options);
        return [];
    }

    private static string ResumeAdvice(string folder) =>
        "The last checkpoint is intact. Once that is put right, go on with: "
        + $"{Wording.Program} resume {Wording.ShellWord(folder)}";

    public static bool TryReport(Terminal terminal, string folder, bool json)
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
                $"the work is stored, but its report is not: {error.Message}\nTo try again: {Wording.Program} report "
                    + $"{Wording.ShellWord(folder)}"
            );
            return false;
        }
    }
}

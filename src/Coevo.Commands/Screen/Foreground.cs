using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>What the commands that simulate share: they show progress, stop on a signal, print, and write the report.</summary>
internal sealed class Foreground(Terminal terminal, bool json, bool report)
{
    private Action<WorkProgress>? show;

    public StopSignals Signals { get; } = new(terminal.Stop);

    /// <summary>It shows the pace and catches signals only while something is simulated.</summary>
    public CallOptions Options =>
        new()
        {
            OnNotice = terminal.Notice,
            OnProgress = progress =>
            {
                terminal.Heartbeat.Progress = progress;
                show?.Invoke(progress);
            },
            Stop = Signals.Token,
            AroundSimulation = (folder, simulate) => Signals.CatchDuring(() => ShowProgress(folder, simulate)),
        };

    /// <summary>Makes a request that simulates runs or escapes, and returns the exit status.</summary>
    public int Run(Request request)
    {
        Result result = request.Run(Options);
        if (result is PerRun<EscapeResult> escapes)
        {
            terminal.Print(escapes, json);
            return Conclude(escapes.Runs);
        }

        var runs = (RunsResult)result;
        if (request is SimulationRequest { Slurm: not null })
        {
            terminal.Print(runs, json);
            terminal.Problems(runs.Damage);
            return runs.Damage.Count > 0 ? ExitStatus.Failed : ExitStatus.Done;
        }

        return Conclude(runs);
    }

    public void ShowProgress(string folder, Action simulate) =>
        terminal.ShowProgress(folder, display =>
        {
            show = display;
            simulate();
            show = null;
        });

    /// <summary>The work is stored already, so a failure here is told and does not hide that.</summary>
    public bool TryReport(string folder)
    {
        try
        {
            terminal.PrintReport(new ReportRequest(folder).Run(terminal.Notices), json);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadInputException)
        {
            terminal.Problem(
                $"the work is stored, but its report is not: {error.Message}\n"
                    + $"To try again: {Wording.Program} report {Wording.ShellWord(folder)}"
            );
            return false;
        }
    }

    private int Conclude(IReadOnlyList<EscapeResult> experiments)
    {
        if (experiments.Any(one => !one.Complete))
        {
            return Signals.Status;
        }

        return !report || experiments.All(one => TryReport(one.Folder)) ? ExitStatus.Done : ExitStatus.Failed;
    }

    /// <summary>The forks of several runs are one list in JSON, and each has a summary and a report of its own in text.</summary>
    private int Conclude(RunsResult result)
    {
        if (json)
        {
            terminal.Print(result, json);
        }

        int status = ExitStatus.Done;
        foreach ((int index, RunsResult part) in result.Parts.Index())
        {
            if (!json)
            {
                terminal.Output.Write(index == 0 ? "" : "\n");
                terminal.Print(part, json);
            }

            status = Math.Max(status, ConcludeFolder(part));
        }

        return status;
    }

    private int ConcludeFolder(RunsResult result)
    {
        terminal.Problems([.. result.Problems, .. result.Damage, .. result.Failures], result.Advice);
        if (Signals.Token.IsCancellationRequested && result.Runs.Any(run => run.Status == RunStatus.Interrupted))
        {
            return Signals.Status;
        }

        bool isSound = result.Problems.Count + result.Damage.Count == 0;
        bool isReported = isSound && (!report || TryReport(result.Folder));
        return isReported && result.Failures.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}

using Coevo.Live;
using Coevo.Papers;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>What follows the work of a request: its result is printed, its page written, and its exit status chosen.</summary>
internal sealed class Conclusion(Request request, Terminal terminal, Foreground foreground)
{
    private bool WantsReport => request is IReportOption { NoReport: false };

    private bool WasStopped => foreground.Signals.Token.IsCancellationRequested;

    /// <summary>Returns the exit status.</summary>
    public int Present(Result result)
    {
        switch (result)
        {
            case LiveResult page:
                terminal.Host(page, request.Json, opensBrowser: !((LiveRequest)request).NoOpen);
                return ExitStatus.Done;
            case UnfinishedReproduction unfinished:
                terminal.Problems(
                    unfinished.Problems,
                    "There are no verdicts yet. The same command goes on from the last checkpoints."
                );
                return WasStopped ? foreground.Signals.Status : ExitStatus.Failed;
            case RunsResult runs when request is ISlurmOptions { Slurm: null }:
                return PresentSimulated(runs);
            default:
                terminal.Print(result, request.Json);
                WritePage(result);
                return StatusOf(result);
        }
    }

    private void WritePage(Result result)
    {
        if (result is FinishedReproduction finished && WantsReport)
        {
            terminal.NoteWritten("Report", finished.WritePages(foreground.Options with { Stop = terminal.Stop }));
        }
        else if (request is InferRequest infer)
        {
            terminal.NoteWritten("Page", Report.Write(result, infer.Out));
        }
        else if (request is IFigureOption { Out: { } folder })
        {
            terminal.NoteWritten("Figure", Report.Write(result, folder));
        }
        else if (request is IPageOptions page && (page.Out is not null || (WantsReport && !request.Json && page.Write is null)))
        {
            terminal.NoteWritten("Page", Report.Write(result, page.Out));
        }
    }

    private int StatusOf(Result result)
    {
        if (result is RunsResult { Damage: [_, ..] damage })
        {
            terminal.Problems(damage);
            return request is StatusRequest ? ExitStatus.BadInput : ExitStatus.Failed;
        }

        if (result is BatchResult batch && request is ISlurmOptions { Slurm: null })
        {
            return batch.Unfinished > 0 ? foreground.Signals.Status
                : TryReport(batch.Folder) ? ExitStatus.Done
                : ExitStatus.Failed;
        }

        if (result is not PerRun<EscapeResult> escapes || request is StatusRequest)
        {
            return ExitStatus.Done;
        }

        if (escapes.Runs.Any(one => !one.Complete))
        {
            return foreground.Signals.Status;
        }

        return escapes.Runs.All(one => TryReport(one.Folder)) ? ExitStatus.Done : ExitStatus.Failed;
    }

    private bool TryReport(string folder) => !WantsReport || foreground.TryReport(folder, request.Json);

    /// <summary>The forks of several runs are one list in JSON, and each has a summary and a report of its own in text.</summary>
    private int PresentSimulated(RunsResult result)
    {
        if (request.Json)
        {
            terminal.Print(result, json: true);
        }

        int status = ExitStatus.Done;
        foreach ((int index, RunsResult part) in result.Parts.Index())
        {
            if (!request.Json)
            {
                terminal.Output.Write(index == 0 ? "" : "\n");
                terminal.Print(part, json: false);
            }

            status = Math.Max(status, ConcludeFolder(part));
        }

        return status;
    }

    private int ConcludeFolder(RunsResult result)
    {
        terminal.Problems([.. result.Problems, .. result.Damage, .. result.Failures], result.Advice);
        if (WasStopped && result.Runs.Any(run => run.Status == RunStatus.Interrupted))
        {
            return foreground.Signals.Status;
        }

        bool isSound = result.Problems.Count + result.Damage.Count == 0;
        return isSound && TryReport(result.Folder) && result.Failures.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}

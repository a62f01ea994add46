using Coevo.Import;
using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>Does the work of a request for a user: it shows progress, stops on a signal, prints, and writes the pages.</summary>
internal sealed class Foreground(Terminal terminal)
{
    private Action<WorkProgress>? show;

    public StopSignals Signals { get; } = new(terminal.Stop);

    /// <summary>It shows the pace and catches signals only while something is simulated.</summary>
    public CallOptions Options =>
        new()
        {
            OnNotice = terminal.Notice,
            SpellSetting = terminal.SpellSetting,
            OnProgress = progress =>
            {
                terminal.Heartbeat.Progress = progress;
                show?.Invoke(progress);
            },
            Stop = Signals.Token,
            AroundSimulation = (folder, simulate) => Signals.CatchDuring(() => ShowProgress(folder, simulate)),
        };

    /// <summary>Returns the exit status.</summary>
    public int Answer(Request request)
    {
        request = request.Checked();
        Result result = request.Answer(Options with { WantsOnlyText = !request.Json });
        return new Conclusion(request, terminal, this).Present(result);
    }

    public void ShowProgress(string folder, Action simulate) =>
        terminal.ShowProgress(folder, display =>
        {
            show = display;
            simulate();
            show = null;
        });

    /// <summary>The work is stored already, so a failure here is told and does not hide that.</summary>
    public bool TryReport(string folder, bool json)
    {
        try
        {
            terminal.PrintReport(new ReportRequest(folder).Run(Options with { Stop = terminal.Stop }), json);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadInputException)
        {
            terminal.Problem(
                $"the work is stored, but its report is not: {Wording.MessageOf(error)}\n"
                    + $"To try again: {Wording.Program} report {Wording.ShellWord(folder)}"
            );
            return false;
        }
    }
}

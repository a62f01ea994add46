using Coevo.Import;
using Coevo.Live;
using Coevo.Reports;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>Results go to <paramref name="Output"/>; progress, notices and errors go to <paramref name="Error"/>.</summary>
internal record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive)
{
    /// <summary>It beats only on the console.</summary>
    public Heartbeat Heartbeat { get; } = new();

    /// <summary>A stop that does not come as a signal, which only the channel has.</summary>
    public CancellationToken Stop { get; init; }

    public virtual Func<string, string>? SpellSetting => Wording.AsFlag;

    /// <summary>Never throws: a log on a full disk, or a terminal that has gone, must not stop a run.</summary>
    public virtual void Notice(string message)
    {
        try
        {
            Heartbeat.NoteShown();
            Error.WriteLine(Wording.Spell(message, SpellSetting));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException) { }
    }

    public virtual void Problem(string message) => Notice($"{Wording.Program}: {message}");

    /// <summary>Says where a page or a figure is.</summary>
    public virtual void NoteWritten(string what, string path) => Notice($"{what}: {path}");

    /// <summary>Prints where the report of a run is. JSON is one object, which has been printed already.</summary>
    public virtual void PrintReport(ReportResult report, bool json)
    {
        if (!json)
        {
            TextReport.Write(report, Output);
        }
    }

    /// <summary>Does work that simulates, and gives it the function that shows its progress.</summary>
    public virtual void ShowProgress(string folder, Action<Action<WorkProgress>> work) =>
        ProgressDisplay.During(this, folder, work);

    /// <summary>Prints the address of a live page, and sees to it that the page is disposed of in the end.</summary>
    public virtual void Host(LiveResult page, bool json, bool opensBrowser) => LiveHost.Serve(page, this, json, opensBrowser);

    /// <summary>Prints a result for people or for scripts, before anything else is done.</summary>
    public virtual void Print(Result result, bool json)
    {
        if (json)
        {
            NoteCaveats(result);
            result.WriteJson(Output);
        }
        else
        {
            TextReport.Write(result, Output, SpellSetting);
        }

        Output.Flush();
    }

    /// <summary>The first few, and then what to do about them.</summary>
    public void Problems(IReadOnlyList<string> messages, string? advice = null)
    {
        const int Shown = 5;
        Array.ForEach([.. messages.Take(Shown)], Problem);
        if (messages.Count > Shown)
        {
            Problem($"and {messages.Count - Shown:N0} more runs have problems");
        }

        if (advice is not null)
        {
            Notice(advice);
        }
    }

    /// <summary>A script may never read how a user's files were understood, so it is told in notices.</summary>
    protected void NoteCaveats(Result result) => Array.ForEach([.. TextReport.Caveats(result)], Notice);
}

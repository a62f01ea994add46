namespace Coevo.Commands.Screen;

/// <summary>Results go to <paramref name="Output"/>; progress, notices and errors go to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive)
{
    /// <summary>It beats only on the console.</summary>
    public Heartbeat Heartbeat { get; } = new();

    /// <summary>For a call that has nothing to save.</summary>
    public CallOptions Notices => new() { OnNotice = Notice, OnProgress = progress => Heartbeat.Progress = progress };

    /// <summary>Never throws: a log on a full disk, or a terminal that has gone, must not stop a run.</summary>
    public void Notice(string message)
    {
        try
        {
            Heartbeat.NoteShown();
            Error.WriteLine(message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException) { }
    }

    public void Problem(string message) => Notice($"{Wording.Program}: {message}");

    /// <summary>Prints a result for people or for scripts, before anything else is done.</summary>
    public void Print(Result result, bool json)
    {
        if (json)
        {
            Array.ForEach([.. TextReport.Caveats(result)], Notice);
            result.WriteJson(Output);
        }
        else
        {
            TextReport.Write(result, Output);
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
}

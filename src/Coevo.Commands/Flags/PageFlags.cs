using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The flags by which a command is told whether and where to write its page.</summary>
internal sealed class PageFlags(Command command, string placeholder, string usualFolder)
{
    private readonly Option<string> folder = command.AddFlag<string>(
        "--out",
        placeholder,
        $"Write the page into this folder. The default is {usualFolder}, but with --json no page is written."
    );
    private readonly Option<bool> noReport = command.AddNoReport();
    private readonly Option<bool> json = command.AddJson();

    /// <param name="parsed">The arguments.</param>
    /// <param name="terminal">Gets the result, and the path of the page.</param>
    /// <param name="run">Makes the request.</param>
    /// <param name="write">Writes the page into a folder, or into the usual one.</param>
    /// <param name="onlyIfNamed">Whether the user has asked for another file, and so needs no page by default.</param>
    public void Run<T>(
        ParseResult parsed,
        Terminal terminal,
        Func<CallOptions, T> run,
        Func<T, string?, string> write,
        bool onlyIfNamed
    )
        where T : Result
    {
        parsed.RefuseIdle(parsed.GetValue(noReport) ? [folder] : [], $"with {noReport.Name}");
        T result = run(terminal.Notices);
        terminal.Print(result, parsed.GetValue(json));
        if (parsed.Has(folder) || !(parsed.GetValue(noReport) || parsed.GetValue(json) || onlyIfNamed))
        {
            terminal.NoteWritten("Page", write(result, parsed.GetValue(folder)));
        }
    }
}

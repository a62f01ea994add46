using System.CommandLine;

namespace Coevo.Commands;

internal sealed class ServeCommand : Command
{
    public const string Verb = "serve";

    /// <param name="terminal">The console.</param>
    /// <param name="runCommand">Runs the command of a call, and returns its exit status.</param>
    public ServeCommand(Terminal terminal, Func<Call, Terminal, int> runCommand)
        : base(Verb, "Answer calls in JSON on standard input and output, as the packages for Python and R need.")
    {
        Option<bool> attached = this.AddFlag<bool>(
            "--attached",
            null,
            "Stop the work, with a checkpoint, as soon as the input ends."
        );
        SetAction(parsed =>
        {
            terminal.Heartbeat.End();

            // What a user's model prints must not land inside a reply.
            Console.SetOut(Console.Error);
            using var inbox = new Inbox(Console.OpenStandardInput(), stopsAtEnd: parsed.GetValue(attached));
            new Server(inbox, new Outbox(Console.OpenStandardOutput()), runCommand).Serve();
        });
    }
}

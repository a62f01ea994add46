using System.CommandLine;

namespace Coevo.Commands;

internal sealed class ServeCommand : Command
{
    public ServeCommand(Terminal terminal)
        : base(Server.Command, "Answer calls in JSON on standard input and output, as the packages for Python and R need.")
    {
        var attached = new Option<bool>("--attached")
        {
            Description = "Stop the work, with a checkpoint, as soon as the input ends.",
        };
        Add(attached);
        SetAction(parsed =>
        {
            terminal.Heartbeat.End();

            // What a user's model prints must not land inside a reply.
            Console.SetOut(Console.Error);
            using var inbox = new Inbox(Console.OpenStandardInput(), stopsAtEnd: parsed.GetValue(attached));
            new Server(inbox, new Outbox(Console.OpenStandardOutput()), (words, reply) => CommandLine.Run(words, reply)).Serve();
        });
    }
}

using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class ResumeCommand : Command
{
    public ResumeCommand(Terminal terminal)
        : base("resume", "Finish stopped runs as if they had never stopped, or add generations, replicates or values.")
    {
        Argument<string> folder = this.AddFolder();
        var flags = new RequestFlags<ResumeRequest>(this);
        flags.Value("--generations", "N", "Go on to this many recorded generations in all.", (request, text) =>
            request with { Generations = text }
        );
        var simulation = new SimulationFlags(this);
        SetAction(parsed =>
            simulation.Run(parsed, flags.Read(parsed, new ResumeRequest(parsed.GetRequiredValue(folder))), terminal)
        );
    }
}

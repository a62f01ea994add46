using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class ForkCommand : Command
{
    public ForkCommand(Terminal terminal)
        : base("fork", "Start new runs from a stored snapshot, with other parameters, seeds or events.")
    {
        Argument<string> source = this.AddArgument("DIR", "The folder of the parent run, or of several to fork each");
        var flags = new RequestFlags<ForkRequest>(this);
        flags.At((request, text) => request with { At = text });
        flags.Patch((request, text) => request with { Patch = text });
        flags.Value("--out", "DIR2", "A new or empty folder; runs/MODEL-SEED when absent", (request, text) =>
            request with { Out = text }
        );
        flags.Value("--spec", "FILE", "A spec with the keys, sweeps and events of the fork", (request, text) =>
            request with { Spec = text }
        );
        flags.Switch(
            "--knock-out",
            "Remove each core species in turn, beside controls, to rank the keystone species",
            (request, on) => request with { KnockOut = on }
        );
        RequestFlags<NewRunsRequest> spec = this.AddSpecFlags(isFork: true);
        var simulation = new SimulationFlags(this);
        SetAction(parsed =>
        {
            ForkRequest request = flags.Read(parsed, new ForkRequest(parsed.GetRequiredValue(source)));
            return simulation.Run(parsed, spec.Read(parsed, request), terminal);
        });
    }
}

using System.CommandLine;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class ForkCommand : Command
{
    public ForkCommand(Terminal terminal)
        : base("fork", "Start new runs from a stored snapshot, with other parameters, seeds or events.")
    {
        Argument<string> source = this.AddArgument("DIR", "The folder of the parent run, or a folder of runs to fork each.");
        var flags = new RequestFlags<ForkRequest>(this);
        flags.At((request, text) => request with { At = text });
        flags.Patch((request, text) => request with { Patch = text });
        flags.Value(
            "--out",
            "DIR2",
            "Store the runs in this new or empty folder. The default is runs/MODEL-SEED.",
            (request, text) => request with { Out = text }
        );
        flags.Value(
            "--spec",
            "FILE",
            "Take keys, sweeps and events from this spec. Other options override it.",
            (request, text) => request with { Spec = text }
        );
        flags.Switch(
            "--knock-out",
            "Remove each core species in turn, beside controls, to rank the keystone species.",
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

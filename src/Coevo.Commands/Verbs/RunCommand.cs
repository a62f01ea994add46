using System.CommandLine;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

internal sealed class RunCommand : Command
{
    public RunCommand(Terminal terminal)
        : base("run", "Simulate an ecosystem or an ensemble, store it, and write the report. Ctrl-C stops it safely.")
    {
        Argument<string> source = this.AddArgument(
            "MODEL|SPEC.toml",
            $"A model's name (see '{Wording.Program} models') or a spec file."
        );
        var flags = new RequestFlags<RunRequest>(this);
        flags.Value(
            "--out",
            "DIR",
            "Store the runs in this new or empty folder. The default is runs/MODEL-SEED.",
            (request, text) => request with { Out = text }
        );
        RequestFlags<NewRunsRequest> spec = this.AddSpecFlags(isFork: false);
        var simulation = new SimulationFlags(this);
        SetAction(parsed =>
        {
            RunRequest request = flags.Read(parsed, new RunRequest(parsed.GetRequiredValue(source)));
            return simulation.Run(parsed, spec.Read(parsed, request), terminal);
        });
    }
}

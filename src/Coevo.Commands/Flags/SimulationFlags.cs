using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The flags by which run, fork and resume say how many runs there are, and where they are simulated.</summary>
internal sealed class SimulationFlags
{
    private readonly RequestFlags<SimulationRequest> flags;
    private readonly SlurmFlags slurm;
    private readonly Option<bool> json;

    public SimulationFlags(Command command)
    {
        flags = new(command);
        flags.Value(
            "--replicates",
            "K",
            "Make this many runs of each parameter set, which differ in their seeds.",
            (request, text) => request with { Replicates = text }
        );
        flags.List(
            "--sweep",
            "KEY=V1,V2,...",
            "Give a key each of these values. Repeat it to get all combinations of several keys.",
            (request, texts) => request with { Sweep = texts }
        );
        flags.Jobs((request, text) => request with { Jobs = text });
        slurm = new(command);
        flags.Switch("--dry-run", "With --slurm, print the job script and store nothing.", (request, on) =>
            request with { DryRun = on }
        );
        flags.Add(CommonFlags.NoReport(), (request, on) => request with { NoReport = on });
        json = command.AddJson();
    }

    /// <summary>Returns the exit status.</summary>
    public int Run(ParseResult parsed, SimulationRequest request, Terminal terminal)
    {
        request = flags.Read(parsed, request) with { Slurm = slurm.Read(parsed) };
        return new Foreground(terminal, parsed.GetValue(json), !request.NoReport).Run(request);
    }
}

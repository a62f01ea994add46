using System.CommandLine;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>The flags that send work to Slurm.</summary>
internal sealed class SlurmFlags
{
    private readonly RequestFlags<SlurmSettings> flags;
    private readonly Option<bool> slurm;
    private readonly Option[] details;

    public SlurmFlags(Command command)
    {
        slurm = command.AddFlag<bool>("--slurm", null, "Submit the runs to Slurm as a job array, and return at once.");
        int first = command.Options.Count;
        flags = new(command);
        flags.Value(
            "--partition",
            "NAME",
            "With --slurm, submit to this partition.",
            (request, text) => request with { Partition = text }
        );
        flags.Value(
            "--account",
            "NAME",
            "With --slurm, charge this account.",
            (request, text) => request with { Account = text }
        );
        flags.Value(
            "--time",
            "LIMIT",
            "With --slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.",
            (request, text) => request with { Time = text }
        );
        Option memory = flags.Value(
            "--mem",
            "SIZE",
            "With --slurm, give each task this much memory. At the papers' parameters 500M is enough.",
            (request, text) => request with { Mem = text }
        );
        memory.Aliases.Add("--memory");
        flags.List(
            "--sbatch",
            "--OPTION=VALUE",
            "With --slurm, pass any further long option to sbatch. You can repeat this option.",
            (request, texts) => request with { Sbatch = texts }
        );
        flags.Value("--tasks", "N", "With --slurm, share the runs among this many tasks at most.", (request, text) =>
            request with { Tasks = text }
        );
        flags.Switch("--fresh-options", "With --slurm, keep no option of the last submission.", (request, on) =>
            request with { FreshOptions = on }
        );
        details = [.. command.Options.Skip(first)];
    }

    /// <summary>Gives null without the switch.</summary>
    public SlurmSettings? Read(ParseResult parsed)
    {
        if (parsed.GetValue(slurm))
        {
            return flags.Read(parsed, new SlurmSettings());
        }

        parsed.RefuseIdle(details, $"without {slurm.Name}");
        return null;
    }
}

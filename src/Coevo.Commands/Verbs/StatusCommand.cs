using System.CommandLine;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class StatusCommand : Command
{
    public StatusCommand(Terminal terminal)
        : base("status", "Show the state and progress of runs, also in Slurm's queue. For a single run, check every file.")
    {
        Argument<string> folder = this.AddFolder();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            Result result = new StatusRequest(parsed.GetRequiredValue(folder)).Run(terminal.Notices);
            terminal.Print(result, parsed.GetValue(json));
            IReadOnlyList<string> damage = (result as RunsResult)?.Damage ?? [];
            terminal.Problems(damage);
            return damage.Count > 0 ? ExitStatus.BadInput : ExitStatus.Done;
        });
    }
}

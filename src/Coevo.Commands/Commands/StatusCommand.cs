namespace Coevo.Commands;

internal sealed class StatusCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly Option<bool> json = Shared.Json();

    public StatusCommand(Terminal terminal)
        : base("status", "Show the state and progress of runs, also in Slurm's queue. For a single run, check every file.")
    {
        Add(folder);
        Add(json);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            if (new EscapeFolder(path).HoldsExperiment)
            {
                EscapeOutput.Write(terminal.Output, EscapeStudy.In(path), several: false, parsed.GetValue(json));
                return ExitStatus.Done;
            }

            var set = RunSet.Open(path);
            if (set.Slots.Take(2).ToArray() is [{ HasStarted: true } only])
            {
                StoredRun.Open(only.Folder).Verify();
            }

            SetTally tally = RunSummary.Write(
                terminal.Output,
                set,
                SlurmQueue.IfKnown(set, terminal.Notice),
                parsed.GetValue(json)
            );
            terminal.Output.Flush();
            terminal.Problems(tally.Damage);
            return tally.Damage.Count > 0 ? ExitStatus.BadInput : ExitStatus.Done;
        });
    }
}

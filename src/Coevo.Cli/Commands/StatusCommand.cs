namespace Coevo.Cli;

internal sealed class StatusCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly Option<bool> json = Shared.Json();

    public StatusCommand(Terminal terminal)
        : base("status", "Show the state and progress of runs. For a single run, also check every file.")
    {
        Add(folder);
        Add(json);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            if (new EscapeFolder(path).HoldsExperiment)
            {
                EscapeOutput.Write(terminal.Output, EscapeStudy.In(path)[0], parsed.GetValue(json));
                return;
            }

            StoredRun[] runs = [.. StoredRun.FoldersIn(path).Select(StoredRun.Open)];
            if (runs is [StoredRun only])
            {
                only.Verify();
            }

            RunSummary.Write(terminal.Output, runs, parsed.GetValue(json));
        });
    }
}

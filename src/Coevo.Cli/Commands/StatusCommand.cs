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
            StoredRun[] runs = [.. StoredRun.FoldersIn(parsed.GetRequiredValue(folder)).Select(StoredRun.Open)];
            if (runs is [StoredRun only])
            {
                only.Verify();
            }

            RunSummary.Write(terminal.Output, runs, parsed.GetValue(json));
        });
    }
}

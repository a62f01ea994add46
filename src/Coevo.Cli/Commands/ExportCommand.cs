namespace Coevo.Cli;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "A run folder; the run may still be in progress" };
    private readonly Argument<string> table = new("TABLE")
    {
        Description = "series, snapshots, species, lifetimes or lifetime_blocks",
    };

    public ExportCommand(Terminal terminal)
        : base("export", "Print a table of a run as CSV.")
    {
        Add(folder);
        Add(table);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            IReadOnlyList<string> runs = StoredRun.FoldersIn(path);
            if (runs.Count > 1)
            {
                throw BadInputException.At(path, $"this folder holds {runs.Count} runs; name one of them, such as {runs[0]}");
            }

            StoredRun.Open(runs[0]).ExportCsv(parsed.GetRequiredValue(table), terminal.Output);
        });
    }
}

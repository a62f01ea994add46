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
            StoredRun.OpenSingle(parsed.GetRequiredValue(folder)).ExportCsv(parsed.GetRequiredValue(table), terminal.Output)
        );
    }
}

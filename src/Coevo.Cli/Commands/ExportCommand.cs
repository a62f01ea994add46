namespace Coevo.Cli;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> folder = new("DIR")
    {
        Description = "The folder of a run or an experiment, which may still be in progress",
    };
    private readonly Argument<string> table = new("TABLE")
    {
        Description =
            "Stored: series, snapshots, species, lifetimes, lifetime_blocks, visited, communities. "
            + $"From the analysis: {string.Join(", ", AnalysisTables.Names)}. "
            + $"Of escapes: {string.Join(", ", EscapeStudy.TableNames)}. Of the landscape: {string.Join(", ", PoolStudy.TableNames)}",
    };

    private readonly AnalysisChoices choices = new();

    public ExportCommand(Terminal terminal)
        : base("export", "Print a table of a run, of its analysis or of an experiment as CSV.")
    {
        Add(folder);
        Add(table);
        this.AddAll(choices.Options);
        SetAction(parsed =>
        {
            (string path, string name) = (parsed.GetRequiredValue(folder), parsed.GetRequiredValue(table).ToLowerInvariant());
            if (AnalysisTables.Has(name))
            {
                CsvExport.Write(AnalysisTables.Of(name, choices.Analyze(parsed, path)), terminal.Output);
                return;
            }

            parsed.RefuseIdle(choices.Options, "on a stored table");
            if (EscapeStudy.TableNames.Contains(name))
            {
                CsvExport.Write(EscapeStudy.TablesIn(path, name), terminal.Output);
            }
            else if (PoolStudy.TableNames.Contains(name))
            {
                PoolExport.Write(path, name, terminal.Output);
            }
            else
            {
                StoredRun.OpenSingle(path).ExportCsv(name, terminal.Output);
            }
        });
    }
}

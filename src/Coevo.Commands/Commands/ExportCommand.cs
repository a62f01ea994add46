namespace Coevo.Commands;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> folder = new("DIR")
    {
        Description = "The folder of a run, of several or of an experiment, which may still be in progress",
    };
    private readonly Argument<string> table = new("TABLE")
    {
        Description =
            "Stored: series, snapshots, species, lifetimes, lifetime_blocks, visited, communities, "
            + "and of a grid space and patch_snapshots. "
            + $"From the analysis: {string.Join(", ", AnalysisTables.Names)}. "
            + $"Of escapes: {string.Join(", ", EscapeStudy.TableNames)}. Of the landscape: "
            + $"{string.Join(", ", PoolStudy.TableNames)}",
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
            if (AnalysisTables.Names.Contains(name))
            {
                CsvExport.Write(AnalysisTables.Of(name, path, choices.Read(parsed)), terminal.Output);
                return;
            }

            bool isExperiment = EscapeStudy.TableNames.Contains(name) || PoolStudy.TableNames.Contains(name);
            parsed.RefuseIdle([.. choices.Options.Where(option => isExperiment || option != choices.Where)], "on a stored table");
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
                CsvExport.Write(JoinedTable.Read(path, name, choices.Read(parsed).Where), terminal.Output);
            }
        });
    }
}

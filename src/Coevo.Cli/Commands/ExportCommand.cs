namespace Coevo.Cli;

internal sealed class ExportCommand : Command
{
    private readonly Argument<string> folder = new("DIR") { Description = "A run folder; the run may still be in progress" };
    private readonly Argument<string> table = new("TABLE")
    {
        Description =
            "Stored: series, snapshots, species, lifetimes, lifetime_blocks. From the analysis, also of a folder of runs: means, "
            + "windows, exponents, entropy_rates, periods, durations, extinction_sizes, spectra, abundances, hamming, cores",
    };

    private readonly AnalysisChoices choices = new();

    public ExportCommand(Terminal terminal)
        : base("export", "Print a table of a run or of its analysis as CSV.")
    {
        Add(folder);
        Add(table);
        this.AddAll(choices.Options);
        SetAction(parsed =>
        {
            (string path, string name) = (parsed.GetRequiredValue(folder), parsed.GetRequiredValue(table));
            if (AnalysisTables.Has(name))
            {
                CsvExport.Write(AnalysisTables.Of(name, choices.Analyze(parsed, path)), terminal.Output);
                return;
            }

            parsed.RefuseIdle(choices.Options, "on a stored table");
            StoredRun.OpenSingle(path).ExportCsv(name, terminal.Output);
        });
    }
}

namespace Coevo.Commands;

internal sealed class ReportCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly AnalysisChoices choices = new();
    private readonly Option<string> target = Shared.Value("--out", "DIR2", "Where to write it; DIR when absent");
    private readonly Option<bool> json = Shared.Json();

    public ReportCommand(Terminal terminal)
        : base("report", "Write report.html, which works offline, and each figure as SVG with its data as CSV.")
    {
        Add(folder);
        this.AddAll([.. choices.Options, target, json]);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            string page = Report.Write(path, choices.Read(parsed), parsed.GetValue(target) ?? path);
            if (parsed.GetValue(json))
            {
                JsonOutput.Write(terminal.Output, new() { ["report"] = page });
            }
            else
            {
                terminal.Output.WriteLine($"Report: {page}");
            }
        });
    }
}

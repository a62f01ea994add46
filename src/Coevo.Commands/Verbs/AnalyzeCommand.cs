using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class AnalyzeCommand : Command
{
    public AnalyzeCommand(Terminal terminal)
        : base("analyze", "Measure quakes, means, trends, exponents and responses, each with its standard error.")
    {
        Argument<string> folder = this.AddFolder();
        RequestFlags<AnalysisRequest> analysis = this.AddAnalysisFlags();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            var request = new AnalyzeRequest(parsed.GetRequiredValue(folder)) { Brief = !parsed.GetValue(json) };
            terminal.Print(analysis.Read(parsed, request).Run(terminal.Notices), parsed.GetValue(json));
        });
    }
}

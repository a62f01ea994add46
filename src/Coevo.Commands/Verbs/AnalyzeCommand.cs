using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class AnalyzeCommand : Command
{
    public AnalyzeCommand(Terminal terminal)
        : base("analyze", "Print the papers' statistics with errors: means, trends, exponents, abundances and responses.")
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

using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class ExportCommand : Command
{
    public ExportCommand(Terminal terminal)
        : base("export", "Print a table of a run, of its analysis or of an experiment as CSV.")
    {
        Argument<string> folder = this.AddArgument(
            "DIR",
            "The folder of a run, of several or of an experiment, which may still be in progress."
        );
        Argument<string> table = this.AddArgument("TABLE", ExportRequest.TableHelp);
        RequestFlags<AnalysisRequest> analysis = this.AddAnalysisFlags();
        var snapshot = new RequestFlags<ExportRequest>(this);
        snapshot.At((request, text) => request with { At = text });
        snapshot.Patch((request, text) => request with { Patch = text });
        SetAction(parsed =>
        {
            var request = new ExportRequest(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(table));
            terminal.Print(snapshot.Read(parsed, analysis.Read(parsed, request)).Run(terminal.Notices), json: false);
        });
    }
}

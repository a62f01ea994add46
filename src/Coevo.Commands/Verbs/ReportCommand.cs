using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class ReportCommand : Command
{
    public ReportCommand(Terminal terminal)
        : base("report", "Write report.html, which works offline, and each figure as SVG with its data as CSV.")
    {
        Argument<string> folder = this.AddFolder();
        RequestFlags<AnalysisRequest> analysis = this.AddAnalysisFlags();
        var flags = new RequestFlags<ReportRequest>(this);
        flags.Value(
            "--out",
            "DIR2",
            "Write the report into this folder. The default is DIR.",
            (request, text) => request with { Out = text }
        );
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            ReportRequest request = flags.Read(parsed, new ReportRequest(parsed.GetRequiredValue(folder)));
            terminal.Print(analysis.Read(parsed, request).Run(terminal.Notices), parsed.GetValue(json));
        });
    }
}

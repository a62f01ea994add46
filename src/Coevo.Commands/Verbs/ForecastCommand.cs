using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class ForecastCommand : Command
{
    public ForecastCommand(Terminal terminal)
        : base("forecast", "Score five warning signs by how well they announce quakes.")
    {
        Argument<string> folder = this.AddFolder();
        var flags = new RequestFlags<ForecastRequest>(this);
        flags.Value(
            "--lead",
            "N",
            "A window ends at least this many generations before its quake. The default is 64, or 16 if generations overlap.",
            (request, text) => request with { Lead = text }
        );
        flags.Value(
            "--window",
            "N",
            "Make the windows this many generations long. The default is 256, or 64 if generations overlap.",
            (request, text) => request with { Window = text }
        );
        flags.Value(
            "--false-alarms",
            "SHARE",
            "Give the hit rate at this share of false alarms. The default is 0.1.",
            (request, text) => request with { FalseAlarms = text }
        );
        flags.Lasting((request, text) => request with { Lasting = text });
        flags.Where((request, texts) => request with { Where = texts });
        var page = new PageFlags(this, "DIR2", usualFolder: "DIR");
        SetAction(parsed =>
        {
            ForecastRequest request = flags.Read(parsed, new ForecastRequest(parsed.GetRequiredValue(folder)));
            page.Run(parsed, terminal, request.Run, Report.Write, onlyIfNamed: false);
        });
    }
}

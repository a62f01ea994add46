using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class SpectrumCommand : Command
{
    public SpectrumCommand(Terminal terminal)
        : base("spectrum", "Give the power spectrum of your own evenly spaced series, and its exponent.")
    {
        Argument<string> file = this.AddDataFile();
        var flags = new RequestFlags<SpectrumRequest>(this);
        flags.Value(
            "--time",
            "NAME",
            "Read the times or dates from this column, or from several, as in year,month. They must lie on even steps.",
            (request, text) => request with { Time = text }
        );
        flags.Value(
            "--interval",
            "DT",
            "Without such a column, give the time between two values. The default is 1.",
            (request, text) => request with { Interval = text }
        );
        flags.Value("--range", "FROM..TO", "Fit only this range of frequencies.", (request, text) =>
            request with { Range = text }
        );
        RequestFlags<DataRequest> column = this.AddColumnFlags();
        Option<string> figures = this.AddFigureFolder();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var request = new SpectrumRequest(path) { Values = terminal.Values, Table = terminal.Tables.GetValueOrDefault(path) };
            SpectrumResult result = column.Read(parsed, flags.Read(parsed, request)).Run(terminal.Notices);
            if (parsed.GetValue(figures) is { } folder)
            {
                terminal.NoteWritten("Figure", Report.Write(result, folder));
            }

            terminal.Print(result, parsed.GetValue(json));
        });
    }
}

using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class FitCommand : Command
{
    public FitCommand(Terminal terminal)
        : base("fit", "Fit a power law to your own data, by the method of Clauset, Shalizi and Newman.")
    {
        Argument<string> file = this.AddDataFile();
        var flags = new RequestFlags<FitRequest>(this);
        flags.Switch("--discrete", "Take the values for counts.", (request, on) => request with { Discrete = on });
        flags.Value(
            "--xmin",
            "X",
            "Let the law start at this value. By default the start is found from the data.",
            (request, text) => request with { Xmin = text }
        );
        flags.Value(
            "--bootstrap",
            "N",
            "Test the fit on N synthetic sets of data. With 1000, the p-value is good to about 0.02.",
            (request, text) => request with { Bootstrap = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Choose the sets of the bootstrap. The default is 1.",
            (request, text) => request with { Seed = text }
        );
        RequestFlags<DataRequest> column = this.AddColumnFlags();
        Option<string> figures = this.AddFigureFolder();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(file);
            var given = new FitRequest(path) { Values = terminal.Values, Table = terminal.Tables.GetValueOrDefault(path) };
            FitRequest request = flags.Read(parsed, given);
            FitResult result = column.Read(parsed, request).Run(terminal.Notices);
            if (parsed.GetValue(figures) is { } folder)
            {
                terminal.NoteWritten("Figure", Report.Write(result, folder));
            }

            terminal.Print(result, parsed.GetValue(json));
        });
    }
}

using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class FitCommand : Command
{
    public FitCommand(Terminal terminal)
        : base("fit", "Fit a power law to your own data, by the method of Clauset, Shalizi and Newman.")
    {
        Argument<string> file = this.AddDataFile();
        var flags = new RequestFlags<FitRequest>(this);
        flags.Switch("--discrete", "The values are counts", (request, on) => request with { Discrete = on });
        flags.Value("--xmin", "X", "Where the law starts; found from the data when absent", (request, text) =>
            request with { Xmin = text }
        );
        flags.Value(
            "--bootstrap",
            "N",
            "Test the fit on N synthetic sets; 1000 give its p-value to about 0.02",
            (request, text) => request with { Bootstrap = text }
        );
        flags.Value("--seed", "S", "Of the bootstrap; 1 when absent", (request, text) => request with { Seed = text });
        RequestFlags<DataRequest> column = this.AddColumnFlags();
        Option<string> figures = this.AddFigureFolder();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            FitRequest request = flags.Read(parsed, new FitRequest(parsed.GetRequiredValue(file)) { Values = terminal.Values });
            FitResult result = column.Read(parsed, request).Run(terminal.Notices);
            if (parsed.GetValue(figures) is { } folder)
            {
                terminal.NoteWritten("Figure", Report.Write(result, folder));
            }

            terminal.Print(result, parsed.GetValue(json));
        });
    }
}

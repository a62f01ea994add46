using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class EscapeCommand : Command
{
    public EscapeCommand(Terminal terminal)
        : base("escape", "Find how long a community lasts and who ends it. The same command goes on after a stop.")
    {
        Argument<string> source = this.AddCommunitySource();
        RequestFlags<OneCommunityRequest> snapshot = this.AddSnapshotFlags();
        var flags = new RequestFlags<EscapeRequest>(this);
        flags.Value("--trials", "K", "How often to start from the fixed point; 300 when absent", (request, text) =>
            request with { Trials = text }
        );
        flags.Value("--cap", "N", "A trial that lasts this many generations is censored; 1e6 when absent", (request, text) =>
            request with { Cap = text }
        );
        flags.Value("--overlap", "O", "The community has escaped below this overlap; 0.5 when absent", (request, text) =>
            request with { Overlap = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Chooses the trials, not the landscape; that of the run or spec when absent",
            (request, text) => request with { Seed = text }
        );
        flags.Set((request, texts) => request with { Set = texts });
        flags.Jobs((request, text) => request with { Jobs = text });
        flags.Value("--out", "DIR2", "Where to store it; DIR/escape-GENERATION or escapes/SPEC when absent", (request, text) =>
            request with { Out = text }
        );
        Option<bool> noReport = this.AddNoReport();
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            EscapeRequest request = flags.Read(parsed, new EscapeRequest(parsed.GetRequiredValue(source)));
            return new Foreground(terminal, parsed.GetValue(json), !parsed.GetValue(noReport)).Run(
                snapshot.Read(parsed, request)
            );
        });
    }
}

using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class EscapeCommand : Command
{
    public EscapeCommand(Terminal terminal)
        : base("escape", "Find how long a community lasts and who ends it. The same command goes on after a stop.")
    {
        Argument<string> source = this.AddCommunitySource();
        RequestFlags<OneCommunityRequest> snapshot = this.AddSnapshotFlags();
        var flags = new RequestFlags<EscapeRequest>(this);
        flags.Value(
            "--trials",
            "K",
            "Start from the fixed point this many times, up to 100000. The default is 300.",
            (request, text) => request with { Trials = text }
        );
        flags.Value("--cap", "N", "End a trial as censored after this many generations. The default is 1e6.", (request, text) =>
            request with { Cap = text }
        );
        flags.Value(
            "--overlap",
            "O",
            "The community has escaped once its overlap with the start is below this. The default is 0.5.",
            (request, text) => request with { Overlap = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Choose the trials, but not the landscape. The default is the seed of the run or the spec, or else 1.",
            (request, text) => request with { Seed = text }
        );
        flags.Set((request, texts) => request with { Set = texts });
        flags.Jobs((request, text) => request with { Jobs = text });
        flags.Value(
            "--out",
            "DIR2",
            "Store the experiment here. The default is DIR/escape-GENERATION, or escapes/SPEC.",
            (request, text) => request with { Out = text }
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

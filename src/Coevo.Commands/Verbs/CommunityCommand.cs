using System.CommandLine;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class CommunityCommand : Command
{
    public CommunityCommand(Terminal terminal)
        : base("community", "Say what a community will do and who can invade it: fixed point, stability and fluctuations.")
    {
        Argument<string> source = this.AddCommunitySource();
        RequestFlags<OneCommunityRequest> snapshot = this.AddSnapshotFlags();
        var flags = new RequestFlags<CommunityRequest>(this);
        Option invader = flags.List(
            "--invader",
            "GENOME",
            "Try this genome as an invader too. You can repeat this option.",
            (request, texts) => request with { Invader = texts }
        );
        Option mutationRate = flags.Value(
            "--mutation-rate",
            "MU",
            "Work out the shift of the fixed point for this mutation rate. The default is that of the spec.",
            (request, text) => request with { MutationRate = text }
        );
        Option<string> scan = this.AddFlag<string>(
            "--scan",
            "KEY=FROM..TO",
            "List the attractors along a parameter, coupling.NAME, cost.NAME or matrix.NAME.NAME. You can also give V1,V2,..."
        );
        Option<string> steps = this.AddFlag<string>(
            "--steps",
            "N",
            "Divide the range of a scan into this many steps, up to 1000. The default is 20."
        );
        snapshot.Set((request, texts) => request with { Set = texts });
        Option<bool> json = this.AddJson();
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(source);
            OneCommunityRequest request;
            if (parsed.GetValue(scan) is { } range)
            {
                parsed.RefuseIdle([invader, mutationRate], $"with {scan.Name}");
                request = new ScanRequest(path, range) { Steps = parsed.GetValue(steps) };
            }
            else
            {
                parsed.RefuseIdle([steps], $"without {scan.Name}");
                request = flags.Read(parsed, new CommunityRequest(path));
            }

            terminal.Print(snapshot.Read(parsed, request).Run(terminal.Notices), parsed.GetValue(json));
        });
    }
}

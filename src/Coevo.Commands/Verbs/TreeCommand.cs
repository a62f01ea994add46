using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class TreeCommand : Command
{
    public TreeCommand(Terminal terminal)
        : base("tree", "Measure and draw who descends from whom, in runs that have ancestry = true.")
    {
        Argument<string> folder = this.AddFolder();
        var flags = new RequestFlags<TreeRequest>(this);
        flags.Value(
            "--at",
            "GENERATION",
            "The tips are the lineages that live in this generation. The default is the last.",
            (request, text) => request with { At = text }
        );
        flags.Switch(
            "--extinct",
            "Make the recorded lineages that have died out tips too.",
            (request, on) => request with { Extinct = on }
        );
        flags.Value(
            "--least-peak",
            "N",
            "Only lineages that ever reached this population are tips.",
            (request, text) => request with { LeastPeak = text }
        );
        flags.Value(
            "--write",
            "FILE.nwk",
            "Write the trees in the Newick format, one line for each root.",
            (request, text) => request with { Write = text }
        );
        flags.Where((request, texts) => request with { Where = texts });
        var page = new PageFlags(this, "DIR2", usualFolder: "DIR");
        SetAction(parsed =>
        {
            TreeRequest request = flags.Read(parsed, new TreeRequest(parsed.GetRequiredValue(folder)));
            page.Run(parsed, terminal, request.Run, Report.Write, onlyIfNamed: request.Write is not null);
        });
    }
}

using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class LandscapeCommand : Command
{
    public LandscapeCommand(Terminal terminal)
        : base("landscape", "Describe a pool of species: interactions, traits, correlations and random feasible communities.")
    {
        Argument<string> source = this.AddArgument("MODEL|SPEC.toml|DIR", "A model's name, a spec file, or the folder of a run.");
        var flags = new RequestFlags<LandscapeRequest>(this);
        flags.Value("--seed", "S", "Choose the samples, and the landscape as in a run. The default is 1.", (request, text) =>
            request with { Seed = text }
        );
        flags.Value(
            "--landscape-seed",
            "S",
            "Choose the pool of species. By default it follows from the seed.",
            (request, text) => request with { LandscapeSeed = text }
        );
        flags.Set((request, texts) => request with { Set = texts });
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.Value(
            "--communities",
            "K",
            "Build this many random feasible communities, up to 10000. The default is 100.",
            (request, text) => request with { Communities = text }
        );
        flags.Value(
            "--species",
            "N",
            "Start each of them from this many random species. The default is 200 in a food web, and otherwise 2 to 4.",
            (request, text) => request with { Species = text }
        );
        var page = new PageFlags(this, "DIR2", "the run's folder or landscape-report");
        SetAction(parsed =>
        {
            LandscapeRequest request = flags.Read(parsed, new LandscapeRequest(parsed.GetRequiredValue(source)));
            page.Run(parsed, terminal, request.Run, Report.Write, onlyIfNamed: false);
        });
    }
}

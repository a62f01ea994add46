using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class LandscapeCommand : Command
{
    public LandscapeCommand(Terminal terminal)
        : base("landscape", "Describe a pool of species: interactions, traits, correlations and random feasible communities.")
    {
        Argument<string> source = this.AddArgument("MODEL|SPEC.toml|DIR", "A model's name, a spec file or the folder of a run");
        var flags = new RequestFlags<LandscapeRequest>(this);
        flags.Value("--seed", "S", "Chooses the samples, and the landscape as in a run; 1 when absent", (request, text) =>
            request with { Seed = text }
        );
        flags.Value("--landscape-seed", "S", "Chooses the pool of species", (request, text) =>
            request with { LandscapeSeed = text }
        );
        flags.Set((request, texts) => request with { Set = texts });
        flags.Value("--communities", "K", "How many random feasible communities to build; 100 when absent", (request, text) =>
            request with { Communities = text }
        );
        flags.Value(
            "--species",
            "N",
            "The random species that each starts from; 2 to 4 in mutualistic and else 200 when absent",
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

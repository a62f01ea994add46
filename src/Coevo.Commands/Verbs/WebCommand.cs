using Coevo.Commands.Flags;
using Coevo.Commands.Screen;

namespace Coevo.Commands.Verbs;

internal sealed class WebCommand : Command
{
    public WebCommand(Terminal terminal)
        : base("web", "Measure and draw food webs, evolved and real, side by side.")
    {
        var sources = new Argument<string[]>("FILE|DIR")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Edge lists, matrices, Pajek, GML or GraphML files; runs, folders of runs, or folders of such files",
        };
        Add(sources);
        var flags = new RequestFlags<WebRequest>(this);
        flags.Consumers((request, texts) => request with { Consumers = texts });
        flags.Value("--layout", "edges|matrix", "What a table is, if the file leaves it open", (request, text) =>
            request with { Layout = text }
        );
        flags.YesOrNo("--header", "Whether an edge list has a header, if the file leaves it open", (request, yes) =>
            request with { Header = yes }
        );
        flags.Value("--columns", "A,B", "The two columns of names in an edge list, by name or number", (request, text) =>
            request with { Columns = text }
        );
        flags.Sheet((request, text) => request with { Sheet = text });
        flags.List("--ignore", "NAME", "Leave a taxon of a file out; repeat it for several", (request, texts) =>
            request with { Ignore = texts }
        );
        flags.YesOrNo("--lump", "Lump into trophic species; yes for files and no for runs when absent", (request, yes) =>
            request with { Lump = yes }
        );
        flags.Value("--at", "GENERATION", "Of a run: one snapshot, instead of the means over all", (request, text) =>
            request with { At = text }
        );
        flags.Patch((request, text) => request with { Patch = text });
        flags.Value(
            "--community",
            "full|core|all",
            "Of a run: only this web; all species need --at or --write",
            (request, text) => request with { Community = text }
        );
        flags.Where((request, texts) => request with { Where = texts });
        flags.Value(
            "--write",
            "FILE",
            "Write one web as FILE.csv or FILE.graphml; of a run, the last snapshot unless --at is given",
            (request, text) => request with { Write = text }
        );
        flags.Value("--seed", "S", "Of the niche model; 1 when absent", (request, text) => request with { Seed = text });
        var page = new PageFlags(this, "DIR", "the run's folder or web-report");
        SetAction(parsed =>
        {
            WebRequest request = flags.Read(parsed, new WebRequest(parsed.GetRequiredValue(sources)));
            page.Run(parsed, terminal, request.Run, Report.Write, onlyIfNamed: request.Write is not null);
        });
    }
}

using System.CommandLine;
using Coevo.Reports;
using Coevo.Studies;

namespace Coevo.Commands;

internal sealed class WebCommand : Command
{
    public WebCommand(Terminal terminal)
        : base("web", "Measure and draw food webs, evolved and real, side by side.")
    {
        var sources = new Argument<string[]>("FILE|DIR")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "Edge lists, matrices, Pajek, GML or GraphML files, runs, or folders of any of these.",
        };
        Add(sources);
        var flags = new RequestFlags<WebRequest>(this);
        flags.Consumers((request, texts) => request with { Consumers = texts });
        flags.Value("--layout", "edges|matrix", "Say what a table is, if the file leaves it open.", (request, text) =>
            request with { Layout = text }
        );
        flags.YesOrNo("--header", "Say whether an edge list has a header, if the file leaves it open.", (request, yes) =>
            request with { Header = yes }
        );
        flags.Value(
            "--columns",
            "A,B",
            "Read the taxa of an edge list from these two columns, by name or number.",
            (request, text) => request with { Columns = text }
        );
        flags.Sheet((request, text) => request with { Sheet = text });
        flags.Encoding((request, text) => request with { Encoding = text });
        flags.List("--ignore", "NAME", "Leave out this taxon of a file. You can repeat this option.", (request, texts) =>
            request with { Ignore = texts }
        );
        flags.YesOrNo(
            "--lump",
            "Lump taxa into trophic species. By default files are lumped, and runs are not.",
            (request, yes) => request with { Lump = yes }
        );
        flags.Value("--at", "GENERATION", "Measure one snapshot of a run, instead of the means over all.", (request, text) =>
            request with { At = text }
        );
        flags.Patch((request, text) => request with { Patch = text });
        flags.Value(
            "--community",
            "full|core|all",
            "Measure only this web of a run. The web of all species needs --at or --write.",
            (request, text) => request with { Community = text }
        );
        flags.Where((request, texts) => request with { Where = texts });
        flags.Value(
            "--write",
            "FILE",
            "Write one web as FILE.csv or FILE.graphml. A run gives its last snapshot, unless you add --at.",
            (request, text) => request with { Write = text }
        );
        flags.Value(
            "--seed",
            "S",
            "Choose the webs of the niche model. The default is 1.",
            (request, text) => request with { Seed = text }
        );
        var page = new PageFlags(this, "DIR", "the run's folder or web-report");
        SetAction(parsed =>
        {
            WebRequest request = flags.Read(
                parsed,
                new WebRequest(parsed.GetRequiredValue(sources)) { Tables = terminal.Tables }
            );
            page.Run(parsed, terminal, request.Run, Report.Write, onlyIfNamed: request.Write is not null);
        });
    }
}

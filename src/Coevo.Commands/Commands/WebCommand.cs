namespace Coevo.Commands;

internal sealed class WebCommand : Command
{
    private const string UsualFolder = "web-report";

    private readonly Argument<string[]> sources = new("FILE|DIR")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Edge lists, matrices, Pajek, GML or GraphML files; runs, folders of runs, or folders of such files",
    };

    private readonly Option<string[]> consumers = Shared.Consumers();
    private readonly Option<string> layout = Shared.Value(
        "--layout",
        "edges|matrix",
        "What a table is, if the file leaves it open"
    );
    private readonly Option<string> header = Shared.Value(
        "--header",
        "yes|no",
        "Whether an edge list has a header, if the file leaves it open"
    );
    private readonly Option<string> columns = Shared.Value(
        "--columns",
        "A,B",
        "The two columns of names in an edge list, by name or number"
    );
    private readonly Option<string> sheet = Shared.Sheet();
    private readonly Option<string[]> ignore = new("--ignore")
    {
        HelpName = "NAME",
        Description = "Leave a taxon of a file out; repeat it for several",
    };
    private readonly Option<string> lump = Shared.Value(
        "--lump",
        "yes|no",
        "Lump into trophic species; yes for files and no for runs when absent"
    );
    private readonly Option<string> at = Shared.Value(
        "--at",
        "GENERATION",
        "Of a run: one snapshot, instead of the means over all"
    );
    private readonly Option<string> patch = Shared.Patch();

    private readonly Option<string> community = Shared.Value(
        "--community",
        "full|core|all",
        "Of a run: only this web; all species need --at or --write"
    );
    private readonly Option<string> write = Shared.Value(
        "--write",
        "FILE",
        "Write one web as FILE.csv or FILE.graphml; of a run, the last snapshot unless --at is given"
    );
    private readonly Option<string[]> where = Shared.Where();
    private readonly Option<string> seed = Shared.Value("--seed", "S", "Of the niche model; 1 when absent");
    private readonly Option<string> target = Shared.Value(
        "--out",
        "DIR",
        $"Where to write the page; the run's folder or {UsualFolder} when absent, and nowhere with --json"
    );
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public WebCommand(Terminal terminal)
        : base("web", "Measure and draw food webs, evolved and real, side by side.")
    {
        Add(sources);
        this.AddAll([
            consumers,
            layout,
            header,
            columns,
            sheet,
            ignore,
            lump,
            at,
            patch,
            community,
            where,
            write,
            seed,
            target,
            noReport,
            json,
        ]);
        SetAction(parsed =>
        {
            string[] paths = parsed.GetRequiredValue(sources);
            parsed.RefuseIdle(parsed.GetValue(noReport) ? [target] : [], $"with {noReport.Name}");
            WebRequest request = Request(parsed);
            ComparedWeb[] webs = WebComparison.Compare(paths, request, terminal.Notice);
            parsed.RefuseIdle(
                webs.All(web => web.File is null) ? [consumers, layout, header, columns, sheet]
                    : webs.All(web => web.File is not null) ? [at, patch, community, where]
                    : [],
                "on these inputs"
            );
            if (parsed.GetValue(write) is { } file)
            {
                ComparedWeb only = webs is [var one]
                    ? one
                    : throw BadInputException.At(write.Name, $"this writes one web, and there are {webs.Length}");
                WebWriter.Write(request.Lump == true ? only.Measured : only.Whole, file, terminal.Notice);
                terminal.Notice($"Written: {file}");
            }

            WebOutput.Write(terminal, webs, parsed.GetValue(json));
            bool wanted = !parsed.GetValue(noReport) && !parsed.GetValue(json) && parsed.GetValue(write) is null;
            string usual = paths is [string run] && webs[0].File is null ? run : UsualFolder;
            if ((parsed.GetValue(target) ?? (wanted ? usual : null)) is { } folder)
            {
                terminal.Output.Flush();
                terminal.Notice($"Page: {WebPage.Write(webs, folder)}");
            }
        });
    }

    private WebRequest Request(ParseResult parsed)
    {
        bool? Flag(Option<string> option, string yes, string no) =>
            parsed.Choice(option, yes, no) is { } choice ? choice == yes : null;
        bool single = parsed.GetValue(at) is not null || parsed.GetValue(write) is not null;
        string? scope = parsed.Choice(community, single ? ["full", "core", "all"] : ["full", "core"])
            ?? (parsed.GetValue(write) is null ? null : "full");
        return new WebRequest(
            new WebReading
            {
                Consumers = parsed.Sides(consumers),
                Sheet = parsed.GetValue(sheet),
                IsMatrix = Flag(layout, "matrix", "edges"),
                HasHeader = Flag(header, "yes", "no"),
                Columns =
                    parsed.Setting(columns, "the columns") is not { } pair ? null
                    : pair.Text.Split(',', StringSplitOptions.TrimEntries) is [var one, var other] && one != other ? [one, other]
                    : throw pair.MustBe("two names or numbers with a comma between them"),
                Ignored = parsed.GetValue(ignore) ?? [],
            },
            single,
            parsed.Setting(at, "the generation"),
            scope is null ? [WebScope.Full, WebScope.Core] : [Enum.Parse<WebScope>(scope, ignoreCase: true)],
            Flag(lump, "yes", "no"),
            parsed.Seed(seed)
        )
        {
            Where = parsed.Settings(where),
            Patch = parsed.Setting(patch, "the patch"),
        };
    }
}

using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Measure and draw food webs, evolved and real, side by side.</summary>
/// <param name="Sources">
/// Edge lists, matrices, Pajek, GML or GraphML files, runs, or folders of any of these. A run gives the means over all its
/// snapshots, unless one is chosen with <see cref="At"/>.
/// </param>
public sealed record WebRequest([Path("FILE|DIR")] params IReadOnlyList<string> Sources)
    : TableRequest<WebResult>, IConsumersOption, ISnapshotOptions, IWhereOption, IPageOptions
{
    /// <summary>Say what a table is, if the file leaves it open.</summary>
    [Choice("edges", "matrix")]
    public string? Layout { get; init; }

    /// <summary>Say whether an edge list has a header, if the file leaves it open.</summary>
    [Option("yes|no")]
    public bool? Header { get; init; }

    /// <summary>Read the taxa of an edge list from these two columns, by name or number.</summary>
    [Option("A,B")]
    public string? Columns { get; init; }

    /// <summary>Leave out this taxon of a file.</summary>
    [Option("NAME")]
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>Lump taxa into trophic species. By default files are lumped, and runs are not.</summary>
    [Option("yes|no")]
    public bool? Lump { get; init; }

    /// <summary>Measure only this web of a run. The web of all species needs <see cref="At"/> or <see cref="Write"/>.</summary>
    [Choice("full", "core", "all")]
    public string? Community { get; init; }

    /// <summary>Keep only the links of a run that carry at least this share of their eater's diet.</summary>
    [Real("SHARE", 0, 1)]
    public SettingValue? LeastShare { get; init; }

    /// <summary>
    /// Write one web as FILE.csv or FILE.graphml, with links that point to the consumer. A run gives its last snapshot, or that
    /// of <see cref="At"/>. GraphML has each species' name, population, trophic_level and level_above_resource, and each link's
    /// weight. The edge list has source, target, weight and interaction, and an isolated taxon is a row without a target, which
    /// few other programs understand.
    /// </summary>
    [Path("FILE")]
    public string? Write { get; init; }

    /// <summary>Choose the webs of the niche model.</summary>
    [Seed]
    public SettingValue Seed { get; init; } = 1;

    /// <inheritdoc/>
    public IReadOnlyList<string> Consumers { get; init; } = [];

    /// <inheritdoc/>
    public SettingValue? At { get; init; }

    /// <inheritdoc/>
    public SettingValue? Patch { get; init; }

    /// <inheritdoc/>
    public SettingList Where { get; init; } = [];

    string? IPageOptions.Out { get; init; }

    bool IReportOption.NoReport { get; init; }

    /// <summary>Whether one snapshot of each run is measured, instead of the means over all.</summary>
    internal bool IsSingle => At is not null || Write is not null;

    internal WebScope[] Scopes =>
        Community is null && Write is null
            ? [WebScope.Full, WebScope.Core]
            : [Enum.Parse<WebScope>(Community ?? "full", ignoreCase: true)];

    internal WebReading Reading =>
        new()
        {
            Consumers = ConsumerWords.Check(Consumers),
            Sheet = Sheet,
            Encoding = Encoding,
            Given = Tables,
            IsMatrix = Layout is null ? null : Layout == "matrix",
            HasHeader = Header,
            Columns = Columns is null ? null : TwoColumns(Setting.Named("columns", Columns)),
            Ignored = Ignore,
        };

    /// <summary>A folder may hold files of webs. Whether it does is known only once it has been read.</summary>
    private protected override bool ReadsFile => !Sources.All(Tables.ContainsKey);

    internal override WebResult Answer(CallOptions options)
    {
        if (Community == "all" && !IsSingle)
        {
            throw Setting.Named("community", Community).MustBe("full or core");
        }

        MeasuredWeb[] webs = WebComparison.Compare(this, options);
        RefuseIdle(webs);
        if (Write is not null)
        {
            MeasuredWeb only = webs is [MeasuredWeb one]
                ? one
                : throw new BadInputException(Wording.Setting("write"), $"this writes one web, and there are {webs.Length}");
            WebWriter.Write(ToHandOn(only), Write, MayRepeat, options.Notice);
            options.Notice($"Written: {Write}");
        }

        return new WebResult(webs, Sources is [string folder] && webs is [{ File: null }, ..] ? folder : null)
        {
            Graphs = Array.ConvertAll(webs, ToHandOn),
        };
    }

    /// <summary>Other programs get all taxa, unless lumping was asked for.</summary>
    private NamedWeb ToHandOn(MeasuredWeb web) => Lump == true ? web.Measured : web.Whole;

    private static string[] TwoColumns(Setting pair) =>
        pair.Text.Split(',', StringSplitOptions.TrimEntries) is [string one, string other] && one != other
            ? [one, other]
            : throw pair.MustBe("two names or numbers with a comma between them");

    private void RefuseIdle(MeasuredWeb[] webs)
    {
        const string When = "on these inputs";
        if (webs.All(web => web.File is null))
        {
            RefuseIdle(When, nameof(Consumers), nameof(Layout), nameof(Header), nameof(Columns), nameof(Sheet), nameof(Encoding));
        }
        else if (webs.All(web => web.File is not null))
        {
            RefuseIdle(When, nameof(At), nameof(Patch), nameof(Community), nameof(Where), nameof(LeastShare));
        }
    }
}

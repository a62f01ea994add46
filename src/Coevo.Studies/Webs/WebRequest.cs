using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Measures food webs, evolved and real, side by side, as <c>coevo web</c> does.</summary>
public sealed record WebRequest(params IReadOnlyList<string> Sources) : Request
{
    /// <summary>Files of webs, runs, folders of runs, or folders of such files.</summary>
    public IReadOnlyList<string> Sources { get => [.. field.Select(path => UserPath.Expand(path))]; init; } = Sources;

    /// <summary>Which side eats: rows or columns, first or second, source or target. Give one for each kind of file.</summary>
    public IReadOnlyList<string> Consumers { get; init; } = [];

    /// <summary>What a table is, "edges" or "matrix", if the file leaves it open.</summary>
    public string? Layout { get; init; }

    /// <summary>Whether an edge list has a header, if the file leaves it open.</summary>
    public bool? Header { get; init; }

    /// <summary>The two columns of names in an edge list, by name or number, as "A,B".</summary>
    public string? Columns { get; init; }

    /// <summary>The sheet of a workbook, by its name or its number. It is needed if several hold tables.</summary>
    public string? Sheet { get; init; }

    /// <summary>The encoding of text files that are not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <summary>Edge lists and matrices in place of files, each under the name that stands for it among the sources.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<GivenColumn>> Tables { get; init; } =
        new Dictionary<string, IReadOnlyList<GivenColumn>>();

    /// <summary>Taxa of files to leave out.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>
    /// Whether to lump taxa into trophic species. When it is absent, those of files are and those of runs are not.
    /// </summary>
    public bool? Lump { get; init; }

    /// <summary>The generation of one snapshot of a run, which is then taken instead of the means over all.</summary>
    public SettingValue? At { get; init; }

    /// <summary>The patch of a run on a grid, by its number or as "X,Y".</summary>
    public SettingValue? Patch { get; init; }

    /// <summary>Takes only the "full" web of a run or its "core", or for one snapshot "all" species.</summary>
    public string? Community { get; init; }

    /// <summary>Only the runs of a sweep that have these values are taken. Each is KEY=VALUE.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>The path of a new .csv or .graphml file for the one web that is asked for.</summary>
    public string? Write { get => UserPath.Expand(field); init; }

    /// <summary>Chooses the webs of the niche model.</summary>
    public SettingValue Seed { get; init; } = 1;

    /// <inheritdoc/>
    public override WebResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        ComparedWeb[] webs = WebComparison.Compare(Sources, Check(), options);
        RefuseIdle(webs);
        if (Write is not null)
        {
            ComparedWeb only = webs is [ComparedWeb one]
                ? one
                : throw BadInputException.At(Wording.Setting("write"), $"this writes one web, and there are {webs.Length}");
            WebWriter.Write(Lump == true ? only.Measured : only.Whole, Write, options.Notice);
            options.Notice($"Written: {Write}");
        }

        return new WebResult(webs, Sources is [string folder] && webs is [{ File: null }, ..] ? folder : null);
    }

    private static string? Choose(string name, string? text, params string[] words) =>
        text is null ? null : new Setting("the value", text, Wording.Setting(name)).OneOf(words);

    private WebChoices Check()
    {
        bool isSingle = At is not null || Write is not null;
        string? scope = Choose("community", Community, isSingle ? ["full", "core", "all"] : ["full", "core"]);
        scope ??= Write is null ? null : "full";
        WebScope[] scopes = scope is null ? [WebScope.Full, WebScope.Core] : [Enum.Parse<WebScope>(scope, ignoreCase: true)];
        var reading = new WebReading
        {
            Consumers = ConsumerWords.Check(Consumers),
            Sheet = Sheet,
            Encoding = Encoding,
            Given = Tables,
            IsMatrix = Layout is null ? null : Choose("layout", Layout, "matrix", "edges") == "matrix",
            HasHeader = Header,
            Columns = Columns is null ? null : TwoColumns(new Setting("the columns", Columns, Wording.Setting("columns"))),
            Ignored = Ignore,
        };
        return new WebChoices(reading, isSingle, SnapshotSettings.At(At), scopes, Lump, (ulong)Seed.AsSeed())
        {
            Where = Setting.ParseAll(Where, "where"),
            Patch = SnapshotSettings.Patch(Patch),
        };

        static string[] TwoColumns(Setting pair) =>
            pair.Text.Split(',', StringSplitOptions.TrimEntries) is [string one, string other] && one != other
                ? [one, other]
                : throw pair.MustBe("two names or numbers with a comma between them");
    }

    private void RefuseIdle(ComparedWeb[] webs)
    {
        const string When = "on these inputs";
        if (webs.All(web => web.File is null))
        {
            IdleSettings.Refuse(When, ("consumers", Consumers), ("layout", Layout), ("header", Header is not null));
            IdleSettings.Refuse(When, ("columns", Columns), ("sheet", Sheet), ("encoding", Encoding));
        }
        else if (webs.All(web => web.File is not null))
        {
            IdleSettings.Refuse(When, ("at", At), ("patch", Patch), ("community", Community), ("where", Where));
        }
    }
}

namespace Coevo.Runs;

/// <summary>What a user asks of the webs of files and runs. Null leaves a choice to the program.</summary>
/// <param name="Reading">How files are read.</param>
/// <param name="IsSingle">One snapshot of each run, instead of the means over all.</param>
/// <param name="At">Which; the last when absent.</param>
/// <param name="Scopes">Of runs.</param>
/// <param name="Lump">Whether to lump into trophic species; by default files are, and runs are not.</param>
/// <param name="Seed">Of the niche model.</param>
internal sealed record WebRequest(WebReading Reading, bool IsSingle, Setting? At, WebScope[] Scopes, bool? Lump, ulong Seed)
{
    /// <summary>Of runs on a grid.</summary>
    public Setting? Patch { get; init; }

    /// <summary>Leaves out the parameter sets with other values.</summary>
    public IReadOnlyList<Setting> Where { get; init; } = [];
}

/// <summary>One row of a comparison: a file's web, a snapshot's, or the mean of a run's.</summary>
/// <param name="Name">Short and unique.</param>
/// <param name="Source">The path that it came from.</param>
/// <param name="Scope">Null for a file.</param>
/// <param name="Profile">Its measures.</param>
/// <param name="Whole">As it was read. For a mean, the last snapshot of the first run.</param>
/// <param name="Measured">The same after lumping, if that was wanted.</param>
internal sealed record ComparedWeb(
    string Name,
    string Source,
    WebScope? Scope,
    WebProfile Profile,
    NamedWeb Whole,
    NamedWeb Measured
)
{
    /// <summary>How a file was understood.</summary>
    public WebFile? File { get; init; }

    public EvolvedWebs? Evolved { get; init; }

    /// <summary>Of the runs behind <see cref="Evolved"/>, with its measures.</summary>
    public SweepPoint? Point { get; init; }

    /// <summary>Of the snapshot in <see cref="Whole"/>.</summary>
    public long? Generation { get; init; }

    public WebProfile? Niche { get; init; }

    public Estimate? Species => Evolved is null ? new(Whole.Web.Count, null) : Evolved.Species;

    public Estimate? Links => Evolved is null ? new(Whole.Web.Links.Length, null) : Evolved.Links;

    /// <summary>The counts before lumping, and then the measures.</summary>
    public IEnumerable<KeyValuePair<string, Estimate?>> Values =>
        [new("species", Species), new("links", Links), new("cannibals", new(Whole.Cannibals, null)), .. Profile.Values];
}

/// <summary>Measures the webs of files and runs side by side.</summary>
internal static class WebComparison
{
    public static ComparedWeb[] Compare(IReadOnlyList<string> paths, WebRequest request, Action<string> notice)
    {
        string[] sources = [.. paths.SelectMany(Expand)];
        string[] files = [.. sources.Where(source => !Directory.Exists(source))];

        // Files go first, so that a mistake in one is reported before the long work on runs.
        Dictionary<string, WebFile> read = WebFile.ReadAll([.. files.Distinct()], request.Reading);
        ComparedWeb[] webs =
        [
            .. sources.SelectMany(source =>
                read.TryGetValue(source, out WebFile? file) ? [OfFile(source, file, request)] : OfRuns(source, request, notice)
            ),
        ];
        string[] names = TaxonNames.Unique(webs.Select(web => web.Name));
        return
        [
            .. webs.AsParallel()
                .AsOrdered()
                .Select((web, i) => web with { Name = names[i], Niche = web.Profile.NicheModel(request.Seed) }),
        ];
    }

    /// <summary>A folder without runs stands for the files in it.</summary>
    private static string[] Expand(string path) =>
        Directory.Exists(path)
        && !File.Exists(Path.Combine(path, PlanFile.Name))
        && !new RunFolder(StoredRun.FoldersIn(path)[0]).HoldsRunOrRemains
        && Directory.GetFiles(path).Where(WebFile.HasUsualName).Order(StringComparer.Ordinal).ToArray() is [_, ..] files
            ? files
            : [path];

    private static ComparedWeb OfFile(string path, WebFile file, WebRequest request) =>
        OfOne(Path.GetFileName(path), path, null, file.Web, request.Lump ?? true) with
        {
            File = file,
        };

    private static ComparedWeb OfOne(string name, string source, WebScope? scope, NamedWeb whole, bool lump)
    {
        NamedWeb measured = lump ? whole.Lumped() : whole;
        return new ComparedWeb(name, source, scope, WebProfile.Average([new WebMeasures(measured.Web)]), whole, measured);
    }

    private static IEnumerable<ComparedWeb> OfRuns(string folder, WebRequest request, Action<string> notice)
    {
        RunGroup[] groups =
        [
            .. ParameterSet
                .In(folder, request.Where)
                .Select(set => set.Open())
                .Select(group =>
                    group with
                    {
                        Runs = [.. group.Runs.Select(one => (one.Run.OneCommunity(one.Spec, request.Patch), one.Spec))],
                    }
                ),
        ];
        foreach ((StoredRun run, RunSpec spec) in groups.Select(group => group.Runs[0]))
        {
            SnapshotWebs.RefuseIfNotFeeding(run, spec);
        }

        return request.IsSingle
            ? groups
                .SelectMany(group => group.Runs.Where(run => run.Run.Tables.Count > 0 || groups is [{ Runs.Count: 1 }]))
                .SelectMany(run => OfSnapshot(run.Run, run.Spec, run.Run.Folder, request, notice))
            : groups
                .Where(group => groups.Length == 1 || group.Runs.Any(run => run.Run.Tables.Count > 0))
                .SelectMany(group =>
                {
                    EvolvedWebs[] evolved = EvolvedWebs.Measure(group, request.Scopes, request.Lump ?? false);
                    (StoredRun example, RunSpec spec) = group.Runs.FirstOrDefault(run => run.Run.Tables.Count > 0, group.Runs[0]);
                    return OfSnapshot(example, spec, folder, request, _ => { })
                        .Zip(evolved, (web, means) =>
                            web with
                            {
                                Name = groups.Length > 1 ? $"{group.Title}, {NameOf(means.Scope)}" : web.Name,
                                Profile = means.Profile,
                                Evolved = means,
                                Point = new SweepPoint(
                                    group.Set.Labels,
                                    group.Outcomes,
                                    new([new("species", means.Species), new("links", means.Links), .. means.Profile.Values])
                                ),
                            }
                        );
                });
    }

    private static IEnumerable<ComparedWeb> OfSnapshot(
        StoredRun run,
        RunSpec spec,
        string source,
        WebRequest request,
        Action<string> notice
    )
    {
        CoredSnapshot snapshot = CoredSnapshot.At(run, spec, request.At, notice);
        var webs = new SnapshotWebs(spec, snapshot.Species, snapshot.Core);
        string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(source)));
        return request.Scopes.Select(scope =>
            OfOne($"{name}, {NameOf(scope)}", source, scope, webs.Named(scope), request.Lump ?? false) with
            {
                Generation = snapshot.Generation,
            }
        );
    }

    public static string NameOf(WebScope scope) => scope.ToString().ToLowerInvariant();
}

using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>What a user asks of the webs of files and runs. Null leaves a choice to the program.</summary>
/// <param name="Reading">How files are read.</param>
/// <param name="IsSingle">One snapshot of each run, instead of the means over all.</param>
/// <param name="At">Which; the last when absent.</param>
/// <param name="Scopes">Which webs of runs are measured.</param>
/// <param name="Lump">Whether to lump into trophic species; by default files are, and runs are not.</param>
/// <param name="Seed">The seed of the niche model.</param>
internal sealed record WebChoices(WebReading Reading, bool IsSingle, Setting? At, WebScope[] Scopes, bool? Lump, ulong Seed)
{
    /// <summary>The patch of runs on a grid.</summary>
    public Setting? Patch { get; init; }

    /// <summary>Leaves out the parameter sets with other values.</summary>
    public IReadOnlyList<Setting> Where { get; init; } = [];
}

/// <summary>Measures the webs of files and runs side by side.</summary>
internal static class WebComparison
{
    public static ComparedWeb[] Compare(IReadOnlyList<string> paths, WebChoices request, CallOptions options)
    {
        bool IsGiven(string path) => request.Reading.Given.ContainsKey(path);
        string[] sources = [.. paths.SelectMany(path => IsGiven(path) ? [path] : Expand(path, options))];
        string[] files =
        [
            .. sources.Where(source => IsGiven(source) || !Directory.Exists(source) || CheddarFolder.IsOne(source)),
        ];

        // Files go first, so that a mistake in one is reported before the long work on runs.
        Dictionary<string, WebFile> read = BadInputException.WhileImporting(() =>
            WebFile.ReadAll([.. files.Distinct()], request.Reading)
        );
        ComparedWeb[] webs =
        [
            .. options
                .Follow(sources, sources.Length, "files and folders")
                .SelectMany(source =>
                    read.TryGetValue(source, out WebFile? file)
                        ? [OfFile(source, file, request)]
                        : OfRuns(source, request, options)
                ),
        ];
        string[] names = TaxonNames.Unique(webs.Select(web => web.Name));
        webs =
        [
            .. webs.AsParallel()
                .AsOrdered()
                .Select((web, i) => web with { Name = names[i], Niche = web.Profile.NicheModel(request.Seed), Distances = [] }),
        ];
        RankByDistance(webs);
        return webs;
    }

    /// <summary>Where there are several parameter sets, each file's web ranks their webs.</summary>
    private static void RankByDistance(ComparedWeb[] webs)
    {
        ComparedWeb[] evolved = [.. webs.Where(web => web.Point is not null && web.Profile.Webs > 0)];
        if (evolved.CountBy(web => web.Scope!.Value).All(scope => scope.Value < 2))
        {
            return;
        }

        foreach (ComparedWeb real in webs.Where(web => web.File is not null))
        {
            IEnumerable<(ComparedWeb Web, Estimate Distance)> ranked = evolved
                .Select(web => (Web: web, Distance: WebDistance.Between(web.Profile.Values, real.Profile.Values)))
                .OrderBy(one => one.Distance.Value);
            foreach ((int place, (ComparedWeb web, Estimate distance)) in ranked.Index())
            {
                web.Distances[real.Name] = new RankedDistance(place + 1, distance.Value, distance.Error);
            }
        }
    }

    /// <summary>A folder without runs stands for the files in it.</summary>
    private static string[] Expand(string path, CallOptions options)
    {
        if (
            !Directory.Exists(path)
            || CheddarFolder.IsOne(path)
            || File.Exists(Path.Combine(path, PlanFile.Name))
            || new RunFolder(StoredRun.FoldersIn(path)[0]).HoldsRunOrRemains
        )
        {
            return [path];
        }

        string[] entries = [.. Directory.GetFileSystemEntries(path).Order(StringComparer.Ordinal)];
        string[] webs =
        [
            .. entries.Where(entry => File.Exists(entry) ? WebFile.HasUsualName(entry) : CheddarFolder.IsOne(entry)),
        ];
        foreach (string other in entries.Except(webs).Where(entry => webs.Length > 0 && !Path.GetFileName(entry).StartsWith('.')))
        {
            options.Notice($"{other} is left out, as it is not named like a file of a web; name it to have it read.");
        }

        return webs.Length > 0 ? webs : [path];
    }

    private static ComparedWeb OfFile(string path, WebFile file, WebChoices request) =>
        OfOne(Path.GetFileName(Path.TrimEndingDirectorySeparator(path)), path, null, file.Web, request.Lump ?? true) with
        {
            File = file,
        };

    private static ComparedWeb OfOne(string name, string source, WebScope? scope, NamedWeb whole, bool lump)
    {
        NamedWeb measured = lump ? whole.Lumped() : whole;
        return new ComparedWeb(name, source, scope, WebProfile.Average([new WebMeasures(measured.Web)]), whole, measured);
    }

    private static IEnumerable<ComparedWeb> OfRuns(string folder, WebChoices request, CallOptions options)
    {
        OpenedSet[] groups =
        [
            .. ParameterSet
                .In(folder, request.Where)
                .Select(set => set.Open(options.Stop))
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
                .SelectMany(run => OfSnapshot(run.Run, run.Spec, run.Run.Folder, request, options.Notice))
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
        WebChoices request,
        Action<string> notice
    )
    {
        CoredSnapshot snapshot = CoredSnapshot.At(run, spec, request.At, notice);
        if (snapshot.Core is null && request.Scopes.Contains(WebScope.Core))
        {
            notice(Invariant($"This snapshot has no core, as more than {MeanField.MostSpecies:N0} species lasted."));
        }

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

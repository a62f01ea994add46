using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>Measures the webs of files and runs side by side.</summary>
internal static class WebComparison
{
    public static MeasuredWeb[] Compare(WebRequest request, CallOptions options)
    {
        WebReading reading = request.Reading;
        bool IsGiven(string path) => reading.Given.ContainsKey(path);
        string[] sources = [.. request.Sources.SelectMany(path => IsGiven(path) ? [path] : Expand(path, options))];
        string[] files =
        [
            .. sources.Where(source => IsGiven(source) || !Directory.Exists(source) || CheddarFolder.IsOne(source)),
        ];

        // Files go first, so that a mistake in one is reported before the long work on runs.
        Dictionary<string, WebFile> read = WebFile.ReadAll([.. files.Distinct()], reading);
        MeasuredWeb[] webs =
        [
            .. options
                .Follow(sources, sources.Length, "files and folders")
                .SelectMany(source =>
                    read.TryGetValue(source, out WebFile? file)
                        ? [OfFile(source, file, request)]
                        : OfRuns(source, request, options)
                ),
        ];
        ulong seed = (ulong)request.Seed.Whole;
        string[] names = TaxonNames.Unique(webs.Select(web => web.Name));
        webs =
        [
            .. webs.AsParallel()
                .AsOrdered()
                .Select((web, i) => web with { Name = names[i], Niche = web.Profile.NicheModel(seed), Ranks = [] }),
        ];
        RankByDistance(webs);
        return webs;
    }

    /// <summary>Each file's web ranks the evolved webs.</summary>
    private static void RankByDistance(MeasuredWeb[] webs)
    {
        MeasuredWeb[] evolved = [.. webs.Where(web => web.File is null && web.Profile.Webs > 0)];

        foreach (MeasuredWeb real in webs.Where(web => web.File is not null))
        {
            IEnumerable<(MeasuredWeb Web, Estimate Distance)> ranked = evolved
                .Select(web => (Web: web, Distance: WebDistance.Between(web.Profile.Values, real.Profile.Values)))
                .OrderBy(one => one.Distance.Value);
            foreach ((int place, (MeasuredWeb web, Estimate distance)) in ranked.Index())
            {
                web.Ranks[real.Name] = new RankedDistance(place + 1, distance.Value, distance.Error)
                {
                    Differences = web.DifferencesFrom(real),
                };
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

    private static MeasuredWeb OfFile(string path, WebFile file, WebRequest request) =>
        new MeasuredWeb(Path.GetFileName(Path.TrimEndingDirectorySeparator(path)), path, null, file.Web, request.Lump ?? true)
        {
            File = file,
        };

    private static IEnumerable<MeasuredWeb> OfRuns(string folder, WebRequest request, CallOptions options)
    {
        OpenedSet InPatch(OpenedSet group) =>
            group with { Runs = [.. group.Runs.Select(run => run.OneCommunity(request.Patch?.Setting))] };
        OpenedSet[] groups = [.. ParameterSet.In(folder, request.Where.Settings).Select(set => InPatch(set.Open(options.Stop)))];
        foreach (StoredRun run in groups.Select(group => group.Runs[0]))
        {
            SnapshotWebs.RefuseIfNotFeeding(run, request.LeastShare?.Setting);
        }

        return request.IsSingle
            ? groups
                .SelectMany(group => group.Runs.Where(run => run.Tables.Count > 0 || groups is [{ Runs.Count: 1 }]))
                .SelectMany(run => OfSnapshot(run, run.Folder, request, options.Notice))
            : groups
                .Where(group => groups.Length == 1 || group.Runs.Any(run => run.Tables.Count > 0))
                .SelectMany(group =>
                {
                    EvolvedWebs[] evolved = EvolvedWebs.Measure(
                        group,
                        request.Scopes,
                        request.Lump ?? false,
                        request.LeastShare?.Real
                    );
                    StoredRun example = group.Runs.FirstOrDefault(run => run.Tables.Count > 0, group.Runs[0]);
                    return OfSnapshot(example, folder, request, _ => { })
                        .Zip(evolved, (web, means) =>
                            web with
                            {
                                Name = groups.Length > 1 ? $"{group.Title}, {NameOf(means.Scope)}" : web.Name,
                                Profile = means.Profile,
                                Evolved = means,
                                Set = new SetSummary(
                                    group,
                                    new([new("species", means.Species), new("links", means.Links), .. means.Profile.Values])
                                ),
                            }
                        );
                });
    }

    private static IEnumerable<MeasuredWeb> OfSnapshot(StoredRun run, string source, WebRequest request, Action<string> notice)
    {
        CoredSnapshot snapshot = CoredSnapshot.At(run, request.At?.Setting, notice);
        if (snapshot.Core is null && request.Scopes.Contains(WebScope.Core))
        {
            notice(Invariant($"This snapshot has no core, as more than {MeanField.MostSpecies:N0} species lasted."));
        }

        var webs = new SnapshotWebs(
            new StoredEnvironment(run).SpecAt(snapshot.Generation),
            snapshot.Species,
            snapshot.Core,
            request.LeastShare?.Real
        );
        string name = Path.GetFileName(UserPath.Whole(source));
        return request.Scopes.Select(scope => new MeasuredWeb(
            $"{name}, {NameOf(scope)}",
            source,
            scope,
            webs.Named(scope),
            request.Lump ?? false,
            webs.Measurable(scope).Diets
        )
        {
            Snapshot = snapshot.Generation,
            Rule = RuleOf(run.Spec, scope, request.LeastShare?.Real),
        });
    }

    private static string RuleOf(RunSpec spec, WebScope scope, double? leastShare)
    {
        string eats = (leastShare, spec.Definition.Equations?.Set) switch
        {
            ({ } least, _) => Invariant($"I eats J if that is at least {least} of its diet."),
            (_, { NamesDiet: true, Diet: var diet }) => diet is null
                ? "No species eats another."
                : $"I eats J if {diet}[i,j] > 0.",
            _ => "I eats J if M_IJ > 0.",
        };
        return scope == WebScope.Core && spec.Inherited is not [] ? $"{eats} Each morph is one species." : eats;
    }

    public static string NameOf(WebScope scope) => scope.ToString().ToLowerInvariant();
}

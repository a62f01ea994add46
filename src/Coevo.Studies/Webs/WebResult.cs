using Coevo.Studies.Cores;
using Coevo.Studies.Webs;

namespace Coevo.Studies;

/// <summary>Food webs side by side.</summary>
public sealed record WebResult : Result
{
    internal WebResult(ComparedWeb[] compared, string? runFolder)
    {
        Compared = compared;
        RunFolder = runFolder;
    }

    /// <summary>One for each file, and for each kind of web of each parameter set or snapshot.</summary>
    public IReadOnlyList<MeasuredWeb> Webs => [.. Compared.Select(web => new MeasuredWeb(web))];

    internal ComparedWeb[] Compared { get; }

    internal string? RunFolder { get; }
}

/// <summary>The web of a file or of a snapshot, or the mean of a run's webs.</summary>
public sealed record MeasuredWeb
{
    private readonly ComparedWeb web;

    internal MeasuredWeb(ComparedWeb web) => this.web = web;

    /// <summary>A short name that no other web of the result has.</summary>
    public string Name => web.Name;

    /// <summary>The path that it came from.</summary>
    public string Source => web.Source;

    /// <summary>Of a run, which species make up the web: full, core or all.</summary>
    public string? Community => web.Scope is { } scope ? WebComparison.NameOf(scope) : null;

    /// <summary>Of a run, how many snapshots were measured.</summary>
    public long? Snapshots => web.File is null ? web.Profile.Webs : null;

    /// <summary>Of one snapshot, its generation.</summary>
    public long? Generation => web.Evolved is null ? web.Generation : null;

    /// <summary>Of a file, the side that eats.</summary>
    public string? Consumers => web.File?.Consumers;

    /// <summary>Why that side was taken.</summary>
    public string? ConsumersReason => web.File?.Reason;

    /// <summary>What else a user should know about the file.</summary>
    public IReadOnlyList<string> Notes => web.File?.Notes ?? [];

    /// <summary>Of a mean, its parameter set.</summary>
    [Inline]
    public SetSummary? Set => web.Point is null ? null : new(web.Point);

    /// <summary>Its measures, under names such as species, links and connectance.</summary>
    [Inline]
    public IReadOnlyDictionary<string, double?> Measures => web.Values.Map(value => value?.Value);

    /// <summary>Of a mean, the standard errors of those.</summary>
    public IReadOnlyDictionary<string, double?>? Errors => web.Evolved is null ? null : web.Values.Map(value => value?.Error);

    /// <summary>Of one of several parameter sets, its distance from the web of each file, under the name of that web.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, RankedDistance>? Distances => web.Distances.Count > 0 ? web.Distances : null;

    /// <summary>The same measures in niche webs of its size and connectance.</summary>
    public IReadOnlyDictionary<string, NicheValue>? NicheModel =>
        web.Niche?.Values.Map(value => new NicheValue(value?.Value, value?.Error));

    /// <summary>The share of species with each degree and each length of chain.</summary>
    public IReadOnlyDictionary<string, double[]> Distributions =>
        WebDistributions.Names.ToNamed(name => SharesIn(web.Profile.Distributions.SharesOf(name)));

    /// <summary>The share of species above each degree, with degrees in units of twice the linkage density.</summary>
    public IReadOnlyDictionary<string, double[]> Rescaled =>
        WebDistributions.Degrees.ToNamed(name => SharesIn(web.Profile.Distributions.RescaledTailOf(name)));

    /// <summary>Of a mean, each trait among the survivors and in the pool.</summary>
    public IReadOnlyDictionary<string, TraitSelection>? Selection =>
        web.Evolved?.Selection.Select(one => (one.Trait, new TraitSelection(one.Survivors, one.Pool))).ToNamed();

    /// <summary>Of one web, the trophic level of each species, which is NaN where there is none.</summary>
    public IReadOnlyDictionary<string, double>? TrophicLevels => LevelsBy(links => links.Heights.Levels);

    /// <summary>The same, with the external resource as one more food of each producer.</summary>
    public IReadOnlyDictionary<string, double>? LevelsAboveResource => LevelsBy(links => links.LevelsAboveResource);

    private static double[] SharesIn((double X, Estimate Share)[] points) => [.. points.Select(point => point.Share.Value)];

    private OrderedDictionary<string, double>? LevelsBy(Func<FoodWeb, double[]> levels) =>
        web.Evolved is null
            ? TaxonNames.Unique(web.Measured.Taxa.Select(taxon => taxon.Name)).Zip(levels(web.Measured.Web)).ToNamed()
            : null;
}

/// <summary>How unlike a real web an evolved one is.</summary>
/// <param name="Rank">Its place among the evolved webs; the nearest has 1.</param>
/// <param name="Distance">The mean of the differences in eight measures, from 0 to 1.</param>
/// <param name="Error">An upper bound of its standard error.</param>
public sealed record RankedDistance(int Rank, double Distance, double? Error);

/// <summary>A measure over webs of the niche model.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="Deviation">Its standard deviation between the webs.</param>
public sealed record NicheValue(double? Mean, double? Deviation);

/// <summary>The mean of a trait before and after selection.</summary>
/// <param name="Survivors">Among the species of the evolved webs.</param>
/// <param name="Pool">In a random sample of the landscape.</param>
public sealed record TraitSelection(Estimate? Survivors, Estimate? Pool);

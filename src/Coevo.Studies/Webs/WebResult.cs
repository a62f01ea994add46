using Coevo.Analysis;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Food webs side by side.</summary>
public sealed record WebResult : Result
{
    internal WebResult(MeasuredWeb[] webs, string? runFolder)
    {
        Webs = webs;
        RunFolder = runFolder;
    }

    /// <summary>There is one for each file, and one for each kind of web of each parameter set or snapshot.</summary>
    public IReadOnlyList<MeasuredWeb> Webs { get; }

    internal string? RunFolder { get; }

    /// <summary>
    /// The species and the links of each web. For a mean, they are those of the last snapshot of its first run.
    /// </summary>
    internal NamedWeb[] Graphs { get; init; } = [];
}

/// <summary>The web of a file or of a snapshot, or the mean of a run's webs.</summary>
public sealed record MeasuredWeb
{
    internal MeasuredWeb(string name, string source, WebScope? scope, NamedWeb whole, bool lump, double[]? ofDiets = null)
    {
        Name = name;
        Source = source;
        Scope = scope;
        Whole = whole;
        Measured = lump ? whole.Lumped() : whole;
        Profile = WebProfile.Average([new WebMeasures(Measured.Web, ofDiets)]);
    }

    /// <summary>A short name that no other web of the result has.</summary>
    public string Name { get; internal init; }

    /// <summary>The path that it came from.</summary>
    public string Source { get; }

    /// <summary>Which species of a run make up the web: <c>full</c>, <c>core</c> or <c>all</c>.</summary>
    public string? Community => Scope is { } scope ? WebComparison.NameOf(scope) : null;

    /// <summary>The number of snapshots of a run that were measured.</summary>
    public long? Snapshots => File is null ? Profile.Webs : null;

    /// <summary>The generation of the snapshot, if the web is that of a single one.</summary>
    public long? Generation => Evolved is null ? Snapshot : null;

    /// <summary>The side of a file that eats.</summary>
    public string? Consumers => File?.Consumers;

    /// <summary>Why that side was taken.</summary>
    public string? ConsumersReason => File is null ? null : Wording.Spell(File.Reason);

    /// <summary>What else a user should know about the file.</summary>
    public IReadOnlyList<string> Notes => [.. (File?.Notes ?? []).Select(note => Wording.Spell(note))];

    /// <summary>The parameter set, if the web is a mean over runs.</summary>
    [Inline]
    public SetSummary? Set { get; internal init; }

    /// <summary>Its measures, by their names in JSON. A cannibal is its own prey and its own predator.</summary>
    /// <remarks><list type="table">
    /// <item><term>species</term><description>
    /// The number of taxa or species as they were read, before any lumping.
    /// </description></item>
    /// <item><term>links</term><description>The number of links as they were read.</description></item>
    /// <item><term>cannibals</term><description>The number of those species that eat their own kind.</description></item>
    /// <item><term>trophic_species</term><description>
    /// The number S of species after any lumping, on which all further measures rest.
    /// </description></item>
    /// <item><term>trophic_links</term><description>The number K of their links.</description></item>
    /// <item><term>connectance</term><description>The share K / S² of the possible links that exist.</description></item>
    /// <item><term>linkage_density</term><description>The number z = K / S of links for each species.</description></item>
    /// <item><term>degree_correlation</term><description>
    /// Pearson's r between the number of a species' prey (generality) and of its predators (vulnerability).
    /// </description></item>
    /// <item><term>basal</term><description>
    /// The share of the species that have no prey. An isolated species is both basal and top.
    /// </description></item>
    /// <item><term>intermediate</term><description>The share that have both prey and predators.</description></item>
    /// <item><term>top</term><description>The share that have no predators.</description></item>
    /// <item><term>generality_deviation</term><description>
    /// The standard deviation of the number of prey, divided by z.
    /// </description></item>
    /// <item><term>vulnerability_deviation</term><description>
    /// The standard deviation of the number of predators, divided by z.
    /// </description></item>
    /// <item><term>mean_trophic_level</term><description>
    /// The mean level. A basal species has 1, and any other one more than the mean of its prey, without itself.
    /// </description></item>
    /// <item><term>max_trophic_level</term><description>The highest such level.</description></item>
    /// <item><term>mean_chain_length</term><description>
    /// The mean number of links in a species' shortest chain down to a basal one.
    /// </description></item>
    /// <item><term>max_chain_length</term><description>The longest of those chains.</description></item>
    /// <item><term>omnivory</term><description>The share of the species whose prey have different levels.</description></item>
    /// <item><term>without_level</term><description>
    /// The share that have no chain to a basal species. They enter no level and no length.
    /// </description></item>
    /// <item><term>mean_level_above_resource</term><description>
    /// The mean level if the resource, at level 0, is one more food of each producer. Tables and drawings show this level.
    /// </description></item>
    /// <item><term>max_level_above_resource</term><description>The highest such level.</description></item>
    /// <item><term>resource_share</term><description>
    /// The share of the resource in all that the species of the web eat. Only a model with diets has it.
    /// </description></item>
    /// <item><term>mean_level_by_diet</term><description>
    /// The mean level of their individuals, each one above its food, which counts by the amounts. Only a model with diets has it.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, double?> Measures => Values.Map(value => value?.Value);

    /// <summary>The standard errors of those measures, if they are means.</summary>
    public IReadOnlyDictionary<string, double?>? Errors => Evolved is null ? null : Values.Map(value => value?.Error);

    /// <summary>
    /// The number of runs behind each of those means. A run that never has a value of a measure does not count.
    /// </summary>
    public IReadOnlyDictionary<string, int>? RunsBehind => Evolved?.RunsBehind;

    /// <summary>The distance of an evolved web from the web of each file, under the name of that web.</summary>
    [LeftOutIfNull]
    public IReadOnlyDictionary<string, RankedDistance>? Distances => Ranks.Count > 0 ? Ranks : null;

    /// <summary>The distance of the mean of its niche webs from the web of a file, as a yardstick for those distances.</summary>
    [LeftOutIfNull]
    public double? NicheDistance =>
        File is null || Niche is null ? null : WebDistance.Between(Niche.Values, Profile.Values).Value;

    /// <summary>The same measures in niche webs of its size and connectance.</summary>
    public IReadOnlyDictionary<string, NicheValue>? NicheModel =>
        Niche?.Values.Map(value => new NicheValue(value?.Value, value?.Error));

    /// <summary>
    /// The shares of the species whose <c>generality</c>, <c>vulnerability</c>, <c>degree</c> or <c>chain_length</c> is 0, 1, 2
    /// and so on.
    /// </summary>
    public IReadOnlyDictionary<string, double[]> Distributions =>
        WebDistributions.Names.ToNamed(name => SharesIn(Profile.Distributions.SharesOf(name)));

    /// <summary>
    /// The shares of the species whose <c>generality</c>, <c>vulnerability</c> or <c>degree</c>, divided by 2z, exceeds 0, 0.2,
    /// 0.4 and so on.
    /// </summary>
    public IReadOnlyDictionary<string, double[]> Rescaled =>
        WebDistributions.Degrees.ToNamed(name => SharesIn(Profile.Distributions.RescaledTailOf(name)));

    /// <summary>The mean of each trait among the survivors of a run, and in the pool.</summary>
    public IReadOnlyDictionary<string, TraitSelection>? Selection => Evolved?.Selection.Select(one => (one.Trait, one)).ToNamed();

    /// <summary>The trophic level of each species of a single web. A species without a level has NaN, or null in JSON.</summary>
    public IReadOnlyDictionary<string, double>? TrophicLevels => LevelsBy(links => links.Heights.Levels);

    /// <summary>The level of each species if the resource is one more food of each producer.</summary>
    public IReadOnlyDictionary<string, double>? LevelsAboveResource => LevelsBy(links => links.LevelsAboveResource);

    /// <summary>It is null for a file.</summary>
    internal WebScope? Scope { get; }

    internal WebProfile Profile { get; init; }

    /// <summary>The web as it was read. For a mean, it is the last snapshot of the first run.</summary>
    internal NamedWeb Whole { get; }

    /// <summary>The same after lumping, if that was wanted.</summary>
    internal NamedWeb Measured { get; }

    /// <summary>The rule by which the species of a run eat each other, in words.</summary>
    internal string Rule { get; init; } = "";

    /// <summary>How a file was understood.</summary>
    internal WebFile? File { get; init; }

    internal EvolvedWebs? Evolved { get; init; }

    /// <summary>The generation of <see cref="Whole"/>.</summary>
    internal long? Snapshot { get; init; }

    internal WebProfile? Niche { get; init; }

    internal OrderedDictionary<string, RankedDistance> Ranks { get; init; } = [];

    internal Estimate? Species => Evolved is null ? new(Whole.Web.Count, null) : Evolved.Species;

    internal Estimate? Links => Evolved is null ? new(Whole.Web.Links.Length, null) : Evolved.Links;

    /// <summary>The counts before lumping, and then the measures.</summary>
    internal IEnumerable<KeyValuePair<string, Estimate?>> Values =>
        [new("species", Species), new("links", Links), new("cannibals", new(Whole.Cannibals, null)), .. Profile.Values];

    internal IReadOnlyDictionary<string, double> DifferencesFrom(MeasuredWeb real) =>
        WebDistance.Differences(Profile.Values, real.Profile.Values).Map(difference => difference.Value);

    private static double[] SharesIn((double X, Estimate Share)[] points) => [.. points.Select(point => point.Share.Value)];

    private OrderedDictionary<string, double>? LevelsBy(Func<FoodWeb, double[]> levels) =>
        Evolved is null ? TaxonNames.Unique(Measured.Taxa.Select(taxon => taxon.Name)).Zip(levels(Measured.Web)).ToNamed() : null;
}

/// <summary>How unlike a real web an evolved one is.</summary>
/// <param name="Rank">Its place among the evolved webs; the nearest has 1.</param>
/// <param name="Distance">
/// The mean of eight differences that each lie between 0 and 1. For <c>trophic_species</c>, <c>linkage_density</c>,
/// <c>mean_level_above_resource</c> and <c>mean_chain_length</c>, that is the difference of the two values over their sum. For
/// <c>basal</c>, <c>top</c> and <c>omnivory</c> it is their difference, and for <c>degree_correlation</c> half of that. A
/// measure that only the evolved web lacks counts as 1, and one that the real web lacks is left out.
/// </param>
/// <param name="Error">The mean of the eight standard errors, which is an upper bound of its own.</param>
public sealed record RankedDistance(int Rank, double Distance, double? Error)
{
    /// <summary>Those differences, under the names of their measures.</summary>
    public IReadOnlyDictionary<string, double> Differences { get; internal init; } = new Dictionary<string, double>();
}

/// <summary>A measure over webs of the niche model.</summary>
/// <param name="Mean">The mean of the measure.</param>
/// <param name="Deviation">Its standard deviation between the webs.</param>
public sealed record NicheValue(double? Mean, double? Deviation);

/// <summary>The mean of a trait before and after selection.</summary>
/// <param name="Survivors">The mean among the species of the evolved webs.</param>
/// <param name="Pool">The mean in a random sample of the landscape.</param>
public sealed record TraitSelection(Estimate? Survivors, Estimate? Pool)
{
    /// <summary>One of <see cref="TraitTally.Names"/>.</summary>
    internal string Trait { get; init; } = "";

    internal Bin[] SurvivorDensity { get; init; } = [];

    internal Bin[] PoolDensity { get; init; } = [];
}

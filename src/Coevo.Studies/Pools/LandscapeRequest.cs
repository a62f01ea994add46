using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Describes a pool of species, as <c>coevo landscape</c> does.</summary>
public sealed record LandscapeRequest(string Source) : Request
{
    /// <summary>The name of a model, a spec file or the folder of a run.</summary>
    public string Source { get => UserPath.Expand(field); init; } = Source;

    /// <summary>Chooses the samples, and the landscape as in a run. It is the spec's, or else 1, when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <summary>Chooses the pool of species.</summary>
    public SettingValue? LandscapeSeed { get; init; }

    /// <summary>Keys to change, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>How many random feasible communities to build.</summary>
    public SettingValue Communities { get; init; } = PoolStudy.UsualCommunities;

    /// <summary>The random species that each starts from. It is 200 in a feeding model, and else 2 to 4, when absent.</summary>
    public SettingValue? Species { get; init; }

    /// <summary>The encoding of a spec file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    /// <inheritdoc/>
    public override LandscapeResult Run(CallOptions? options = null)
    {
        Setting?[] seeds =
        [
            Seed?.AsSetting("seed", SpecKeys.Seed.Name),
            LandscapeSeed?.AsSetting("landscape_seed", SpecKeys.LandscapeSeed.Name),
        ];
        RunSpec spec = PoolStudy.SpecOf(Source, [.. seeds.OfType<Setting>(), .. Setting.ParseAll(Set, "set")], Encoding);
        int communities = (int)Communities.AsCount("communities", "the number of communities", 0, PoolStudy.MostCommunities);
        int? species = (int?)Species?.AsCount("species", "the number of species", 1, MeanField.MostSpecies);
        return new LandscapeResult(new PoolStudy(spec, communities, species, options), PoolStudy.IsRun(Source) ? Source : null);
    }
}

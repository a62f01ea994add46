using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Counts the stable communities of the mutualistic pool, as <c>coevo theory counting</c> does.</summary>
public sealed record CountingRequest : TheoryRequest
{
    /// <summary>The chance that two species suit each other.</summary>
    public SettingValue PairChance { get; init; } = 0.25;

    /// <inheritdoc/>
    public override CountingResult Run(CallOptions? options = null)
    {
        double chance = PairChance.AsReal("pair_chance", "the chance", 0, 0.99);
        return new(Solve(options, spec => new CommunityCount(MutualisticGenes(spec), chance)));
    }
}

/// <summary>The number of stable communities in a pool.</summary>
public sealed record CountingResult : Result
{
    private readonly CommunityCount count;

    internal CountingResult(CommunityCount count) => this.count = count;

    /// <summary>The number of stable communities. It is null above 10^308.</summary>
    public double? Total => count.Log10Total < 308 ? Math.Pow(10, count.Log10Total) : null;

    /// <summary>Its logarithm to the base 10.</summary>
    public double Log10Total => count.Log10Total;

    /// <summary>The number of species that most of them have.</summary>
    public int LikeliestRichness => count.LikeliestRichness;

    /// <summary>The share of them with each number of species, from one up.</summary>
    public IReadOnlyList<double> Shares => count.Shares;
}

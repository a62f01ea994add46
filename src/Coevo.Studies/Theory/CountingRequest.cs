using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Count the stable communities that the mutualistic pool holds.</summary>
/// <param name="Source">The model or the spec file that gives the parameters.</param>
public sealed record CountingRequest([Path("MODEL|SPEC.toml")] string Source = CountingRequest.UsualModel)
    : TheoryRequest<CountingResult>(Source)
{
    /// <summary>For counting, give the chance that two species suit each other.</summary>
    [Real("Q", 0, 0.99)]
    public SettingValue PairChance { get; init; } = 0.25;

    private protected override CountingResult Solve(RunSpec spec) =>
        new(new CommunityCount(MutualisticGenes(spec), PairChance.Real));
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

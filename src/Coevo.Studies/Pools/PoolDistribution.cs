using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The distribution of the interactions, or of one trait, in a pool.</summary>
public sealed record PoolDistribution
{
    private readonly PoolQuantity quantity;

    internal PoolDistribution(PoolQuantity quantity) => this.quantity = quantity;

    /// <summary>The share of the values that are not zero.</summary>
    public Estimate Share => quantity.Share;

    /// <summary>The mean of those.</summary>
    public Estimate? Mean => quantity.Mean;

    /// <summary>Their standard deviation.</summary>
    public double? Deviation => quantity.Deviation;

    /// <summary>Their probability density, from 2^20 random draws. That of <c>gaia</c> is given from −5 to 5.</summary>
    public IReadOnlyList<DensityPoint> Distribution =>
        [.. quantity.Density.Select(bin => new DensityPoint(bin.From, bin.Mean, bin.Error))];

    /// <summary>Their correlation at each Hamming distance.</summary>
    public IReadOnlyList<PoolCorrelation> Correlations => [.. quantity.Correlations.Select(CorrelationAt)];

    private PoolCorrelation CorrelationAt(Estimate? measured, int index) =>
        new(
            index + 1,
            measured?.Value,
            measured?.Error,
            quantity.ExactAt(index)?.Correlation,
            quantity.ExactAt(index)?.KeptShare
        );
}

/// <summary>A point of a probability density.</summary>
/// <param name="Value">The middle of its bin.</param>
/// <param name="Density">The density there.</param>
/// <param name="Error">Its standard error.</param>
public sealed record DensityPoint(double Value, double Density, double Error);

/// <summary>The correlation between values whose genomes differ in a number of genes.</summary>
/// <param name="Distance">The number of genes that differ, in both species of an interaction together.</param>
/// <param name="Value">Pearson's r at that distance, zeros included, from 2^16 random pairs.</param>
/// <param name="Error">Its standard error.</param>
/// <param name="Exact">
/// On the correlated landscape, the value that follows from its definition, over 2^14 sets of flipped genes. It is good to 0.001.
/// </param>
/// <param name="KeptComponents">On that landscape, the share of the summed components that are left alone.</param>
public sealed record PoolCorrelation(int Distance, double? Value, double? Error, double? Exact, double? KeptComponents);

/// <summary>The means over random feasible communities.</summary>
public sealed record RandomCommunities
{
    private readonly LandscapeResult study;

    internal RandomCommunities(LandscapeResult study) => this.study = study;

    /// <summary>How many were found. They are fewer than were wanted if the tries ran out.</summary>
    public int Count => study.Communities.Length;

    /// <summary>How many were tried.</summary>
    public int Tries => study.Tries;

    /// <summary>The means over these communities, by their names in JSON.</summary>
    /// <remarks><list type="table">
    /// <item><term>richness</term><description>The mean number of their species.</description></item>
    /// <item><term>total</term><description>The mean number of individuals at their fixed points.</description></item>
    /// <item><term>theta</term><description>Their mean effective interaction strength Θ.</description></item>
    /// <item><term>resource_coupling</term><description>Their mean effective coupling ℰ to the resource.</description></item>
    /// <item><term>community_fitness</term><description>Their mean community fitness Φ.</description></item>
    /// <item><term>mean_interaction</term><description>The mean of their mean interactions.</description></item>
    /// <item><term>stable_fraction</term><description>The share of them that are stable.</description></item>
    /// <item><term>invading_fraction</term><description>
    /// The mean share of the other genomes that grow when they are rare, among all of them or among 2^14.
    /// </description></item>
    /// <item><term>nearest_invading_fraction</term><description>
    /// That share among the genomes that are one flip away.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Means =>
        LandscapeResult.Measures.Select(measure => (measure.Name, study.MeanOf(measure.Value))).ToNamed();
}

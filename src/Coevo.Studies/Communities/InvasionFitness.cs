using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>
/// How a rare mutant fares against the value of one inherited trait. In all else it is like the resident with which it does best.
/// </summary>
public sealed record InvasionFitness
{
    private readonly FitnessCurve curve;

    internal InvasionFitness(FitnessCurve curve) => this.curve = curve;

    /// <summary>The values of the trait, in rising order. They are all that it can take, or about 2,000 of them.</summary>
    public IReadOnlyList<double> Values => [.. curve.Points.Select(one => curve.Trait.ValueIn(one.Genome))];

    /// <summary>The factor by which a rare mutant with each value multiplies in a generation.</summary>
    public IReadOnlyList<double> MultiplicationRates => [.. curve.Points.Select(one => one.MultiplicationRate)];

    /// <summary>The logarithm of that factor, which is 0 for a resident. It is null where the factor is 0.</summary>
    public IReadOnlyList<double?> Fitness => [.. MultiplicationRates.Select(rate => rate > 0 ? Math.Log(rate) : (double?)null)];
}

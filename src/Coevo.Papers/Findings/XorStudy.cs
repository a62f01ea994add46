using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Papers;

/// <summary>The two schemes for matrices in Appendix A of Rikvold and Sevim (2007).</summary>
internal sealed class XorStudy(long seed)
{
    public const string Sum = "xor-sum";
    public const string Shifted = "xor-shifted";

    /// <summary>A matrix is made from few random numbers, so errors must come from several matrices.</summary>
    private const int Landscapes = 12;

    /// <summary>The paper's correlations are at the distances from 1 to this.</summary>
    private const int Near = 4;

    public IEnumerable<Finding> Findings
    {
        get
        {
            PoolQuantity[] Sample(string scheme) =>
                [.. Enumerable.Range(0, Landscapes).InOrder(number => ElementsOf(scheme, null, number))];
            static Estimate? Correlation(PoolQuantity[] matrices) =>
                Estimate.MeanOf(matrices, matrix => matrix.Correlations.Take(Near).Average(r => r!.Value));
            static Estimate? BeyondHalf(PoolQuantity[] matrices) =>
                Estimate.MeanOf(matrices, matrix =>
                    matrix.Density.Where(bin => Math.Abs(bin.From) > 0.5).Sum(bin => bin.Count)
                    / matrix.Density.Sum(bin => bin.Count)
                );
            PoolQuantity[] sum = Sample(Sum);
            PoolQuantity[] shifted = Sample(Shifted);
            return
            [
                new("xor-correlations.sum", Correlation(sum)),
                new("xor-correlations.suppressed", Estimate.Difference(Correlation(sum), Correlation(shifted))),
                new("xor-correlations.sum-triangular", BeyondHalf(sum)),
                new("xor-correlations.shifted-triangular", BeyondHalf(shifted)),
            ];
        }
    }

    /// <summary>
    /// Gives the elements of one numbered matrix, as <c>coevo landscape</c> samples it. The genes are the spec's when absent.
    /// </summary>
    public PoolQuantity ElementsOf(string scheme, int? genes, int number = 0)
    {
        long own = SpecChecker.LandscapeSeedOf(seed, number);
        RunSpec spec = ShippedSpecs.Read("xor-landscape", ("landscape", scheme), ("seed", own), ("genome_length", (long?)genes));
        return PoolQuantity.OfElements(spec.Landscape, spec.Get(SpecKeys.InteractionLimit), (ulong)own);
    }
}

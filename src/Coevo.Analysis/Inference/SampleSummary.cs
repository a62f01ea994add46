namespace Coevo.Analysis;

/// <summary>The five numbers by which samples of a community are compared.</summary>
/// <param name="Richness">The number of species in the sample.</param>
/// <param name="Diversity">Their Hill number of order 1, which is exp S.</param>
/// <param name="InverseSimpson">Their Hill number of order 2.</param>
/// <param name="Dominance">The share of the commonest species.</param>
/// <param name="Singletons">The number of species with one individual.</param>
public sealed record SampleSummary(int Richness, double Diversity, double InverseSimpson, double Dominance, int Singletons)
{
    internal const int Dimensions = 5;

    /// <summary>Its place among other samples. On these scales the noise of each summary hardly depends on its size.</summary>
    internal double[] Point =>
        [Math.Log(Richness), Math.Log(Diversity), Math.Log(InverseSimpson), Math.Log(Dominance), Math.Log(1 + Singletons)];

    /// <summary>The counts are above zero. Without any the diversity is 0.</summary>
    internal static double DiversityOf(long[] counts)
    {
        double total = counts.Sum();
        return total == 0 ? 0 : PortableMath.Exp(-counts.Sum(count => count / total * PortableMath.Log(count / total)));
    }

    internal static SampleSummary Of(IEnumerable<long> counts)
    {
        long[] present = [.. counts.Where(count => count > 0).Order()];
        double total = present.Sum();
        return new(
            present.Length,
            DiversityOf(present),
            total * total / present.Sum(count => (double)count * count),
            present[^1] / total,
            present.Count(count => count == 1)
        );
    }
}

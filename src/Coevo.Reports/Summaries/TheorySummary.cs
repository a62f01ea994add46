using Coevo.Analysis;
using Coevo.Studies;

namespace Coevo.Reports;

/// <summary>The results for one species, and for a whole pool.</summary>
internal static class TheorySummary
{
    public static string Describe(MarkovResult chain) =>
        $"While it lasts, the species has {chain.Mean:N3} individuals on average, "
        + $"with a standard deviation of {Math.Sqrt(chain.Variance):N3}.\n"
        + $"It then dies out after {(chain.MeanLifetime is null ? "more than " : "")}"
        + Show.Significant(chain.MeanLifetime ?? QuasiStationary.LongestLifetime)
        + " generations on average. The JSON has the whole distribution.";

    public static string Describe(CountingResult count) =>
        $"The pool holds about {Math.Pow(10, count.Log10Total % 1):F2}e{Math.Floor(count.Log10Total)} stable communities. "
        + $"The likeliest size is {count.LikeliestRichness}, which {100 * count.Shares.Max():F1}% of them have.";

    public static string Describe(OptimumResult best) =>
        $"The best community has about {best.Richness:F1} species, "
        + $"with interactions above {best.Threshold:F3} and {best.MeanInteraction:F3} on average.\n"
        + $"That gives Θ = {best.Theta:F3}{(best.Total is { } total ? $" and {total:N0} individuals" : "")}.";
}

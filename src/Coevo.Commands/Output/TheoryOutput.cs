using System.Text.Json.Nodes;

namespace Coevo.Commands;

/// <summary>A result of the theory command, for programs and for people.</summary>
internal sealed record TheoryOutput(JsonObject Json, string Text)
{
    public static TheoryOutput Of(QuasiStationary chain) =>
        new(
            new JsonObject
            {
                ["mean"] = chain.Mean,
                ["variance"] = chain.Variance,
                ["mean_lifetime"] = chain.MeanLifetime,
                ["populations"] = JsonOutput.ListOf(chain.Distribution, state => state.Population),
                ["probabilities"] = JsonOutput.ListOf(chain.Distribution, state => state.Probability),
            },
            $"While it lasts, the species has {chain.Mean:N3} individuals on average, "
                + $"with a standard deviation of {Math.Sqrt(chain.Variance):N3}.\n"
                + $"It then dies out after {(chain.MeanLifetime is null ? "more than " : "")}"
                + Show.Significant(chain.MeanLifetime ?? QuasiStationary.LongestLifetime)
                + " generations on average. --json gives the whole distribution."
        );

    public static TheoryOutput Of(CommunityCount count) =>
        new(
            new JsonObject
            {
                ["total"] = count.Log10Total < 308 ? Math.Pow(10, count.Log10Total) : null,
                ["log10_total"] = count.Log10Total,
                ["likeliest_richness"] = count.LikeliestRichness,
                ["shares"] = JsonOutput.ListOf(count.Shares, share => share),
            },
            $"The pool holds about {Math.Pow(10, count.Log10Total % 1):F2}e{Math.Floor(count.Log10Total)} stable communities. "
                + $"The likeliest size is {count.LikeliestRichness}, which {100 * count.Shares.Max():F1}% of them have."
        );

    public static TheoryOutput Of(MutualisticOptimum best, double carryingCapacity) =>
        new(
            new JsonObject
            {
                ["threshold"] = best.Threshold,
                ["mean_interaction"] = best.MeanInteraction,
                ["richness"] = best.Richness,
                ["theta"] = best.Theta,
                ["total"] = double.IsFinite(carryingCapacity) ? best.Theta * carryingCapacity : null,
            },
            $"The best community has about {best.Richness:F1} species, "
                + $"with interactions above {best.Threshold:F3} and {best.MeanInteraction:F3} on average.\n"
                + $"That gives Θ = {best.Theta:F3}"
                + (double.IsFinite(carryingCapacity) ? $" and {best.Theta * carryingCapacity:N0} individuals." : ".")
        );

    public void Write(TextWriter output, bool json)
    {
        if (json)
        {
            JsonOutput.Write(output, Json);
        }
        else
        {
            output.WriteLine(Text);
        }
    }
}

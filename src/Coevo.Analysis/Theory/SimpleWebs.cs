namespace Coevo.Analysis;

/// <summary>The fixed points of the functional response that Rikvold (2009b) gives in closed form.</summary>
/// <param name="resource">R.</param>
/// <param name="efficiency">λ.</param>
/// <param name="fecundity">F.</param>
internal sealed class SimpleWebs(double resource, double efficiency, double fecundity)
{
    /// <summary>n = (F - 1) λ η R. It holds with adaptive foraging too.</summary>
    public double LoneProducer(double coupling) => (fecundity - 1) * efficiency * coupling * resource;

    /// <summary>
    /// Of producers that do not eat each other, the one with the largest η excludes the rest, with adaptive foraging too.
    /// Null if several share the largest.
    /// </summary>
    public IReadOnlyList<double>? CompetingProducers(IReadOnlyList<double> couplings)
    {
        double best = couplings.Max();
        return couplings.Count(coupling => coupling == best) > 1
            ? null
            : [.. couplings.Select(coupling => coupling == best ? LoneProducer(best) : 0)];
    }

    /// <summary>
    /// A producer, and consumers that each eat the level below, with adaptive foraging too. Null if infeasible.
    /// </summary>
    /// <param name="coupling">η of the producer.</param>
    /// <param name="strengths">M of each consumer, from the bottom up.</param>
    public IReadOnlyList<double>? FoodChain(double coupling, IReadOnlyList<double> strengths)
    {
        double[] links = [coupling, .. strengths];
        double[] populations = new double[links.Length];

        // From the top down, F A B = 1 gives each level's ratio to its food, and its hunger 1 - B the survival A below.
        double survival = 1;
        for (int level = links.Length - 1; level >= 0; level--)
        {
            populations[level] = efficiency * links[level] * (fecundity * survival - 1);
            if (populations[level] <= 0)
            {
                return null;
            }

            survival = 1 - links[level] * (1 - 1 / (fecundity * survival));
        }

        for (int level = 0; level < links.Length; level++)
        {
            populations[level] *= level == 0 ? resource : populations[level - 1];
        }

        return populations;
    }

    /// <summary>The ratio λ M / x of neighbouring levels in an endless chain, where (F - 1) x² + (F (1 - M) - 2) x = 1.</summary>
    public double LongChainFactor(double strength)
    {
        double linear = fecundity * (1 - strength) - 2;
        return efficiency * strength * (linear + Math.Sqrt(linear * linear + 4 * (fecundity - 1))) / 2;
    }

    /// <summary>
    /// Two producers, of which the second eats the first, without adaptive foraging. The prey is lost from η2 = η1 √(1 - M).
    /// </summary>
    public (double Prey, double Predator) IntraguildPredation(double eta1, double eta2, double strength)
    {
        double spared = 1 - strength;
        double yield = efficiency * (fecundity - 1);
        double lead = eta1 * eta1 * spared - eta2 * eta2;
        if (lead <= 0)
        {
            return (0, LoneProducer(eta2));
        }

        double scale = LoneProducer(eta1) * spared / (lead + eta1 * eta2 * spared * yield * strength);
        return (scale * lead, scale * strength * eta1 * eta1 * yield * spared);
    }
}

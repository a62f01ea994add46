namespace Coevo;

/// <summary>
/// The model of Rikvold (2009) with a ratio-dependent functional response: P_I = A_I B_I, the chances to escape predators
/// and to give birth. Only the positive elements m_IJ (I eats J) count. They must not exceed 1, or A_I could be negative.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="efficiency">λ, the share of food that becomes offspring.</param>
public sealed class FunctionalResponseModel(double resource, double efficiency) : Model
{
    /// <summary>A smaller demand counts as none. Its inverse would overflow, and what it feeds is as small as itself.</summary>
    internal const double LeastDivisor = 1e-250;

    internal double Efficiency { get; } = Require.Within(efficiency, 0, 1);

    internal double Resource { get; } = Require.Within(resource, 0, Limits.Resource);

    internal override void Evaluate(Community community, double[] probabilities) =>
        Respond(community, community.Couplings, community.Links.Strengths, probabilities);

    internal override Func<double> PrepareForGuests(Community community)
    {
        Evaluate(community, new double[community.Capacity]);
        return new RareForager(this, community, community.Couplings, base.PrepareForGuests(community)).Probability;
    }

    /// <summary>The probabilities for the given η of each species and m of each link.</summary>
    /// <remarks>It leaves 1 / D_J in the first scratch array and n_K (1 - B_K) in the third.</remarks>
    internal void Respond(Community community, double[] couplings, double[] strengths, double[] probabilities)
    {
        if (Simd.Wide)
        {
            Respond<Lanes512>(community, couplings, strengths, probabilities);
        }
        else
        {
            Respond<Lanes>(community, couplings, strengths, probabilities);
        }
    }

    // With the demand on J, D_J = Σ_K n_K m_KJ, and the demand on the resource, D = Σ_K n_K η_K, the paper's equations are
    //   food per head  s_I = S_I / n_I = η_I² R / D + Σ_J m_IJ² n_J / D_J
    //   birth          B_I = λ s_I / (λ s_I + 1)
    //   survival       A_J = 1 - Σ_K m_KJ² n_K (1 - B_K) / D_J
    [MethodImpl(AggressiveOptimization)]
    private void Respond<T>(Community community, double[] couplings, double[] strengths, double[] probabilities)
        where T : struct, ILanes<T>
    {
        double[] populations = community.Populations;
        double[] demand = community.Scratch[0],
            food = community.Scratch[1],
            shared = community.Scratch[2],
            eaten = community.Scratch[3];
        FeedingLinks links = community.Links;
        int count = community.Count;

        double resourceDemand = 0;
        for (int i = 0; i < count; i++)
        {
            resourceDemand += populations.At(i) * couplings.At(i);
        }

        T resourceShare = resourceDemand > LeastDivisor ? Resource / resourceDemand : 0,
            zero = 0.0;
        for (int i = 0; i < count; i += T.Count)
        {
            T coupling = T.Load(couplings, i);
            (coupling * coupling * resourceShare).Store(food, i);
            zero.Store(demand, i);
            zero.Store(eaten, i);
        }

        links.AddToPrey(demand, strengths, populations);
        for (int i = 0; i < count; i += T.Count)
        {
            T total = T.Load(demand, i),
                inverse = (1.0 / total) & (total > LeastDivisor);
            inverse.Store(demand, i);
            (T.Load(populations, i) * inverse).Store(shared, i);
        }

        links.AddSquaresToPredators(food, strengths, shared);
        for (int i = 0; i < count; i += T.Count)
        {
            T fed = T.Load(food, i) * Efficiency,
                hunger = 1.0 / (fed + 1.0);
            (fed * hunger).Store(probabilities, i);
            (T.Load(populations, i) * hunger).Store(shared, i);
        }

        links.AddSquaresToPrey(eaten, strengths, shared);
        for (int i = 0; i < count; i += T.Count)
        {
            // Rounding can take a survival of exactly 0 below it.
            T survival = 1.0 - T.Min(T.Load(eaten, i) * T.Load(demand, i), 1.0);
            (survival * T.Load(probabilities, i)).Store(probabilities, i);
        }
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The model of Rikvold (2009) with a ratio-dependent functional response: P_I = A_I B_I, the chances to escape predators
/// and to give birth. Only the positive elements m_IJ (I eats J) count. They must not exceed 1, or A_I could be negative.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="efficiency">λ, the share of food that becomes offspring.</param>
internal sealed class FunctionalResponseModel(double resource, double efficiency) : Model
{
    /// <summary>A smaller demand counts as none. Its inverse would overflow, and what it feeds is as small as itself.</summary>
    private const double LeastDivisor = 1e-250;

    public double Efficiency { get; set; } = efficiency;

    public double Resource { get; set; } = resource;

    internal override void Evaluate(Community community, double[] probabilities) =>
        Respond<Fixed>(community, community.Couplings, community.Links.Strengths, probabilities);

    internal override Func<double> PrepareForInvaders(Community community)
    {
        Evaluate(community, new double[community.Capacity]);
        return new RareForager(this, community, community.Couplings, base.PrepareForInvaders(community)).Probability;
    }

    internal override Diets DietsIn(Community community) => DietsIn(community, community.Couplings, community.Links.Strengths);

    /// <summary>
    /// The terms of the sustenance for one individual, S_I / n_I, for these η of the species and m of the links.
    /// </summary>
    public Diets DietsIn(Community community, double[] couplings, double[] strengths)
    {
        FeedingLinks links = community.Links;
        double[] populations = community.Populations;
        double[] demands = new double[community.Count];
        for (int k = 0; k < links.Count; k++)
        {
            demands[links.Pairs[k].Prey] += populations[links.Pairs[k].Predator] * strengths[k];
        }

        static double Eaten(double skill, double food, double demand) =>
            demand > LeastDivisor ? skill * skill * food / demand : 0;

        double resourceDemand = Enumerable.Range(0, community.Count).Sum(i => populations[i] * couplings[i]);
        var diets = new Diets([.. couplings.Take(community.Count).Select(eta => Eaten(eta, Resource, resourceDemand))], []);
        for (int k = 0; k < links.Count; k++)
        {
            (int predator, int prey) = (links.Pairs[k].Predator, links.Pairs[k].Prey);
            diets.Add(predator, prey, Eaten(strengths[k], populations[prey], demands[prey]));
        }

        return diets;
    }

    /// <summary>
    /// The probabilities for the given η of each species, and m_IJ = w_IJ α_I β_J for the given w of each link.
    /// </summary>
    /// <remarks>It takes α from <see cref="ForagingBuffers.Focus"/>.</remarks>
    [MethodImpl(AggressiveInlining)]
    public void Respond<TForaging>(
        Community community,
        RawSpan<double> couplings,
        RawSpan<double> weights,
        RawSpan<double> probabilities
    )
        where TForaging : struct, IForaging
    {
        if (Simd.Wide)
        {
            Respond<TForaging, Lanes512>(community, couplings, weights, probabilities);
        }
        else
        {
            Respond<TForaging, Lanes>(community, couplings, weights, probabilities);
        }
    }

    // With the demand on J, β_J d_J = Σ_K n_K m_KJ, and the demand on the resource, D = Σ_K n_K η_K, the paper's equations are
    //   food per head  s_I = S_I / n_I = η_I² R / D + α_I² Σ_J w_IJ² n_J β_J / d_J
    //   birth          B_I = λ s_I / (λ s_I + 1)
    //   survival       A_J = 1 - (β_J / d_J) Σ_K w_KJ² n_K α_K² (1 - B_K)
    [MethodImpl(AggressiveOptimization)]
    private void Respond<TForaging, T>(
        Community community,
        RawSpan<double> couplings,
        RawSpan<double> weights,
        RawSpan<double> probabilities
    )
        where TForaging : struct, IForaging
        where T : struct, ILanes<T>
    {
        RawSpan<double> populations = community.Populations;
        ForagingBuffers buffers = community.Workspace.Foraging;
        RawSpan<double> demand = buffers.Demand,
            food = buffers.Food,
            passedOn = buffers.PassedOn,
            eaten = buffers.Eaten,
            focus = buffers.Focus;
        FeedingLinks links = community.Links;
        nint count = community.Count;
        T zero = 0.0;
        for (nint i = 0; i < count; i += T.Count)
        {
            TForaging.Scale(T.Load(populations, i), T.Load(focus, i)).Store(passedOn, i);
            zero.Store(demand, i);
            zero.Store(food, i);
            zero.Store(eaten, i);
        }

        links.AddToPrey(demand, weights, passedOn);
        double resourceDemand = 0;
        for (nint i = 0; i < count; i++)
        {
            resourceDemand += populations[i] * couplings[i];
        }

        for (nint i = 0; i < count; i += T.Count)
        {
            T total = T.Load(demand, i),
                population = T.Load(populations, i),
                inverse = (1.0 / total) & (total > LeastDivisor);
            inverse.Store(demand, i);
            (population * TForaging.Scale(inverse, population)).Store(passedOn, i);
        }

        RawSpan<double> squares = links.Squares(weights);
        links.AddToPredators(food, squares, passedOn);
        T resourceShare = resourceDemand > LeastDivisor ? Resource / resourceDemand : 0,
            efficiency = Efficiency;
        for (nint i = 0; i < count; i += T.Count)
        {
            T coupling = T.Load(couplings, i),
                focusSquared = T.Load(focus, i) * T.Load(focus, i);
            T fed =
                    T.MultiplyAdd(coupling * coupling, resourceShare, TForaging.Scale(T.Load(food, i), focusSquared))
                    * efficiency,
                hunger = 1.0 / (fed + 1.0);
            (fed * hunger).Store(probabilities, i);
            (TForaging.Scale(T.Load(populations, i), focusSquared) * hunger).Store(passedOn, i);
        }

        links.AddToPrey(eaten, squares, passedOn);
        for (nint i = 0; i < count; i += T.Count)
        {
            // Rounding can take a survival of exactly 0 below it.
            T survival = 1.0 - T.Min(T.Load(eaten, i) * TForaging.Scale(T.Load(demand, i), T.Load(populations, i)), 1.0);
            (survival * T.Load(probabilities, i)).Store(probabilities, i);
        }
    }

    private readonly struct Fixed : IForaging
    {
        [MethodImpl(AggressiveInlining)]
        public static T Scale<T>(T value, T factor)
            where T : struct, ILanes<T> => value;
    }
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The <see cref="FunctionalResponseModel"/> with effort spent where food is plentiful (Rikvold 2009): m_IJ becomes
/// m_IJ² n_J / E_I and η_I becomes η_I² R / E_I, where E_I = η_I R + Σ_K m_IK n_K.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="efficiency">λ, the share of food that becomes offspring.</param>
internal sealed class AdaptiveForagingModel(double resource, double efficiency) : Model
{
    /// <summary>A smaller E_I counts as none, as the square of its inverse must stay finite.</summary>
    private const double LeastReach = 1e-120;

    public FunctionalResponseModel Response { get; } = new(resource, efficiency);

    internal override Func<double> PrepareForInvaders(Community community)
    {
        Evaluate(community, new double[community.Capacity]);
        double[] couplings = community.Workspace.Foraging.AdaptedCouplings;
        return new RareForager(Response, community, couplings, base.PrepareForInvaders(community))
        {
            Adapts = true,
        }.Probability;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities)
    {
        RawSpan<double> populations = community.Populations,
            couplings = community.Couplings;
        RawSpan<double> reach = community.Workspace.Foraging.Focus,
            adaptedCouplings = community.Workspace.Foraging.AdaptedCouplings;
        FeedingLinks links = community.Links;
        nint count = community.Count;
        Lanes resource = Response.Resource;
        for (nint i = 0; i < count; i += Lanes.Count)
        {
            (Lanes.Load(couplings, i) * resource).Store(reach, i);
        }

        links.AddToPredators(reach, links.Strengths, populations);
        for (nint i = 0; i < count; i += Lanes.Count)
        {
            Lanes total = Lanes.Load(reach, i),
                inverse = (1.0 / total) & (total > LeastReach),
                coupling = Lanes.Load(couplings, i);
            inverse.Store(reach, i);
            (coupling * coupling * resource * inverse).Store(adaptedCouplings, i);
        }

        Response.Respond<Adaptive>(community, adaptedCouplings, links.Squares(links.Strengths), probabilities);
    }

    internal override Diets DietsIn(Community community)
    {
        Evaluate(community, new double[community.Capacity]);
        ForagingBuffers buffers = community.Workspace.Foraging;
        FeedingLinks links = community.Links;
        double Adapted(FeedingPair pair, double strength) =>
            strength * strength * community.Populations[pair.Prey] * buffers.Focus[pair.Predator];

        return Response.DietsIn(
            community,
            buffers.AdaptedCouplings,
            [.. links.Pairs.Take(links.Count).Zip(links.Strengths, Adapted)]
        );
    }

    private readonly struct Adaptive : IForaging
    {
        [MethodImpl(AggressiveInlining)]
        public static T Scale<T>(T value, T factor)
            where T : struct, ILanes<T> => value * factor;
    }
}

namespace Coevo;

/// <summary>
/// The <see cref="FunctionalResponseModel"/> with effort spent where food is plentiful (Rikvold 2009): m_IJ becomes
/// m_IJ² n_J / E_I and η_I becomes η_I² R / E_I, where E_I = η_I R + Σ_K m_IK n_K.
/// </summary>
/// <param name="resource">R.</param>
/// <param name="efficiency">λ, the share of food that becomes offspring.</param>
public sealed class AdaptiveForagingModel(double resource, double efficiency) : Model
{
    internal FunctionalResponseModel Response { get; } = new(resource, efficiency);

    internal override Func<double> PrepareForGuests(Community community)
    {
        Evaluate(community, new double[community.Capacity]);
        return new RareForager(Response, community, community.Scratch[4], base.PrepareForGuests(community))
        {
            Adapts = true,
        }.Probability;
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Evaluate(Community community, double[] probabilities)
    {
        double[] populations = community.Populations,
            couplings = community.Couplings;
        double[] reach = community.Scratch[0],
            adaptedCouplings = community.Scratch[4];
        FeedingLinks links = community.Links;
        Lanes resource = Response.Resource;
        for (int i = 0; i < community.Count; i += Lanes.Count)
        {
            (Lanes.Load(couplings, i) * resource).Store(reach, i);
        }

        links.AddToPredators(reach, links.Strengths, populations);
        for (int i = 0; i < community.Count; i += Lanes.Count)
        {
            Lanes total = Lanes.Load(reach, i),
                inverse = (1.0 / total) & (total > FunctionalResponseModel.LeastDivisor),
                coupling = Lanes.Load(couplings, i);
            inverse.Store(reach, i);
            (coupling * coupling * resource * inverse).Store(adaptedCouplings, i);
        }

        Link[] pairs = links.Pairs;
        double[] strengths = links.Strengths,
            adaptedStrengths = links.Scratch;
        for (int k = 0, count = links.Count; k < count; k++)
        {
            (int predator, int prey) = pairs.At(k);
            adaptedStrengths.At(k) = strengths.At(k) * strengths.At(k) * populations.At(prey) * reach.At(predator);
        }

        Response.Respond(community, adaptedCouplings, adaptedStrengths, probabilities);
    }
}

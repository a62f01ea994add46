using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// P of an invader in the functional response, in the limit that it is rare. It then leaves the residents' demands and hunger
/// as they are, so only its own links count, and millions of invaders can be tried against a large community.
/// </summary>
internal sealed class RareForager
{
    private readonly FunctionalResponseModel model;
    private readonly Community community;
    private readonly Func<double> inFull;
    private readonly double[] inverseDemands;
    private readonly double[] hungry;
    private readonly double inverseResourceDemand;
    private readonly int residentLinks;

    /// <summary>
    /// Takes a community that has just been evaluated, its η as it forages, and a way to evaluate it whole with an invader.
    /// </summary>
    public RareForager(FunctionalResponseModel model, Community community, double[] couplings, Func<double> inFull)
    {
        this.model = model;
        this.community = community;
        this.inFull = inFull;
        residentLinks = community.Links.Count;

        // What no resident eats, a rare invader has without limit.
        ForagingBuffers buffers = community.Workspace.Foraging;
        inverseDemands = [.. buffers.Demand.Select(inverse => inverse > 0 ? inverse : double.PositiveInfinity)];
        inverseResourceDemand = 1 / Enumerable.Range(0, community.Count).Sum(i => community.Populations[i] * couplings[i]);
        hungry = [.. buffers.PassedOn];
    }

    /// <summary>With adaptive foraging the invader divides its effort, and no predator spends any on so rare a prey.</summary>
    public bool Adapts { get; init; }

    [MethodImpl(AggressiveOptimization)]
    public double Probability()
    {
        int invader = community.Count - 1;
        if (community.SelfInteractions[invader] > 0)
        {
            // A cannibal's share of its own kind does not vanish with its numbers.
            return inFull();
        }

        FeedingLinks links = community.Links;
        double[] populations = community.Populations;
        double coupling = community.Couplings[invader],
            reach = coupling * model.Resource;
        double food = reach > 0 ? Square(Adapts ? coupling * reach : coupling) * model.Resource * inverseResourceDemand : 0;
        double demand = 0,
            eaten = 0;
        for (int k = residentLinks; k < links.Count; k++)
        {
            var (predator, prey) = links.Pairs[k];
            double strength = links.Strengths[k];
            if (predator == invader)
            {
                reach += strength * populations[prey];
                double share = populations[prey] * inverseDemands[prey];
                food += Adapts ? Square(strength * strength) * populations[prey] * share : Square(strength) * share;
            }
            else
            {
                demand += strength * populations[predator];
                eaten += strength * strength * hungry[predator];
            }
        }

        double fed = food > 0 && model.Efficiency > 0 ? model.Efficiency * food / (Adapts ? reach * reach : 1) : 0;
        double survival = Adapts || demand == 0 ? 1 : 1 - Math.Min(eaten / demand, 1);
        return survival / (1 + 1 / fed);
    }

    private static double Square(double value) => value * value;
}

using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

// The work on whole communities, which each kind of pool may do in a quicker way of its own.
public abstract partial class Landscape
{
    /// <summary>Roughly the processor cycles that <see cref="SumInteractions"/> takes for a pair of residents.</summary>
    internal virtual double PairCost => 8;

    /// <summary>The same for <see cref="Meet"/> and a pair that has not met before.</summary>
    internal virtual double MeetingCost => 5 * PairCost;

    /// <summary>
    /// Fills in the keys and traits of the genomes from slot <paramref name="first"/> up to <paramref name="end"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void Describe(Community community, int first, int end)
    {
        for (int i = first; i < end; i++)
        {
            (community.Couplings[i], community.Costs[i], community.SelfInteractions[i]) = TraitsOf(
                community.Genomes[i],
                out community.Keys[i]
            );
        }
    }

    /// <summary>All elements among different genomes: row I, column J.</summary>
    internal virtual double[,] Interactions(IReadOnlyList<ulong> genomes)
    {
        double[,] elements = new double[genomes.Count, genomes.Count];
        for (int i = 0; i < genomes.Count; i++)
        {
            for (int j = 0; j < genomes.Count; j++)
            {
                elements[i, j] = Interaction(genomes[i], genomes[j]);
            }
        }

        return elements;
    }

    /// <summary>Writes the effect of a newcomer on each species, and of each on it. It may write into the padding.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void Meet(in Meeting meeting, RawSpan<double> onOthers, RawSpan<double> onNewcomer)
    {
        RawSpan<ulong> genomes = meeting.Genomes;
        ulong genome = genomes[meeting.Newcomer];
        bool isAntisymmetric = IsAntisymmetric;
        for (nint other = 0, count = meeting.Count; other < count; other++)
        {
            onNewcomer[other] = Recall(meeting.Workspace, genome, genomes[other]);
            onOthers[other] =
                isAntisymmetric && other != meeting.Newcomer
                    ? 0 - onNewcomer[other]
                    : Recall(meeting.Workspace, genomes[other], genome);
        }
    }

    /// <summary>Σ_J M_IJ n_J for each resident I.</summary>
    internal abstract void SumInteractions(Community community, double[] sums);

    /// <summary>The same or quicker, with an error of at most the share of <see cref="Limit"/> times N that it returns.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual double SumRoughly(Community community, double[] sums)
    {
        SumInteractions(community, sums);
        return 0;
    }

    /// <summary>The sum of one resident, with the same bits on every processor.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual double SumFor(Community community, int slot)
    {
        double sum = 0;
        for (int other = 0; other < community.Count; other++)
        {
            sum += Recall(community.Workspace, community.Genomes[slot], community.Genomes[other]) * community.Populations[other];
        }

        return sum;
    }

    /// <summary>Adds the positive elements that join each resident from <paramref name="first"/> on to its elders.</summary>
    internal virtual void FindLinks(Community community, int first, FeedingLinks links)
    {
        for (int i = first; i < community.Count; i++)
        {
            community.Workspace.Stop.ThrowIfCancellationRequested();
            for (int j = 0; j <= i; j++)
            {
                AddIfPositive(i, j);
                if (j != i)
                {
                    AddIfPositive(j, i);
                }
            }
        }

        void AddIfPositive(int predator, int prey)
        {
            double strength = Interaction(community.Genomes[predator], community.Genomes[prey]);
            if (strength > 0)
            {
                links.Reserve(1);
                links.Add(predator, prey, strength);
            }
        }
    }

    /// <summary>The quickest way to an element that has often been asked for before.</summary>
    [MethodImpl(AggressiveOptimization)]
    private protected virtual double Recall(Workspace workspace, ulong affected, ulong acting) =>
        workspace.Elements[affected, acting];

    /// <summary><see cref="SumInteractions"/> where M_JI = -M_IJ, so that the community's links hold all of M.</summary>
    [MethodImpl(AggressiveInlining)]
    private protected static void SumOverLinks(Community community, double[] sums)
    {
        RawSpan<double> populations = community.Populations,
            selfInteractions = community.SelfInteractions,
            totals = sums;
        for (nint i = 0, count = community.Count; i < count; i += Lanes.Count)
        {
            (Lanes.Load(selfInteractions, i) * Lanes.Load(populations, i)).Store(totals, i);
        }

        community.Links.AddBothWays(sums, populations);
    }
}

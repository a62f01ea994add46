using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>The pool of all possible species: their traits and interactions, fixed for ever.</summary>
public abstract class Landscape
{
    private protected Landscape(int genomeLength)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(genomeLength, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(genomeLength, 64);
        GenomeLength = genomeLength;
    }

    /// <summary>L, the number of bits in a genome.</summary>
    public int GenomeLength { get; }

    /// <summary>The genomes are the integers from 0 to this.</summary>
    public virtual ulong LargestGenome => Simd.LowBits(GenomeLength);

    /// <summary>Whether species are divided into producers and consumers.</summary>
    internal abstract bool HasProducers { get; }

    /// <summary>Whether some species live on others alone.</summary>
    internal virtual bool HasConsumers => HasProducers;

    /// <summary>
    /// False if the species are only the numbered rows of a matrix, so that they have no mutants and no distances.
    /// </summary>
    internal virtual bool HasGenes => true;

    /// <summary>False if all <see cref="Traits"/> are zero.</summary>
    internal virtual bool HasTraits => true;

    /// <summary>
    /// Whether M_JI = -M_IJ for different species, so that the links of a community hold all of these elements.
    /// </summary>
    internal virtual bool IsAntisymmetric => HasConsumers && HasGenes;

    /// <summary>If not 0, no element between different species is larger in size, and no M_II is larger than 1.</summary>
    internal virtual double Limit => 0;

    /// <summary>Roughly the processor cycles that <see cref="SumInteractions"/> takes for a pair of residents.</summary>
    internal virtual double PairCost => 8;

    /// <summary>The same for <see cref="Meet"/> and a pair that has not met before.</summary>
    internal virtual double MeetingCost => 5 * PairCost;

    /// <summary>The traits of one species.</summary>
    public Traits TraitsOf(ulong genome) => TraitsOf(genome, out _);

    /// <summary>M_IJ: the effect of the species <paramref name="acting"/> (J) on <paramref name="affected"/> (I).</summary>
    public abstract double Interaction(ulong affected, ulong acting);

    /// <summary>It also gives a word that the community keeps for this landscape's kernels.</summary>
    internal abstract Traits TraitsOf(ulong genome, out ulong key);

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

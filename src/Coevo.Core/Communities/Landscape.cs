namespace Coevo;

/// <summary>The pool of all possible species: their traits and interactions, fixed for ever.</summary>
public abstract partial class Landscape
{
    private protected Landscape(int genomeLength) => GenomeLength = genomeLength;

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

    /// <summary>The traits of one species.</summary>
    public Traits TraitsOf(ulong genome) => TraitsOf(genome, out _);

    /// <summary>M_IJ: the effect of the species <paramref name="acting"/> (J) on <paramref name="affected"/> (I).</summary>
    public abstract double Interaction(ulong affected, ulong acting);

    /// <summary>It also gives a word that the community keeps for this landscape's kernels.</summary>
    internal abstract Traits TraitsOf(ulong genome, out ulong key);
}

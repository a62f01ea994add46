namespace Coevo;

/// <summary>The pool of all possible species: their traits and interactions, fixed for ever.</summary>
public abstract partial class Landscape
{
    private protected Landscape(int genomeLength)
        : this(new GenomeLayout(genomeLength)) { }

    private protected Landscape(GenomeLayout layout)
    {
        Layout = layout;
        GenomeLength = layout.Genes;
    }

    /// <summary>L, the number of genes. They are the lowest bits of a genome.</summary>
    public int GenomeLength { get; }

    /// <summary>
    /// The genomes are the integers from 0 to this, as long as any inherited traits have their starting values.
    /// </summary>
    public virtual ulong LargestGenome => Layout.GeneMask;

    internal GenomeLayout Layout { get; }

    /// <summary>Whether species are divided into producers and consumers.</summary>
    internal abstract bool HasProducers { get; }

    /// <summary>Whether some species live on others alone.</summary>
    internal virtual bool HasConsumers => HasProducers;

    /// <summary>False if the species are the numbered rows of a matrix, or differ only in their inherited traits.</summary>
    internal virtual bool HasGenes => GenomeLength > 0;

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

    internal bool Holds(ulong genome) => Layout.HasTraits ? Layout.Holds(genome) : genome <= LargestGenome;

    internal void ThrowIfForeign(ulong genome)
    {
        if (!Holds(genome))
        {
            throw new ArgumentOutOfRangeException(nameof(genome), genome, "The landscape has no such genome.");
        }
    }

    /// <summary>It also gives a word that the community keeps for this landscape's kernels.</summary>
    internal abstract Traits TraitsOf(ulong genome, out ulong key);
}

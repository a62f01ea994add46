namespace Coevo;

/// <summary>
/// The pool of a model with inherited traits. Whatever is drawn at random follows from the genes alone, so two species that
/// differ only in those traits act on each other as each does on itself.
/// </summary>
/// <param name="ofGenes">The landscape of the genes.</param>
internal sealed class PhenotypeLandscape(Landscape ofGenes, GenomeLayout layout) : Landscape(layout)
{
    internal override bool HasProducers => ofGenes.HasProducers;

    internal override bool HasConsumers => ofGenes.HasConsumers;

    internal override bool IsAntisymmetric => false;

    public override double Interaction(ulong affected, ulong acting) =>
        ofGenes.Interaction(affected & Layout.GeneMask, acting & Layout.GeneMask);

    internal override Traits TraitsOf(ulong genome, out ulong key) => ofGenes.TraitsOf(genome & Layout.GeneMask, out key);

    internal override void SumInteractions(Community community, double[] sums)
    {
        for (int slot = 0; slot < community.Count; slot++)
        {
            sums[slot] = SumFor(community, slot);
        }
    }
}

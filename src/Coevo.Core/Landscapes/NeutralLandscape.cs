namespace Coevo;

/// <summary>
/// The null model of Rikvold (2007, note 66): M = 0 and all species have the same traits, so only drift is left.
/// </summary>
internal sealed class NeutralLandscape(int genomeLength, Traits traits) : Landscape(genomeLength)
{
    internal override bool HasProducers => traits.IsProducer;

    internal override bool HasConsumers => false;

    public override double Interaction(ulong affected, ulong acting) => 0;

    internal override Traits TraitsOf(ulong genome, out ulong key)
    {
        key = 0;
        return traits;
    }

    internal override void SumInteractions(Community community, double[] sums) => Array.Clear(sums, 0, community.Count);

    internal override void FindLinks(Community community, int first, FeedingLinks links) { }
}

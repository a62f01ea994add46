namespace Coevo.Tests;

/// <summary>One random number for each gene, or for each offspring.</summary>
internal sealed class LiteralMutation(RunSpec spec, Random random, Fault fault)
{
    private readonly double rate = spec.Get(SpecKeys.MutationRate) * (fault == Fault.MutationRateTenPercentHigh ? 1.1 : 1);
    private readonly bool perGene = (spec.Get(SpecKeys.Mutation) == "per-gene") != (fault == Fault.OtherMutationScheme);
    private readonly int genes = spec.Landscape.GenomeLength - (fault == Fault.LastGeneNeverFlips ? 1 : 0);

    public ulong Flips()
    {
        if (!perGene)
        {
            return random.NextDouble() < rate ? 1UL << random.Next(genes) : 0;
        }

        ulong flips = 0;
        for (int gene = 0; gene < genes; gene++)
        {
            flips |= random.NextDouble() < rate / genes ? 1UL << gene : 0;
        }

        return flips;
    }
}

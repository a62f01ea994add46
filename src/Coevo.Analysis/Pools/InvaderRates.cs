namespace Coevo.Analysis;

/// <summary>The multiplication rates of rare strangers at the fixed point of a feasible community.</summary>
internal sealed class InvaderRates
{
    /// <summary>A larger pool is sampled this many times.</summary>
    public const int Candidates = 1 << 14;

    private readonly Landscape landscape;
    private readonly ulong[] residents;
    private readonly Func<ulong, double> rateOf;

    private InvaderRates(MeanField field, ulong[] residents, IReadOnlyList<double> populations)
    {
        landscape = field.Landscape;
        this.residents = residents;
        rateOf = field.InvasionOf(residents, populations);
    }

    /// <summary>Gives null unless the community is feasible. The result serves one thread.</summary>
    public static InvaderRates? Survey(MeanField field, CommunityPortrait community) =>
        community.Populations is { } populations && populations.All(population => population > 0)
            ? new(field, [.. community.Species.Select(one => one.Genome)], populations)
            : null;

    /// <summary>The share of the rates at which a stranger grows; null if there are none.</summary>
    public static double? Invading(double[] rates) =>
        rates.Length == 0 ? null : (double)rates.Count(rate => ProtectionZone.Invades(rate)) / rates.Length;

    /// <summary>Over several communities, in the bins of <see cref="RandomCommunity"/>, of which one begins at 1.</summary>
    public static Bin[] DensityOf(IEnumerable<double[]> rates) =>
        Density.Measure(rates, new(RandomCommunity.RateBin / 2, double.PositiveInfinity), RandomCommunity.RateBin);

    /// <summary>Gives the rates of all other genomes, or of a sample.</summary>
    public double[] OfPool(GenomeSampler random) =>
        [
            .. (
                landscape.LargestGenome < Candidates
                    ? Enumerable.Range(0, (int)landscape.LargestGenome + 1).Select(genome => (ulong)genome)
                    : Enumerable.Range(0, Candidates).Select(_ => random.Genome())
            )
                .Where(genome => !residents.Contains(genome))
                .Select(rateOf),
        ];

    /// <summary>Gives the rates of the genomes at a small Hamming distance from the nearest resident.</summary>
    public double[] At(int distance)
    {
        HashSet<ulong> seen = [.. residents];
        ulong[] shell = residents;
        for (int step = 0; step < distance; step++)
        {
            shell =
            [
                .. shell
                    .SelectMany(_ => Enumerable.Range(0, landscape.GenomeLength), (genome, gene) => genome ^ (1UL << gene))
                    .Where(seen.Add),
            ];
        }

        return [.. shell.Select(rateOf)];
    }
}

namespace Coevo.Analysis;

/// <summary>
/// The correlations that the definition of a correlated landscape implies, by Hamming distance from 1 on. They are worked out for
/// given flipped genes, from no element of the landscape, and averaged over a sample of those. That leaves an error below 0.001.
/// </summary>
internal sealed class ExactCorrelations(CorrelatedLandscape landscape)
{
    private const int FlipsPerDistance = 1 << 14;

    private readonly int length = landscape.GenomeLength;
    private readonly NormalPair producer = NormalPair.Lowest(landscape.ProducerFraction ?? 0);
    private readonly NormalPair uniform = new(CorrelatedLandscape.TraitAt);

    /// <summary>
    /// M_IJ is 0 without a link, its strength s between species of one class, and otherwise ±|s| by who produces.
    /// </summary>
    public (double Correlation, double KeptShare)[] OfElements()
    {
        var link = NormalPair.Lowest(landscape.Distribution.Connectance);
        NormalPair strength = new(sum => landscape.StrengthAt(sum)),
            size = new(sum => Math.Abs(landscape.StrengthAt(sum)));
        double p = producer.Mean;
        return ByDistance(genomes: 2, (random, distance) =>
        {
            (ulong inRow, ulong inColumn) = random.FlipsOfPair(distance);
            double a = StillProduces(inRow),
                b = StillProduces(inColumn),
                correlation = landscape.Strengths.CorrelationAfter(inRow, inColumn);
            double alike = a * b + 2 * (p - a) * (p - b) + (1 - 2 * p + a) * (1 - 2 * p + b);
            return link.MeanProduct(landscape.Links.CorrelationAfter(inRow, inColumn))
                * (alike * strength.MeanProduct(correlation) + (a + b - 2 * p * p) * size.MeanProduct(correlation))
                / (link.Mean * strength.MeanSquare);
        });
    }

    /// <summary>Gives the correlations of a uniform trait that all species have, or that is 0 but for the producers.</summary>
    public (double Correlation, double KeptShare)[] OfTrait(bool ofProducers)
    {
        double share = ofProducers ? producer.Mean : 1,
            squaredMean = Math.Pow(share * uniform.Mean, 2);
        return ByDistance(genomes: 1, (random, distance) =>
        {
            ulong flips = random.Flips(distance);
            double product =
                (ofProducers ? StillProduces(flips) : 1) * uniform.MeanProduct(landscape.Producers.CorrelationAfter(flips));
            return (product - squaredMean) / (share * uniform.MeanSquare - squaredMean);
        });
    }

    /// <summary>The chance that a species and its mutant are both producers.</summary>
    private double StillProduces(ulong flips) =>
        landscape.HasProducers ? producer.MeanProduct(landscape.Producers.CorrelationAfter(flips)) : 0;

    /// <summary>The share of components left alone by flips at this distance, among the genes of that many genomes.</summary>
    private double KeptShare(int genomes, int distance) =>
        Enumerable
            .Range(0, distance)
            .Aggregate(1.0, (share, flipped) =>
                share * Math.Max(0, genomes * (length - landscape.Epistasis) - flipped) / (genomes * length - flipped)
            );

    private (double, double)[] ByDistance(int genomes, Func<GenomeSampler, int, double> correlation) =>
        [
            .. Enumerable
                .Range(1, genomes * length)
                .Select(distance =>
                {
                    var random = new GenomeSampler(length, 0, (ulong)distance);
                    return (
                        Enumerable.Range(0, FlipsPerDistance).Average(_ => correlation(random, distance)),
                        KeptShare(genomes, distance)
                    );
                }),
        ];
}

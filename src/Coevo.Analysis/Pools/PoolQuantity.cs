using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>The elements of a landscape or one of its traits, from independent random samples.</summary>
/// <param name="Name">The name that it has in tables.</param>
/// <param name="Share">The share of the values that are not zero, which is the connectance or the share of producers.</param>
/// <param name="Mean">The mean of those values.</param>
/// <param name="Deviation">Their standard deviation.</param>
/// <param name="Density">Their probability density, in equal bins.</param>
/// <param name="Correlations">The correlations between two values, zeros included, by their Hamming distance from 1 on.</param>
internal sealed record PoolQuantity(
    string Name,
    Estimate Share,
    Estimate? Mean,
    double? Deviation,
    Bin[] Density,
    Estimate?[] Correlations
)
{
    public const int Draws = 1 << 20;
    public const int DrawsPerDistance = 1 << 16;

    private const int Bins = 40;

    /// <summary>
    /// In a correlated landscape, what its definition gives for each of the <see cref="Correlations"/>; else none.
    /// </summary>
    public (double Correlation, double KeptShare)[] Exact { get; init; } = [];

    /// <summary>Gives null unless the landscape is correlated and the quantity varies.</summary>
    public (double Correlation, double KeptShare)? ExactAt(int index) =>
        index < Exact.Length && Correlations[index] is not null ? Exact[index] : null;

    /// <summary>
    /// M_IJ off the diagonal, with its density within ± <paramref name="limit"/>. The distance between M_IJ and M_KL is
    /// H(I, K) + H(J, L), as in Rikvold and Sevim (2007, Fig. 17).
    /// </summary>
    public static PoolQuantity OfElements(Landscape landscape, double limit, ulong seed)
    {
        (double, double) Draw(GenomeSampler random, int distance)
        {
            while (true)
            {
                (ulong row, ulong column, (ulong inRow, ulong inColumn)) = (
                    random.Genome(),
                    random.Genome(),
                    random.FlipsOfPair(distance)
                );
                if (row != column && (row ^ inRow) != (column ^ inColumn))
                {
                    return (
                        landscape.Interaction(row, column),
                        distance == 0 ? 0 : landscape.Interaction(row ^ inRow, column ^ inColumn)
                    );
                }

                // With one gene, every single flip lands on the diagonal.
                if (landscape.GenomeLength == 1 && distance == 1)
                {
                    return default;
                }
            }
        }

        return Measure(
            "interaction",
            new Interval(-limit, limit),
            landscape.GenomeLength,
            2 * landscape.GenomeLength,
            seed,
            Draw
        );
    }

    public static PoolQuantity OfTrait(
        string name,
        Func<Traits, double> trait,
        Interval range,
        Landscape landscape,
        ulong seed
    ) => Measure(name, range, landscape.GenomeLength, landscape.GenomeLength, seed, (random, distance) =>
        {
            ulong genome = random.Genome();
            return (trait(landscape.TraitsOf(genome)), trait(landscape.TraitsOf(genome ^ random.Flips(distance))));
        });

    private static PoolQuantity Measure(
        string name,
        Interval range,
        int length,
        int farthest,
        ulong seed,
        Func<GenomeSampler, int, (double, double)> draw
    )
    {
        (double First, double Second)[] Sample(int distance, int count)
        {
            var random = new GenomeSampler(length, seed, (ulong)distance);
            return [.. Enumerable.Range(0, count).Select(_ => draw(random, distance))];
        }

        double[] values = [.. Sample(0, Draws).Select(pair => pair.First).Where(value => value != 0)];
        double share = (double)values.Length / Draws,
            width = (range.To - range.From) / Bins;
        var histogram = new Histogram(1);
        histogram.AddToTotal(0, values.Length);
        foreach (double value in values.Where(value => value >= range.From && value <= range.To))
        {
            histogram.Add(0, Math.Min(Bins - 1, (int)((value - range.From) / width)));
        }

        double? deviation = values.Length > 1 ? values.StandardDeviation() : null;
        return new PoolQuantity(
            name,
            new Estimate(share, Math.Sqrt(share * (1 - share) / Draws)),
            values.Length > 0 ? new Estimate(values.Mean(), deviation / Math.Sqrt(values.Length)) : null,
            deviation,
            [.. histogram.Densities(bin => Math.Round(range.From + (bin + 0.5) * width, 12), width)],
            [
                .. Enumerable
                    .Range(1, farthest)
                    .AsParallel()
                    .AsOrdered()
                    .Select(distance => Correlation(Sample(distance, DrawsPerDistance))),
            ]
        );
    }

    /// <summary>Pearson's r, with the error of its influence function, which needs no normal law. Null for a constant.</summary>
    private static Estimate? Correlation((double X, double Y)[] pairs)
    {
        (double meanX, double spreadX) = pairs.Select(pair => pair.X).MeanStandardDeviation();
        (double meanY, double spreadY) = pairs.Select(pair => pair.Y).MeanStandardDeviation();
        if (spreadX * spreadY == 0)
        {
            return null;
        }

        (double X, double Y)[] scaled = Array.ConvertAll(pairs, pair => ((pair.X - meanX) / spreadX, (pair.Y - meanY) / spreadY));
        double r = scaled.Sum(pair => pair.X * pair.Y) / (pairs.Length - 1);
        double squares = scaled.Sum(pair => Math.Pow(pair.X * pair.Y - r / 2 * (pair.X * pair.X + pair.Y * pair.Y), 2));
        return new Estimate(r, Math.Sqrt(squares) / pairs.Length);
    }
}

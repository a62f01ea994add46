namespace Coevo.Analysis;

/// <summary>Many values, gathered into a few bins for a figure.</summary>
internal static class Binning
{
    private const int MostBins = 20;

    /// <summary>
    /// Gives the mean of y in bins with equally many x, or at each x if they are few. A y that is NaN is left out.
    /// </summary>
    public static IEnumerable<(double X, Estimate? Y)> Trend(double[] x, double[] y)
    {
        int[] order = [.. Enumerable.Range(0, x.Length).Where(i => double.IsFinite(y[i])).OrderBy(i => x[i])];
        IEnumerable<int[]> bins = x.Distinct().Skip(MostBins).Any()
            ? order.Chunk(Math.Max(5, (order.Length + MostBins - 1) / MostBins))
            : order.GroupBy(i => x[i], (_, same) => same.ToArray());
        return bins.Select(bin => (x[bin[bin.Length / 2]], Estimate.MeanOf(Array.ConvertAll(bin, i => y[i]))));
    }

    /// <summary>
    /// Gives the outline of a histogram whose area is the sum of the weights. It is empty if all values are equal.
    /// </summary>
    public static IEnumerable<(double X, double Density)> Outline(IEnumerable<(double Value, double Weight)> values)
    {
        double low = values.Select(one => one.Value).DefaultIfEmpty().Min();
        double width = (values.Select(one => one.Value).DefaultIfEmpty().Max() - low) / MostBins;
        if (width == 0)
        {
            return [];
        }

        double[] densities = new double[MostBins];
        foreach ((double value, double weight) in values)
        {
            densities[Math.Min(MostBins - 1, (int)((value - low) / width))] += weight / width;
        }

        IEnumerable<(double, double)> tops = densities.SelectMany(
            (density, bin) => ((double, double)[])[(low + bin * width, density), (low + (bin + 1) * width, density)]
        );
        return [(low, 0), .. tops, (low + MostBins * width, 0)];
    }
}

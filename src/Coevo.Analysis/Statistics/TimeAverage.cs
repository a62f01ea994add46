using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>The mean and the trend of a quantity over a run, and its means in windows. Values may be missing.</summary>
/// <param name="length">The generations of the run.</param>
/// <param name="window">The generations of a window.</param>
internal sealed class TimeAverage(long length, long window)
{
    public const int Blocks = 32;

    private readonly (double Sum, long Count)[] blocks = new (double, long)[Blocks];
    private readonly (double Sum, long Count)[] windows = new (double, long)[length / window + 1];
    private (int Block, int Window, long End) place;
    private long missing;

    /// <summary>
    /// The generations that the mean stands for, which leaves out the share in which the quantity did not exist.
    /// </summary>
    public double Time =>
        blocks.Sum(block => block.Count) is > 0 and long count ? length * ((double)count / (count + missing)) : 0;

    public Estimate? Mean =>
        blocks.Sum(block => block.Count) is > 0 and long count
            ? new Estimate(
                blocks.Sum(block => block.Sum) / count,
                BlockMeans is { } means ? ErrorSources.OfMean(means, areBlocks: true).CautiousError : null
            )
            : null;

    /// <summary>The change of a fitted line from the start of the run to its end.</summary>
    public Estimate? Trend
    {
        get
        {
            if (BlockMeans is not { } means)
            {
                return null;
            }

            // Times that are uniform on (0, 1) have the variance 1/12.
            double[] times = [.. Enumerable.Range(0, Blocks).Select(block => (block + 0.5) / Blocks)];
            (double start, double change) = Fit.Line(times, [.. means.Select(mean => mean - means[0])]);
            double[] residuals = [.. means.Zip(times, (mean, time) => mean - means[0] - start - change * time)];
            return new Estimate(change, Math.Sqrt(12) * ErrorSources.OfMean(residuals, areBlocks: true).CautiousError);
        }
    }

    /// <summary>The means of the first block and of the last.</summary>
    public (double First, double Last)? Ends => BlockMeans is { } means ? (means[0], means[^1]) : null;

    /// <summary>The number of the windows that the run has completed.</summary>
    public int WindowCount => windows.Length - 1;

    private double[]? BlockMeans =>
        blocks.All(block => block.Count > 0) ? [.. blocks.Select(block => block.Sum / block.Count)] : null;

    public double? MeanIn(int index) =>
        index < WindowCount && windows[index].Count > 0 ? windows[index].Sum / windows[index].Count : null;

    /// <param name="time">It lies between 1 and the length, and rises from call to call.</param>
    /// <param name="value">The quantity then; NaN if it does not exist.</param>
    public void Add(long time, double value)
    {
        if (double.IsNaN(value))
        {
            missing++;
            return;
        }

        if (time > place.End)
        {
            int block = Histogram.BlockOf(time, length, Blocks);
            int index = (int)((time - 1) / window);
            place = (block, index, Math.Min(((block + 1) * length + Blocks - 1) / Blocks, (index + 1) * window));
        }

        blocks[place.Block].Sum += value;
        blocks[place.Block].Count++;
        windows[place.Window].Sum += value;
        windows[place.Window].Count++;
    }
}

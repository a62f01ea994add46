using MathNet.Numerics;

namespace Coevo.Analysis;

/// <summary>A quantity of one run in each window of logarithmic time.</summary>
internal sealed class MeansByAge(AgeWindows windows)
{
    private readonly double[] counts = new double[windows.Count];
    private readonly double[] sums = new double[windows.Count];
    private readonly double[] logTimes = new double[windows.Count];

    public void Add(long generation, double value)
    {
        int window = windows.IndexOf(generation);
        counts[window]++;
        sums[window] += value;
        logTimes[window] += Math.Log(generation);
    }

    public double? MeanIn(int window) => counts[window] > 0 ? sums[window] / counts[window] : null;

    /// <summary>
    /// The rise for each e-fold of time, by a straight line through some windows; null unless two have a value.
    /// </summary>
    public double? SlopeOver(int[] chosen)
    {
        int[] filled = [.. chosen.Where(window => counts[window] > 0)];
        return filled.Length < 2
            ? null
            : Fit.Line([.. filled.Select(i => logTimes[i] / counts[i])], [.. filled.Select(i => sums[i] / counts[i])]).B;
    }
}

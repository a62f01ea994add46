using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Coevo;

/// <summary>
/// The values of a parameter along the time, such as a ramp or a measured series. It is linear between the generations that have
/// a value, and constant before the first and after the last.
/// </summary>
/// <param name="generations">They rise.</param>
/// <param name="values">One for each.</param>
internal sealed class Course(long[] generations, double[] values)
{
    private readonly long first = generations[0];
    private readonly bool hasNoGaps = generations[^1] - generations[0] == generations.Length - 1;

    /// <summary>The generation of its own that is generation 0 of the simulation.</summary>
    public long Start { get; init; }

    /// <summary>The stretch of its own generations that repeats for ever, if one does.</summary>
    public (long First, long Length)? Cycle { get; init; }

    /// <summary>The value at some share of the way from one to another, which rounding never takes beyond either.</summary>
    private static double Between(double from, double to, double way) =>
        Math.Clamp(from + way * to - way * from, Math.Min(from, to), Math.Max(from, to));

    [MethodImpl(AggressiveInlining)]
    public double In(long generation)
    {
        generation += Start;
        if (Cycle is (long begin, long length))
        {
            long phase = (generation - begin) % length;
            generation = begin + phase + (phase < 0 ? length : 0);
        }

        return hasNoGaps && (ulong)(generation - first) < (ulong)values.Length ? values[generation - first] : Find(generation);
    }

    [MethodImpl(AggressiveOptimization)]
    private double Find(long generation)
    {
        int last = values.Length - 1;
        if (generation <= first || generation >= generations[last])
        {
            return values[generation <= first ? 0 : last];
        }

        // Most series are evenly spaced, so the search first tries the place that this would give.
        int before = Math.Min((int)((double)(generation - first) / (generations[last] - first) * last), last - 1);
        if (generations[before] > generation || generations[before + 1] <= generation)
        {
            int found = generations.AsSpan().BinarySearch(generation);
            before = found >= 0 ? found : ~found - 1;
        }

        double way = (double)(generation - generations[before]) / (generations[before + 1] - generations[before]);
        return Between(values[before], values[before + 1], way);
    }
}

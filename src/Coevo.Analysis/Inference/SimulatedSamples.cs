using MathNet.Numerics.Statistics;

namespace Coevo.Analysis;

/// <summary>A simulated sample near to some data.</summary>
/// <param name="Index">Its place among the samples.</param>
/// <param name="Weight">It falls from 1 to 0 with the square of the distance, as Epanechnikov's kernel does.</param>
internal readonly record struct Neighbour(int Index, double Distance, double Weight);

/// <summary>Data, or a simulated sample that is treated as data.</summary>
/// <param name="Point">Its summaries.</param>
/// <param name="Seed">That of a simulated sample's run, which is left out together with any copy in another batch.</param>
internal readonly record struct Observation(double[] Point, long? Seed = null);

/// <summary>
/// The summaries of simulated samples. Distances count each summary in units of its standard deviation among them.
/// </summary>
internal sealed class SimulatedSamples
{
    public const int FewestKept = 300;

    /// <summary>So many are treated as data in each check, which gives a share to about 0.015.</summary>
    private const int Trials = 400;

    /// <summary>A summary that never varies in the simulations still has a unit, by which other data lie far away.</summary>
    private const double SmallestUnit = 0.01;

    private const int Dimensions = SampleSummary.Dimensions;

    /// <summary>The points stand one after another, as a million arrays would take three times the memory.</summary>
    private readonly double[] points;

    private readonly long[] seeds;
    private readonly double[] units;

    /// <param name="points">The summaries of the first sample, then of the second, and so on.</param>
    /// <param name="seeds">Those of their runs.</param>
    public SimulatedSamples(double[] points, long[] seeds)
    {
        this.points = points;
        this.seeds = seeds;
        IEnumerable<double> ValuesOf(int summary) => Enumerable.Range(0, Count).Select(i => points[i * Dimensions + summary]);
        units =
        [
            .. Enumerable.Range(0, Dimensions).Select(one => double.MaxNumber(SmallestUnit, ValuesOf(one).StandardDeviation())),
        ];
    }

    public int Count => seeds.Length;

    /// <summary>The samples that the checks treat as data. They are chosen at random, as a design may be sorted.</summary>
    public int[] Tried
    {
        get
        {
            var random = new Seeds(0, SeedUse.Trials);
            return field ??= [.. Enumerable.Range(0, Count).OrderBy(i => random.Draw((ulong)i)).Take(Trials)];
        }
    }

    public static SimulatedSamples Join(IReadOnlyList<SimulatedSamples> parts) =>
        parts.Aggregate((one, other) => new([.. one.points, .. other.points], [.. one.seeds, .. other.seeds]));

    public Observation AsData(int index) => new(points.AsSpan(index * Dimensions, Dimensions).ToArray(), seeds[index]);

    /// <summary>How far a sample lies from the data in one summary.</summary>
    public double Offset(int index, Observation data, int summary) =>
        (points[index * Dimensions + summary] - data.Point[summary]) / units[summary];

    /// <summary>
    /// Gives the nearest hundredth, or at least 300, and any that are as near as the last of them. The nearest is first.
    /// </summary>
    public Neighbour[] NearestTo(Observation data)
    {
        int wanted = Math.Max(FewestKept, Count / 100);
        List<(int Index, double Square)> kept = [];
        double edge = double.PositiveInfinity;
        double beyond = double.PositiveInfinity;
        int crowded = 2 * wanted;
        for (int i = 0; i < Count; i++)
        {
            double square = SquareTo(i, data);
            if (square > edge)
            {
                beyond = Math.Min(beyond, square);
            }
            else if (square > 0 || seeds[i] != data.Seed)
            {
                kept.Add((i, square));
            }

            if (kept.Count == crowded || (i == Count - 1 && kept.Count > wanted))
            {
                edge = ArrayStatistics.OrderStatisticInplace([.. kept.Select(one => one.Square)], wanted);
                beyond = kept.Select(one => one.Square).Where(other => other > edge).Append(beyond).Min();
                kept.RemoveAll(one => one.Square > edge);
                crowded = 2 * kept.Count;
            }
        }

        // The kernel ends at the first sample that is not kept. If all are, it must still give the farthest a weight.
        double width = double.IsFinite(beyond)
            ? beyond
            : Math.BitIncrement(1.1 * kept.Select(one => one.Square).DefaultIfEmpty().Max());
        return
        [
            .. kept.OrderBy(one => one.Square)
                .Select(one => new Neighbour(one.Index, Math.Sqrt(one.Square), 1 - one.Square / width)),
        ];
    }

    private double SquareTo(int index, Observation data)
    {
        double square = 0;
        for (int summary = 0; summary < Dimensions; summary++)
        {
            double offset = Offset(index, data, summary);
            square += offset * offset;
        }

        return square;
    }
}

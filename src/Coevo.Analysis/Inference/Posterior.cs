using MathNet.Numerics.LinearAlgebra;

namespace Coevo.Analysis;

/// <summary>
/// The posterior of one key, by approximate Bayesian computation: its values in the nearest simulations, each moved along a local
/// regression to where it would be if its sample were the data (Beaumont, Zhang and Balding 2002).
/// </summary>
internal sealed class Posterior
{
    /// <summary>
    /// This slight pull of the slopes towards 0 settles them where two summaries are alike, or one is constant.
    /// </summary>
    private const double Ridge = 1e-6;

    /// <summary>
    /// Chance alone moves about 0.1 of the probability of 300 neighbours into some range of values, and rarely twice that.
    /// </summary>
    private const double LeastShift = 0.2;

    private const int Dimensions = SampleSummary.Dimensions;

    private readonly (double Value, double Weight)[] sorted;

    /// <param name="shifts">
    /// What the regression takes from each neighbour's score, which is the rank of its value as a quantile of the normal
    /// distribution. A choice is not moved, and needs none.
    /// </param>
    public Posterior(SimulatedKey key, Neighbour[] nearest, double[] shifts)
    {
        Key = key;
        Values =
        [
            .. nearest.Select(
                (one, i) => key.IsChoice ? key.ValueIn(one.Index) : key.ValueOf(key.ScoreIn(one.Index) - shifts[i])
            ),
        ];
        double total = nearest.Sum(one => one.Weight);
        sorted = [.. Values.Zip(nearest, (value, one) => (value, one.Weight / total)).Order()];
    }

    public SimulatedKey Key { get; }

    /// <summary>The adjusted value of each neighbour.</summary>
    public double[] Values { get; }

    /// <summary>The values in rising order, with weights that add up to 1.</summary>
    public IReadOnlyList<(double Value, double Weight)> Weighted => sorted;

    public double Median => Quantile(0.5);

    /// <summary>It holds the central 90%.</summary>
    public Interval Interval => new(Quantile(0.05), Quantile(0.95));

    /// <summary>
    /// Whether the data have moved more probability into or out of some range of values than chance would (Kuiper's distance).
    /// </summary>
    public bool IsInformed
    {
        get
        {
            // The posterior's share below a value falls behind that of the prior in some places, and is ahead of it in others.
            double below = 0;
            double mostAhead = 0;
            double mostBehind = 0;
            foreach ((double value, double weight) in sorted)
            {
                mostBehind = Math.Max(mostBehind, Key.ShareBelow(value) - below);
                below += weight;
                mostAhead = Math.Max(mostAhead, below - Key.ShareBelow(Math.BitIncrement(value)));
            }

            return mostAhead + mostBehind >= LeastShift;
        }
    }

    public static Posterior Of(SimulatedKey key, SimulatedSamples samples, Observation data, Neighbour[] nearest) =>
        new(key, nearest, key.IsChoice ? [] : Shifts(key, samples, data, nearest));

    /// <summary>
    /// Fits the scores of the neighbours to their summaries by weighted least squares, and gives what each score loses by it.
    /// </summary>
    public static double[] Shifts(SimulatedKey key, SimulatedSamples samples, Observation data, Neighbour[] nearest)
    {
        Matrix<double> offsets = Matrix<double>.Build.Dense(nearest.Length, Dimensions + 1, (i, summary) =>
            summary == Dimensions ? 1 : samples.Offset(nearest[i].Index, data, summary)
        );
        Matrix<double> weighted = offsets.MapIndexed((i, _, offset) => nearest[i].Weight * offset, Zeros.Include);
        Vector<double> scores = Vector<double>.Build.Dense(nearest.Length, i => key.ScoreIn(nearest[i].Index));
        Matrix<double> products = weighted.TransposeThisAndMultiply(offsets);
        for (int summary = 0; summary < Dimensions; summary++)
        {
            products[summary, summary] += Ridge * products[Dimensions, Dimensions];
        }

        Matrix<double> influences = products.Solve(weighted.Transpose());
        Vector<double> fit = influences * scores;
        Vector<double> residuals = scores - offsets * fit;

        // A fit is drawn towards its own points, which would make the intervals too narrow. Each therefore keeps the residual
        // that it would have if the fit had left it out.
        double Leverage(int i) => Enumerable.Range(0, Dimensions + 1).Sum(term => offsets[i, term] * influences[term, i]);
        return [.. scores.Select((score, i) => score - fit[Dimensions] - residuals[i] / Math.Max(Ridge, 1 - Leverage(i)))];
    }

    public double ShareOf(double value) => sorted.Where(one => one.Value == value).Sum(one => one.Weight);

    public bool Covers(double value) => Interval.Contains(value);

    private double Quantile(double share)
    {
        double left = share;
        foreach ((double value, double weight) in sorted)
        {
            left -= weight;
            if (left <= 0)
            {
                return value;
            }
        }

        return sorted[^1].Value;
    }
}

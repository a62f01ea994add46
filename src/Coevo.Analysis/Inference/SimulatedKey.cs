using MathNet.Numerics.Distributions;

namespace Coevo.Analysis;

/// <summary>
/// The values that a key had in the runs of a batch, which are its prior. A value is adjusted as the normal score of its rank
/// among them, so it never leaves their range, whatever the prior or the design.
/// </summary>
internal sealed class SimulatedKey
{
    /// <summary>A key with no more values than this is a choice, between whose values nothing can be adjusted.</summary>
    private const int MostChoices = 10;

    private readonly double[] ofSamples;

    /// <param name="ofAllRuns">Its values, those in the runs that died out or were too small included.</param>
    /// <param name="ofSamples">Its value in the run of each sample.</param>
    /// <param name="isWord">Whether its values only number some words.</param>
    public SimulatedKey(double[] ofAllRuns, double[] ofSamples, bool isWord = false)
    {
        this.ofSamples = ofSamples;
        Prior = [.. ofAllRuns.Order()];
        IsChoice = isWord || !Prior.Distinct().Skip(MostChoices).Any();
    }

    /// <summary>The values of all runs, in rising order.</summary>
    public double[] Prior { get; }

    public bool IsChoice { get; }

    public double ValueIn(int sample) => ofSamples[sample];

    public double ScoreIn(int sample) =>
        Normal.InvCDF(0, 1, (ShareBelow(ofSamples[sample]) + ShareBelow(Math.BitIncrement(ofSamples[sample]))) / 2);

    public double ValueOf(double score) => Prior[Math.Min(Prior.Length - 1, (int)(Normal.CDF(0, 1, score) * Prior.Length))];

    /// <summary>The share of the prior that is less than a value.</summary>
    public double ShareBelow(double value) => (double)~Prior.AsSpan().BinarySearch(new JustBelow(value)) / Prior.Length;

    /// <summary>It equals no number, so a search for it ends before the first of several equal ones.</summary>
    private readonly record struct JustBelow(double Value) : IComparable<double>
    {
        public int CompareTo(double other) => Value <= other ? -1 : 1;
    }
}

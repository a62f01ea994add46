namespace Coevo;

/// <summary>A mean and a standard deviation over individuals, by the updates of West (1979), in which nothing cancels.</summary>
internal struct WeightedMean
{
    private double total;
    private double mean;
    private double squares;

    /// <summary>It is NaN without any individual, as is the deviation.</summary>
    public readonly double Mean => total > 0 ? mean : double.NaN;

    public readonly double Deviation => Math.Sqrt(squares / total);

    /// <summary>A value that is no finite number is passed over.</summary>
    public void Add(double value, double individuals)
    {
        if (double.IsFinite(value))
        {
            double offset = value - mean;
            total += individuals;
            mean += offset * (individuals / total);
            squares += individuals * offset * (value - mean);
        }
    }
}

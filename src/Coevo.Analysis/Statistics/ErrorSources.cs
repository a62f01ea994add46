namespace Coevo.Analysis;

/// <summary>How far each unit moves an estimate, which gives its standard error.</summary>
/// <param name="Influences">They sum to zero.</param>
/// <param name="AreBlocks">Whether the units are consecutive blocks of one run, rather than independent runs.</param>
internal sealed record ErrorSources(double[] Influences, bool AreBlocks)
{
    /// <summary>The spread between fewer units can be small by chance, and shows no correlation.</summary>
    private const int EnoughUnits = 8;

    /// <summary>At this exponent the mean of 32 blocks is as uncertain as one block.</summary>
    private const double LongestMemory = 0.8;

    public static ErrorSources None { get; } = new([], false);

    /// <summary>It is null with fewer than two units. A fit has few blocks, so only a correlation beyond chance counts.</summary>
    public double? Error =>
        Count < 2 ? null
        : AreBlocks && Count >= EnoughUnits ? WithMemory(Correlation - 1 / Math.Sqrt(Count))
        : WithMemory(0);

    /// <summary>
    /// The standard error of a mean over blocks, which is the most sensitive to correlation, so that all of it counts.
    /// </summary>
    public double CautiousError => WithMemory(Correlation);

    private int Count => Influences.Length;

    private double Squares => Influences.Sum(one => one * one);

    /// <summary>The correlation between neighbours. Subtracting the mean has lowered it by about (1 + 3 r) / K.</summary>
    private double Correlation
    {
        get
        {
            double seen = Influences.Zip(Influences.Skip(1), (one, next) => one * next).Sum() / Squares;
            return Squares > 0 ? seen + (1 + 3 * seen) / Count : 0;
        }
    }

    public static ErrorSources OfMean(IReadOnlyList<double> values, bool areBlocks) =>
        Around(values, 1.0 / values.Count, areBlocks);

    /// <summary>Works out the sources from the estimates that leave out one unit each.</summary>
    public static ErrorSources OfJackknife(IReadOnlyList<double> estimates, bool areBlocks) =>
        Around(estimates, 1 - 1.0 / estimates.Count, areBlocks);

    /// <summary>The error, but with few units no less than independent events would give.</summary>
    public double ErrorOr(double counting) => Count >= EnoughUnits ? Error!.Value : Math.Max(Error ?? 0, counting);

    private static ErrorSources Around(IReadOnlyList<double> values, double factor, bool areBlocks)
    {
        double mean = values.Sum() / values.Count;
        return new ErrorSources([.. values.Select(value => factor * (value - mean))], areBlocks);
    }

    /// <summary>
    /// In noise with the spectrum f^-α, neighbouring blocks have the correlation 2^α - 1, and the variance of a mean over K
    /// blocks falls as K^(α - 1). Without correlation this is the usual standard error.
    /// </summary>
    private double WithMemory(double correlation)
    {
        double share = Math.Pow(Count, Math.Min(Math.Log2(1 + Math.Max(correlation, 0)), LongestMemory) - 1);
        return Math.Sqrt(Squares * Count * share / (1 - share));
    }
}

namespace Coevo.Analysis;

/// <summary>
/// The law p(x) ∝ x^-α for x ≥ xmin, fitted as by Clauset, Shalizi and Newman (2009, SIAM Review 51, 661): α by maximum
/// likelihood, and xmin where the Kolmogorov-Smirnov distance between the law and the values from there on is least.
/// </summary>
public sealed class PowerLawFit
{
    private double? alphaError;

    internal PowerLawFit(Sample sample, int start, ParetoTail law, double distance)
    {
        Sample = sample;
        Start = start;
        Law = law;
        Distance = distance;
    }

    /// <summary>The exponent.</summary>
    public double Alpha => Law.Alpha;

    /// <summary>The standard error of the exponent. If the data chose xmin it includes that choice, by resampling them.</summary>
    public double AlphaError =>
        alphaError ??= HasChosenXmin ? PowerLawBootstrap.ErrorWithChoiceOfXmin(this) : 1 / Math.Sqrt(TailCount * Law.Information);

    /// <summary>Where the law starts.</summary>
    public double Xmin => Law.Xmin;

    /// <summary>The number of values from xmin on.</summary>
    public int TailCount => Sample.AtLeast[Start];

    /// <summary>The Kolmogorov-Smirnov distance.</summary>
    public double Distance { get; }

    internal Sample Sample { get; }

    internal bool HasChosenXmin { get; init; }

    /// <summary>The index of the first distinct value of the tail.</summary>
    internal int Start { get; }

    internal ParetoTail Law { get; }

    /// <summary>Fits positive values. The result is null if no tail has 20 values, of which at least three differ.</summary>
    /// <param name="values">The data, in any order.</param>
    /// <param name="discrete">Whether they are counts, which must be whole numbers.</param>
    /// <param name="xmin">Where the law is known to start, or null to find out.</param>
    public static PowerLawFit? Of(IEnumerable<double> values, bool discrete, double? xmin = null)
    {
        double[] all = [.. values];
        bool IsValid(double value) => value > 0 && double.IsFinite(value) && (!discrete || double.IsInteger(value));
        return all.All(IsValid) && IsValid(xmin ?? 1)
            ? XminSearch.Best(new Sample(all), discrete, xmin)
            : throw new ArgumentException("The values must be positive and finite, and whole if discrete.", nameof(values));
    }

    /// <summary>The share of all values at or above x, by the law.</summary>
    internal double ShareFrom(double x) => Law.Survival(x) * TailCount / Sample.Count;
}

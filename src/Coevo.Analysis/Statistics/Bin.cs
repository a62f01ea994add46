namespace Coevo.Analysis;

/// <summary>One point of a histogram or a spectrum: the mean over the values from <paramref name="From"/> to To.</summary>
/// <param name="From">The lowest value of the bin.</param>
/// <param name="To">The highest.</param>
/// <param name="Count">The events or cosine coefficients behind the mean.</param>
/// <param name="Mean">The density or power.</param>
/// <param name="ErrorSources">What the standard error of the mean comes from, between blocks or runs.</param>
internal abstract record Bin(double From, double To, double Count, double Mean, ErrorSources ErrorSources)
{
    public double Centre => Math.Sqrt(From * To);

    public double Error => ErrorSources.ErrorOr(CountingError);

    public virtual bool CanBeFitted => Count >= 5 && Mean > 0;

    /// <summary>The error if all that was counted were independent.</summary>
    protected abstract double CountingError { get; }

    /// <summary>The mean of x^-exponent over the values of the bin.</summary>
    public abstract double MeanPower(double exponent);

    /// <summary>The bias and the variance of ln(Mean) from counting alone, under a power law.</summary>
    public abstract (double Bias, double Variance) LogNoise(double exponent);
}

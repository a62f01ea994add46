using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The mean of a quantity over time.</summary>
public sealed record MeanEstimate
{
    internal MeanEstimate(MeanOverTime mean)
    {
        Value = mean.Mean?.Value;
        Error = mean.Mean?.Error;
        Change = mean.Trend;
        Runs = mean.Runs;
    }

    /// <summary>The mean, in which each run weighs by the time that it has recorded; null without a sample.</summary>
    public double? Value { get; }

    /// <summary>Its standard error; null with too few samples.</summary>
    public double? Error { get; }

    /// <summary>
    /// The rise of a straight line that is fitted to the means of 32 blocks, from the start of the run to its end.
    /// </summary>
    public Estimate? Change { get; }

    /// <summary>The number of runs that have a value, and so stand behind the mean.</summary>
    public int Runs { get; }
}

/// <summary>The exponent of a power law. All is null with too little data.</summary>
public sealed record ExponentEstimate
{
    private readonly NamedExponent law;

    internal ExponentEstimate(NamedExponent law) => this.law = law;

    /// <summary>The exponent, from the slope over octaves.</summary>
    public double? Value => law.Slope?.Exponent.Value;

    /// <summary>Its standard error.</summary>
    public double? Error => law.Slope?.Exponent.Error;

    /// <summary>The lower end of the range that was fitted.</summary>
    public double? From => law.Slope?.Range.From;

    /// <summary>Its upper end.</summary>
    public double? To => law.Slope?.Range.To;

    /// <summary>The logarithm of the factor by which octaves typically miss the line.</summary>
    public double? Scatter => law.Slope?.Scatter;

    /// <summary>For durations, the exponent by maximum likelihood.</summary>
    public Estimate? Likelihood => law.Likeliest;
}

/// <summary>The law p(n) = C μ^β n^(β-1) exp(-μn) / Γ(β), which is Eq. 14 of Rikvold and Sevim (2007).</summary>
/// <param name="C">The number of species.</param>
/// <param name="Mu">The rate μ at which the law falls off.</param>
/// <param name="Beta">The shape β.</param>
public sealed record AbundanceLaw(double? C, Estimate? Mu, Estimate? Beta);

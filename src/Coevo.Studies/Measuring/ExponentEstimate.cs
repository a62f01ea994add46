using Coevo.Analysis;

namespace Coevo.Studies;

/// <summary>The exponent of a power law. All is null with too little data.</summary>
public sealed record ExponentEstimate
{
    internal ExponentEstimate(string name, OctaveSlope? slope, Estimate? likelihood = null)
    {
        Name = name;
        Slope = slope;
        Likelihood = likelihood;
    }

    /// <summary>The exponent, from the slope over octaves.</summary>
    public double? Value => Slope?.Exponent.Value;

    /// <summary>Its standard error.</summary>
    public double? Error => Slope?.Exponent.Error;

    /// <summary>The lower end of the range that was fitted.</summary>
    public double? From => Slope?.Range.From;

    /// <summary>Its upper end.</summary>
    public double? To => Slope?.Range.To;

    /// <summary>The logarithm of the factor by which octaves typically miss the line.</summary>
    public double? Scatter => Slope?.Scatter;

    /// <summary>For durations, the exponent by maximum likelihood.</summary>
    public Estimate? Likelihood { get; }

    /// <summary>What follows the law, such as lifetime or diversity_spectrum.</summary>
    internal string Name { get; }

    internal OctaveSlope? Slope { get; }
}

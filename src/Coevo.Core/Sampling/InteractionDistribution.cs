namespace Coevo;

/// <summary>The density of the interactions that are not zero.</summary>
internal enum InteractionShape
{
    /// <summary>Flat between the limits.</summary>
    Uniform,

    /// <summary>Highest at zero, and falling linearly to the limits.</summary>
    Triangular,
}

/// <summary>How the interactions between different species are distributed.</summary>
/// <param name="Connectance">c, the probability that a pair of species is linked.</param>
/// <param name="Shape">The density of a link's strength.</param>
/// <param name="Limit">Strengths lie between minus and plus this.</param>
internal sealed record InteractionDistribution(double Connectance, InteractionShape Shape, double Limit);

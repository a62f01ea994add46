namespace Coevo;

/// <summary>The density of the interactions that are not zero.</summary>
public enum InteractionShape
{
    /// <summary>Flat between the limits.</summary>
    Uniform,

    /// <summary>Highest at zero, and falling linearly to the limits.</summary>
    Triangular,
}

/// <summary>How the interactions between different species are distributed.</summary>
public sealed record InteractionDistribution
{
    /// <param name="connectance">c, the probability that a pair of species is linked.</param>
    /// <param name="shape">The density of a link's strength.</param>
    /// <param name="limit">Strengths lie between minus and plus this.</param>
    public InteractionDistribution(double connectance, InteractionShape shape, double limit)
    {
        Connectance = Require.Within(connectance, 0, 1);
        Shape = shape;
        Limit = Require.Within(limit, 0, Limits.Magnitude);
    }

    /// <summary>c, the probability that a pair of species is linked.</summary>
    public double Connectance { get; }

    /// <summary>The density of a link's strength.</summary>
    public InteractionShape Shape { get; }

    /// <summary>Strengths lie between minus and plus this.</summary>
    public double Limit { get; }
}

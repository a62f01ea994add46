namespace Coevo;

/// <summary>How the genome of an offspring can differ from its parent's.</summary>
public enum MutationScheme
{
    /// <summary>Each of the L bits flips with probability μ / L.</summary>
    PerGene,

    /// <summary>With probability μ, one random bit flips.</summary>
    OneBit,
}

/// <summary>What an individual that reproduces leaves behind.</summary>
public sealed record Reproduction
{
    /// <param name="fecundity">F, the number of offspring of one parent.</param>
    /// <param name="mutationRate">μ, the mean number of flipped bits in an offspring, from 0 to 1.</param>
    /// <param name="mutation">How bits flip.</param>
    public Reproduction(int fecundity, double mutationRate, MutationScheme mutation)
    {
        Fecundity = (int)Require.Within(fecundity, 1, Limits.Fecundity);
        MutationRate = Require.Within(mutationRate, 0, 1);
        Mutation = mutation;
    }

    /// <summary>F, the number of offspring of one parent.</summary>
    public int Fecundity { get; }

    /// <summary>μ, the mean number of flipped bits in an offspring.</summary>
    public double MutationRate { get; }

    /// <summary>How bits flip.</summary>
    public MutationScheme Mutation { get; }

    /// <summary>
    /// Only where generations overlap. A <see cref="Fecundity"/> of 2 then replaces the parent by two new copies, and one of 1
    /// adds a copy to it.
    /// </summary>
    internal double? DeathProbability { get; init; }

    /// <summary>The sites of an offspring that can mutate: its genes for per-gene mutation, and else the whole as one.</summary>
    internal int Sites(int genomeLength) => Mutation == MutationScheme.PerGene ? genomeLength : 1;

    internal double SiteRate(int genomeLength) => MutationRate / Sites(genomeLength);
}

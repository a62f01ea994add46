namespace Coevo;

/// <summary>How the genome of an offspring can differ from its parent's.</summary>
internal enum MutationScheme
{
    /// <summary>Each of the L bits flips with probability μ / L.</summary>
    PerGene,

    /// <summary>With probability μ, one random bit flips.</summary>
    OneBit,
}

/// <summary>What an individual that reproduces leaves behind.</summary>
/// <param name="Fecundity">F, the number of offspring of one parent.</param>
/// <param name="MutationRate">μ, the mean number of flipped bits in an offspring, from 0 to 1.</param>
/// <param name="Mutation">How bits flip.</param>
internal sealed record Reproduction(int Fecundity, double MutationRate, MutationScheme Mutation)
{
    /// <summary>
    /// Only where generations overlap. A <see cref="Fecundity"/> of 2 then replaces the parent by two new copies, and one of 1
    /// adds a copy to it.
    /// </summary>
    public double? DeathProbability { get; init; }

    /// <summary>For each inherited trait, its own chance to mutate if it has one.</summary>
    public double?[] TraitRates { get; init; } = [];

    /// <summary>The sites of an offspring's genes that can mutate: each for per-gene mutation, and else all as one.</summary>
    public int Sites(int genes) => Mutation == MutationScheme.PerGene && genes > 0 ? genes : 1;

    public double SiteRate(int genes) => genes > 0 ? MutationRate / Sites(genes) : 0;

    public double RateOfTrait(int trait) => TraitRates.ElementAtOrDefault(trait) ?? MutationRate;

    public bool MutatesAs(Reproduction? other) =>
        other?.MutationRate == MutationRate
        && other.Mutation == Mutation
        && (other.TraitRates == TraitRates || other.TraitRates.AsSpan().SequenceEqual(TraitRates));
}

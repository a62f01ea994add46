namespace Coevo;

/// <summary>A genome and the number of individuals that carry it.</summary>
/// <param name="Genome">The bits of the genome, as an integer.</param>
/// <param name="Population">The number of individuals.</param>
public readonly record struct Species(ulong Genome, long Population);

namespace Coevo;

/// <summary>A genome and the number of individuals that carry it.</summary>
/// <param name="Genome">The bits of the genome, as an integer.</param>
/// <param name="Population">The number of individuals.</param>
public readonly record struct Species(ulong Genome, long Population);

/// <summary>A species with its history: the first generation of its stay, and its largest population since.</summary>
internal readonly record struct Resident(ulong Genome, long Population, long Arrival, long Peak)
{
    public static Resident Founder(Species species) => new(species.Genome, species.Population, 0, species.Population);
}

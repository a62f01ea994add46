namespace Coevo;

/// <summary>A species with its history: the first generation of its stay, and its largest population since.</summary>
internal readonly record struct Resident(ulong Genome, long Population, long Arrival, long Peak)
{
    public static Resident Founder(Species species) => new(species.Genome, species.Population, 0, species.Population);
}

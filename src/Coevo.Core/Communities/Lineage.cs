using System.Text.Json.Serialization;

namespace Coevo;

/// <summary>One stay of a species.</summary>
/// <param name="Id">Lineages are numbered from 1, in order of arrival.</param>
/// <param name="Parent">The lineage whose offspring was its first individual; 0 for a founder or an immigrant.</param>
/// <param name="Genome">That of the species.</param>
/// <param name="Arrival">The first generation in which it was present.</param>
/// <param name="Lifetime">The number of generations in which it was present, so far.</param>
/// <param name="Peak">Its largest population.</param>
internal readonly record struct Lineage(long Id, long Parent, ulong Genome, long Arrival, long Lifetime, long Peak)
{
    /// <summary>The first generation without it.</summary>
    [JsonIgnore]
    public long End => Arrival + Lifetime;

    public bool IsAliveIn(long generation) => Arrival <= generation && generation < End;
}

using static System.FormattableString;

namespace Coevo.Analysis;

/// <param name="Name">Unique within its web.</param>
/// <param name="Population">Its population or its biomass, if that is known.</param>
internal sealed record Taxon(string Name, double? Population = null);

/// <summary>A food web with its taxa, from a file or from a snapshot.</summary>
internal sealed record NamedWeb(FoodWeb Web, Taxon[] Taxa)
{
    public int Cannibals => Web.Links.Count(link => link.Consumer == link.Resource);

    public NamedWeb Among(IReadOnlyList<int> kept) => new(Web.Among(kept), [.. kept.Select(taxon => Taxa[taxon])]);

    /// <summary>Each trophic species has the links of its first taxon, that one's name, and the population of all.</summary>
    public NamedWeb Lumped()
    {
        int[][] groups = Web.TrophicSpecies();
        Taxon Joined(int[] group) =>
            group is [int only]
                ? Taxa[only]
                : new(
                    Invariant($"{Taxa[group[0]].Name} (+{group.Length - 1})"),
                    group.Any(taxon => Taxa[taxon].Population is not null) ? group.Sum(taxon => Taxa[taxon].Population) : null
                );
        return new NamedWeb(Web.Among([.. groups.Select(group => group[0])]), [.. groups.Select(Joined)]);
    }
}

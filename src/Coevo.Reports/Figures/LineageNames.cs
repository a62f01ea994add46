using Coevo.Studies;
using static System.FormattableString;

namespace Coevo.Reports;

/// <summary>Names the lineages of a figure, and lists their rows of the table lineages.</summary>
internal sealed class LineageNames
{
    /// <summary>A page names this many lineages of a figure. The lines of any others are too short to point at.</summary>
    private const int MostNamed = 1500;

    private readonly Ancestry ancestry;
    private readonly Dictionary<long, Lineage> known;
    private readonly HashSet<Lineage> named;
    private readonly int count;

    /// <param name="drawn">The most prominent come first.</param>
    public LineageNames(Ancestry ancestry, IReadOnlyList<Lineage> drawn)
    {
        this.ancestry = ancestry;
        known = ancestry.Lineages.ToDictionary(one => one.Id);
        named = [.. drawn.Take(MostNamed)];
        count = drawn.Count;
    }

    /// <summary>What a caption must add.</summary>
    public string? Limit =>
        count > MostNamed ? $"Of its {count:N0} lineages, the page names the {MostNamed:N0} that take most room." : null;

    public TextTable? Table =>
        TextTable.Of(
            named.OrderBy(one => one.Id),
            "These are rows of the table lineages. The Newick file and the figure's CSV file have the same ids.",
            ("id", one => Invariant($"{one.Id}")),
            ("species", NameOf),
            ("parent", one => one.Parent == 0 ? "none" : Invariant($"{one.Parent}")),
            ("its species", one => one.Parent == 0 ? "" : NameOf(known[one.Parent])),
            ("arrival", one => $"{one.Arrival:N0}"),
            ("lifetime", one => $"{one.Lifetime:N0}"),
            ("peak population", one => $"{one.Peak:N0}")
        );

    public string NameOf(Lineage lineage) => Show.Name(ancestry.Spec.NameOf(lineage.Genome));

    public Tooltip? TooltipOf(Lineage lineage)
    {
        string origin = lineage.Parent == 0 ? "came from outside" : $"arose from {NameOf(known[lineage.Parent])}";
        string text = Invariant($"Species {NameOf(lineage)}, lineage {lineage.Id}, {origin} in generation {lineage.Arrival:N0}");
        return named.Contains(lineage) ? new Tooltip(text, Invariant($"{lineage.Id}")) : null;
    }
}

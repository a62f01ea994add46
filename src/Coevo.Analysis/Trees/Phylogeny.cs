namespace Coevo.Analysis;

/// <summary>A tip or a fork of a <see cref="Phylogeny"/>.</summary>
/// <param name="Time">The arrival of the branch that a fork adds, or the first generation after a tip.</param>
/// <param name="Lineage">The lineage of a tip, or the one from which a fork branches off.</param>
/// <param name="Tips">The number of tips that descend from it.</param>
/// <param name="Stem">At a fork, the node that the parent's line leads to.</param>
/// <param name="Branch">At a fork, the node that the child's line leads to.</param>
internal readonly record struct TreeNode(long Time, Lineage Lineage, int Tips, int Stem = -1, int Branch = -1)
{
    public bool IsTip => Tips == 1;
}

/// <summary>
/// The binary trees that join some lineages, one for each root. A lineage forks wherever a child with descendants among the tips
/// arrives. Children of one generation branch off in the order of their numbers, with no time between them.
/// </summary>
internal sealed class Phylogeny
{
    private readonly List<TreeNode> nodes = [];
    private readonly List<(long Arrival, int Node)> roots = [];
    private readonly List<(Lineage Parent, Lineage Child)> descents = [];

    /// <param name="lineages">They must include the parent of each.</param>
    /// <param name="generation">The present. Later arrivals are left out, and living tips end after it.</param>
    /// <param name="isTip">Chooses the tips.</param>
    public Phylogeny(IEnumerable<Lineage> lineages, long generation, Func<Lineage, bool> isTip)
    {
        Generation = generation;
        var known = lineages.Where(one => one.Arrival <= generation).ToDictionary(one => one.Id);

        // For each lineage, the earliest node of its line so far. The latest children come first.
        Dictionary<long, int> earliest = [];
        foreach (Lineage tip in known.Values.Where(isTip).OrderBy(one => one.Id))
        {
            earliest[tip.Id] = Add(new TreeNode(Math.Min(tip.End, generation + 1), tip, 1));
        }

        foreach (Lineage child in ParentsFirst(known).Reverse().Where(one => earliest.ContainsKey(one.Id)))
        {
            int branch = earliest[child.Id];
            if (child.Parent == 0)
            {
                roots.Add((child.Arrival, branch));
                continue;
            }

            Lineage parent = known[child.Parent];
            descents.Add((parent, child));
            earliest[parent.Id] = earliest.TryGetValue(parent.Id, out int stem)
                ? Add(new TreeNode(child.Arrival, parent, nodes[stem].Tips + nodes[branch].Tips, stem, branch))
                : branch;
        }

        roots.Reverse();
    }

    public long Generation { get; }

    /// <summary>Each fork stands after its two nodes.</summary>
    public IReadOnlyList<TreeNode> Nodes => nodes;

    /// <summary>The arrival of each founder or immigrant, and the first node that it leads to.</summary>
    public IReadOnlyList<(long Arrival, int Node)> Roots => roots;

    /// <summary>Every step from a parent to a child on the way to the tips.</summary>
    public IReadOnlyList<(Lineage Parent, Lineage Child)> Descents => descents;

    public int Tips => roots.Sum(root => nodes[root.Node].Tips);

    /// <summary>
    /// Gives the lineages in order of arrival. Where generations overlap, a parent can arrive in the generation of its child.
    /// </summary>
    public static IEnumerable<Lineage> ParentsFirst(IReadOnlyDictionary<long, Lineage> lineages)
    {
        int Depth(Lineage lineage)
        {
            int depth = 0;
            for (long id = lineage.Parent; id != 0 && lineages[id].Arrival == lineage.Arrival; id = lineages[id].Parent)
            {
                depth++;
            }

            return depth;
        }

        return lineages.Values.OrderBy(one => (one.Arrival, Depth(one), one.Id));
    }

    private int Add(TreeNode node)
    {
        nodes.Add(node);
        return nodes.Count - 1;
    }
}

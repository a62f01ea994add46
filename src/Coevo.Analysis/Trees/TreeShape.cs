namespace Coevo.Analysis;

/// <summary>The measures of a phylogeny. Those of one tree are null if there are several.</summary>
internal static class TreeShape
{
    /// <summary>The generations from the first fork to the present, both counted.</summary>
    public static long? CommonAncestorAge(Phylogeny tree) =>
        tree.Roots is [var root] && tree.Tips > 1 ? tree.Generation + 1 - tree.Nodes[root.Node].Time : null;

    /// <summary>The difference between the tips on the two sides of a fork, summed over all forks (Colless 1982).</summary>
    public static long? Colless(Phylogeny tree) =>
        tree.Roots.Count == 1 && tree.Tips > 1
            ? Forks(tree).Sum(fork => (long)Math.Abs(tree.Nodes[fork.Stem].Tips - tree.Nodes[fork.Branch].Tips))
            : null;

    /// <summary>The same as a share of its largest value, which a comb has.</summary>
    public static double? Imbalance(Phylogeny tree) =>
        tree.Tips > 2 ? Colless(tree) / ((tree.Tips - 1.0) * (tree.Tips - 2) / 2) : null;

    /// <summary>Eq. 1 of Pybus and Harvey (2000). It needs three tips, which all reach the present.</summary>
    public static double? Gamma(Phylogeny tree)
    {
        long present = tree.Generation + 1;
        int tips = tree.Tips;
        if (tree.Roots.Count > 1 || tips < 3 || tree.Nodes.Any(node => node.IsTip && node.Time < present))
        {
            return null;
        }

        long[] times = [.. Forks(tree).Select(fork => fork.Time).Order(), present];
        double length = 0;
        double sumOfLengths = 0;
        for (int lineages = 2; lineages <= tips; lineages++)
        {
            sumOfLengths += length;
            length += (double)lineages * (times[lineages - 1] - times[lineages - 2]);
        }

        return (sumOfLengths / (tips - 2) - length / 2) / (length * Math.Sqrt(1.0 / (12.0 * (tips - 2))));
    }

    /// <summary>The number of branches from each generation on in which it changes.</summary>
    public static IEnumerable<(long Generation, int Lineages)> LineagesThroughTime(Phylogeny tree)
    {
        IEnumerable<(long Time, int Change)> changes = tree
            .Nodes.Where(node => node.Time <= tree.Generation)
            .Select(node => (node.Time, node.IsTip ? -1 : 1))
            .Concat(tree.Roots.Select(root => (root.Arrival, 1)));
        int lineages = 0;
        foreach (
            (long time, int change) in changes
                .AggregateBy(one => one.Time, 0, (sum, one) => sum + one.Change)
                .OrderBy(one => one.Key)
        )
        {
            lineages += change;
            if (change != 0)
            {
                yield return (time, lineages);
            }
        }
    }

    private static IEnumerable<TreeNode> Forks(Phylogeny tree) => tree.Nodes.Where(node => !node.IsTip);
}

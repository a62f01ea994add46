using Coevo.Analysis;

namespace Coevo.Reports;

/// <summary>The stretch of a row that one lineage holds, from its arrival on.</summary>
/// <param name="To">The end of a tip, or else the arrival of the child that takes the row over.</param>
/// <param name="ParentRow">The row from which it branches off. A root has its own.</param>
internal readonly record struct TreeLine(Lineage Lineage, long To, int Row, int ParentRow, bool IsTip);

/// <summary>Gives each tip a row, which its ancestors hold one after another since the fork that leads to it.</summary>
internal static class TreeLayout
{
    /// <summary>The latest branch of a lineage takes the nearest row, so no two lines cross.</summary>
    public static List<TreeLine> LayOut(Phylogeny tree)
    {
        var tips = tree.Nodes.Where(node => node.IsTip).ToDictionary(node => node.Lineage, node => node.Time);
        ILookup<Lineage, Lineage> children = tree.Descents.ToLookup(step => step.Parent, step => step.Child);
        IEnumerable<Lineage> roots = tips.Keys.Union(children.Select(family => family.Key)).Where(one => one.Parent == 0);
        Stack<(Lineage Lineage, int? ParentRow, bool KeepsRow)> waiting = new(
            roots.OrderByDescending(root => root.Id).Select(root => (root, (int?)null, false))
        );
        List<TreeLine> lines = [];
        int rows = 0;
        while (waiting.TryPop(out (Lineage Lineage, int? ParentRow, bool KeepsRow) next))
        {
            int row = next.KeepsRow ? next.ParentRow!.Value : rows++;
            Lineage[] own = [.. children[next.Lineage].OrderBy(child => (child.Arrival, child.Id))];
            bool isTip = tips.TryGetValue(next.Lineage, out long end);
            lines.Add(new TreeLine(next.Lineage, isTip ? end : own[^1].Arrival, row, next.ParentRow ?? row, isTip));
            foreach (Lineage child in own)
            {
                waiting.Push((child, row, !isTip && child == own[^1]));
            }
        }

        return lines;
    }
}

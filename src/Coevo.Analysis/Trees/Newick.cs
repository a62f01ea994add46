using System.Globalization;
using System.Text;

namespace Coevo.Analysis;

/// <summary>
/// Writes a phylogeny with one tree to a line. Tips have the numbers of their lineages, and lengths are generations.
/// </summary>
internal static class Newick
{
    /// <param name="name">The label of each root, if they are to have one.</param>
    public static string Write(Phylogeny tree, string name = "")
    {
        bool isPlain = name.All(letter => char.IsLetterOrDigit(letter) || "._-+".Contains(letter, StringComparison.Ordinal));
        string label = isPlain ? name : $"'{name.Replace("'", "''", StringComparison.Ordinal)}'";
        var text = new StringBuilder();
        foreach ((long arrival, int root) in tree.Roots)
        {
            // Readers expect brackets even around a single tip.
            bool isAlone = tree.Nodes[root].IsTip;
            text.Append(isAlone ? "(" : "");
            Append(text, tree, root, arrival, label);
            text.Append(isAlone ? $"){label};\n" : ";\n");
        }

        return text.ToString();
    }

    /// <summary>A tree can be a million forks deep, so this keeps its own stack.</summary>
    private static void Append(StringBuilder text, Phylogeny tree, int root, long arrival, string label)
    {
        Stack<(int Node, long Since, int Visit)> open = new([(root, arrival, 0)]);
        while (open.TryPop(out (int Node, long Since, int Visit) next))
        {
            TreeNode node = tree.Nodes[next.Node];
            if (node.IsTip || next.Visit == 2)
            {
                text.Append(node.IsTip ? node.Lineage.Id.ToString(CultureInfo.InvariantCulture) : ")");
                text.Append(next.Node == root && !node.IsTip ? label : "");
                text.Append(CultureInfo.InvariantCulture, $":{node.Time - next.Since}");
            }
            else
            {
                text.Append(next.Visit == 0 ? '(' : ',');
                open.Push(next with { Visit = next.Visit + 1 });
                open.Push((next.Visit == 0 ? node.Stem : node.Branch, node.Time, 0));
            }
        }
    }
}

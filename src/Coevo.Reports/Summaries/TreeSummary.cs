using Coevo.Import;
using Coevo.Runs;
using Coevo.Studies;
using static Coevo.Reports.Readable;

namespace Coevo.Reports;

/// <summary>The trees of a folder in words and one table.</summary>
internal static class TreeSummary
{
    private const string Meaning =
        "The imbalance is 0 for a symmetric tree and 1 for a comb. Gamma is near 0 if branching is constant and nothing dies "
            + "out, "
        + "and positive if the forks lie nearer the tips. This is the tree of the origins of species, not of individuals.";

    public static ResultInWords Describe(TreeResult result) =>
        DescribeRuns(result) with { NextSteps = result.Written is null ? [] : [$"Newick: {result.Written}"] };

    private static ResultInWords DescribeRuns(TreeResult result)
    {
        string model = result.First.Spec.Model;
        return result.Runs is [RunTree only]
            ? new($"{model}: the tree of generation {only.Generation:N0}", Story(only), only.Tips > 0 ? Measures(only) : null)
            : new(
                $"{model}: the trees of {result.Runs.Count:N0} runs",
                "Each mean is over the runs that have the measure, and the figures show the first run.",
                [.. result.Groups.Select(Means)]
            );
    }

    private static string Story(RunTree tree)
    {
        string tips = Wording.Count(tree.Tips, "lineage");
        return tree switch
        {
            { Tips: 0 } =>
                $"There is no such lineage in this generation. {Wording.Setting("extinct")} takes those that have died out too.",
            { Tips: 1 } => "There is only one such lineage, so the tree has no fork.",
            { Roots: > 1 } => $"The {tips} descend from {tree.Roots:N0} founders or immigrants. They have no common ancestor, "
                + "so the measures of a single tree do not exist.",
            _ => $"The {tips} descend from one founder or immigrant, and their lines parted "
                + $"{Wording.Count(tree.CommonAncestorAge!.Value, "generation")} ago.",
        };
    }

    private static TextTable? Measures(RunTree tree) =>
        TextTable.Of(
            RunTree.Measures.Where(one => one.Value(tree) is not null),
            Meaning,
            ("measure", one => Name(one.Name)),
            ("value", one => Number(one.Value(tree)!.Value, 3))
        );

    private static TextTable? Means(SetTrees set) =>
        TextTable.Of(
            set.Means.Where(mean => mean.Value is not null),
            $"Standard errors come from the spread between runs. {Meaning}",
            (string.Join(", ", set.Swept.Select(label => $"{label.Key} = {ParameterSet.TextOf(label.Value)}")), mean =>
                Name(mean.Key)
            ),
            ($"mean of {set.Runs:N0}", mean => WithError(mean.Value))
        );
}

using Coevo.Analysis;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The trees of a folder. With one run, its JSON is that of the run.</summary>
public sealed record TreeResult : Result
{
    internal TreeResult(string folder, SetTrees[] groups, Ancestry first)
    {
        Folder = folder;
        Groups = groups;
        First = first;
    }

    /// <summary>The tree of each run.</summary>
    public IReadOnlyList<RunTree> Runs => [.. Groups.SelectMany(group => group.Trees)];

    /// <summary>The means of each parameter set.</summary>
    public IReadOnlyList<SetTrees> Groups { get; }

    internal string Folder { get; }

    /// <summary>The record of the first run, which is drawn.</summary>
    internal Ancestry First { get; }

    internal string? Written { get; init; }

    internal Table Table =>
        Table.Join([.. Groups.SelectMany(group => group.Set.Split().Zip(group.Trees, (run, tree) => run.Label(tree.Row)))]);

    internal override object JsonContent => Runs is [RunTree only] ? only : this;
}

/// <summary>The trees of the runs of one parameter set.</summary>
public sealed record SetTrees
{
    internal SetTrees(ParameterSet set, RunTree[] trees)
    {
        Set = set;
        Trees = trees;
    }

    /// <summary>The value of each key in which the sets of the folder differ.</summary>
    public IReadOnlyDictionary<string, object?> Swept => SetSummary.Named(Set.Labels);

    /// <summary>The number of its runs.</summary>
    public int Runs => Trees.Length;

    /// <summary>The mean of each measure of a tree over the runs that have it, with its standard error.</summary>
    /// <remarks><list type="table">
    /// <item><term>MEASURE</term><description>
    /// The mean of a number that each tree has, such as <c>tips</c>, <c>gamma</c> or <c>producer_to_consumer</c>.
    /// </description></item>
    /// </list></remarks>
    [Inline]
    public IReadOnlyDictionary<string, Estimate?> Means =>
        RunTree.Measures.Select(measure => (measure.Name, Estimate.MeanOf(Trees, measure.Value))).ToNamed();

    internal ParameterSet Set { get; }

    internal RunTree[] Trees { get; }
}

/// <summary>The tree of one run. With several roots there are several trees, and the measures of one tree are null.</summary>
public sealed record RunTree
{
    private readonly string? folder;

    internal RunTree(Ancestry ancestry, Phylogeny tree, string? folder)
    {
        this.folder = folder;
        Generation = tree.Generation;
        Tips = tree.Tips;
        Roots = tree.Roots.Count;
        CommonAncestorAge = TreeShape.CommonAncestorAge(tree);
        Colless = TreeShape.Colless(tree);
        Imbalance = TreeShape.Imbalance(tree);
        Gamma = TreeShape.Gamma(tree);
        LineagesThroughTime =
        [
            .. TreeShape.LineagesThroughTime(tree).Select(step => new LineageCount(step.Generation, step.Lineages)),
        ];
        Newick = Analysis.Newick.Write(tree, Path.GetFileName(folder) ?? "");
        TipIds = [.. tree.Nodes.Where(node => node.IsTip).Select(node => node.Lineage.Id)];
        if (ancestry.Spec.Pool.HasProducers)
        {
            var steps = tree
                .Descents.CountBy(step => (ancestry.IsProducer(step.Parent), ancestry.IsProducer(step.Child)))
                .ToDictionary();
            int Count(bool fromProducer, bool toProducer) => steps.GetValueOrDefault((fromProducer, toProducer));
            Transitions = new TrophicTransitions(Count(true, true), Count(true, false), Count(false, true), Count(false, false));
        }
    }

    /// <summary>The folder of its run, if a folder of runs was asked.</summary>
    [LeftOutIfNull]
    public string? Folder => folder;

    /// <summary>The generation that is taken as the present.</summary>
    public long Generation { get; }

    /// <summary>The number of lineages that it joins.</summary>
    public int Tips { get; }

    /// <summary>
    /// The number of founders and immigrants from which they descend. With several there is no single tree, and the next four
    /// fields are null.
    /// </summary>
    public int Roots { get; }

    /// <summary>The generations from the first fork to the present, both counted.</summary>
    public long? CommonAncestorAge { get; }

    /// <summary>
    /// The difference between the numbers of tips on the two sides of a fork, summed over all forks (Colless 1982). Children of
    /// one generation branch off in the order of their numbers.
    /// </summary>
    public long? Colless { get; }

    /// <summary>The same as a share of its largest value: 0 for a symmetric tree, and 1 for a comb.</summary>
    public double? Imbalance { get; }

    /// <summary>
    /// The γ of Pybus and Harvey (2000), if all tips are alive. It is near 0 for constant branching without extinction, and
    /// positive if the forks lie nearer the tips.
    /// </summary>
    public double? Gamma { get; }

    /// <summary>The steps from a parent to a child on the way to the tips, by their classes; null without producers.</summary>
    public TrophicTransitions? Transitions { get; }

    /// <summary>The number of its branches, from each generation on in which that changes.</summary>
    public IReadOnlyList<LineageCount> LineagesThroughTime { get; }

    /// <summary>
    /// The trees in the Newick format, one line for each root. If a folder of runs was asked, a root has the name of its run.
    /// </summary>
    public string Newick { get; }

    /// <summary>Those of its numbers that tables show, and that are averaged over runs.</summary>
    internal static (string Name, Func<RunTree, double?> Value)[] Measures { get; } =
    [
        ("tips", tree => tree.Tips),
        ("roots", tree => tree.Roots),
        ("common_ancestor_age", tree => tree.CommonAncestorAge),
        ("colless", tree => tree.Colless),
        ("imbalance", tree => tree.Imbalance),
        ("gamma", tree => tree.Gamma),
        ("producer_to_producer", tree => tree.Transitions?.ProducerToProducer),
        ("producer_to_consumer", tree => tree.Transitions?.ProducerToConsumer),
        ("consumer_to_producer", tree => tree.Transitions?.ConsumerToProducer),
        ("consumer_to_consumer", tree => tree.Transitions?.ConsumerToConsumer),
    ];

    internal Table Row =>
        Table.FromRows([this], [.. Measures.Select(one => (one.Name, (Func<RunTree, object?>)(tree => one.Value(tree))))]);

    internal HashSet<long> TipIds { get; }
}

/// <summary>A step of the lineages through time.</summary>
/// <param name="Generation">The first generation with this number.</param>
/// <param name="Lineages">The branches of the tree.</param>
public sealed record LineageCount(long Generation, int Lineages);

/// <summary>The numbers of steps from a parent to a child, by the classes of the two.</summary>
/// <param name="ProducerToProducer">Both are producers.</param>
/// <param name="ProducerToConsumer">A producer gave rise to a consumer.</param>
/// <param name="ConsumerToProducer">A consumer gave rise to a producer.</param>
/// <param name="ConsumerToConsumer">Both are consumers.</param>
public sealed record TrophicTransitions(
    int ProducerToProducer,
    int ProducerToConsumer,
    int ConsumerToProducer,
    int ConsumerToConsumer
);

using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Gives the papers' statistics with their standard errors, as <c>coevo analyze</c> does.</summary>
/// <param name="Folder">A run folder, or a folder of runs.</param>
public sealed record AnalyzeRequest(string Folder) : AnalysisRequest(Folder)
{
    /// <summary>With more sets than this, the text has only their comparison.</summary>
    private const int MostInDetail = 4;

    /// <summary>
    /// Leaves the catalogue and all that comes back out of the result's groups. They can take more time than the rest, and the
    /// text of a result shows only a little of them.
    /// </summary>
    public bool Brief { get; init; }

    /// <inheritdoc/>
    public override AnalysisResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        IReadOnlyList<ParameterSet> sets = FindSets();
        Response[] responses = MeasureResponses(sets, options);
        var bySet = responses.ToDictionary(response => response.Set);

        // The statistics of a steady state would bury the answer of an experiment.
        bool inDetail = sets.Count <= (responses.Length > 0 ? 1 : MostInDetail);
        List<GroupResult> groups = [];
        List<GroupAnalysis> details = [];
        foreach (GroupAnalysis group in GroupAnalysis.AnalyzeEach(sets, ConventionsOf, options))
        {
            groups.Add(new GroupResult(group, bySet.GetValueOrDefault(group.Group.Set), Brief));
            if (inDetail)
            {
                details.Add(group);
            }
        }

        return new AnalysisResult(Folder, groups, details, responses);
    }
}

/// <summary>The statistics of a folder of runs.</summary>
public sealed record AnalysisResult : Result
{
    private readonly IReadOnlyList<GroupResult> groups;

    internal AnalysisResult(
        string folder,
        IReadOnlyList<GroupResult> groups,
        IReadOnlyList<GroupAnalysis> details,
        Response[] responses
    )
    {
        Folder = folder;
        this.groups = groups;
        Details = details;
        Responses = responses;
    }

    /// <summary>There is one for each parameter set.</summary>
    public IReadOnlyList<GroupResult> Groups => groups;

    internal string Folder { get; }

    internal IReadOnlyList<GroupAnalysis> Details { get; }

    internal Response[] Responses { get; }
}

using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Measure quakes, means, trends, exponents and responses, each with its standard error.</summary>
/// <param name="Folder">The folder of a run, or a folder of runs.</param>
public sealed record AnalyzeRequest([Path("DIR")] string Folder) : AnalysisRequest<AnalysisResult>(Folder)
{
    /// <summary>With more sets than this, the text has only their comparison.</summary>
    private const int MostInDetail = 4;

    internal override AnalysisResult Answer(CallOptions options)
    {
        IReadOnlyList<ParameterSet> sets = FindSets();
        ResponseResult[] responses = MeasureResponses(sets, options);
        var bySet = responses.ToDictionary(response => response.Set);

        // The statistics of a steady state would bury the answer of an experiment.
        bool inDetail = sets.Count <= (responses.Length > 0 ? 1 : MostInDetail);
        List<GroupResult> groups = [];
        foreach (GroupResult group in GroupResult.AnalyzeEach(sets, ConventionsOf, options))
        {
            group.Response = bySet.GetValueOrDefault(group.Group.Set);
            group.Settle(hasFields: !options.WantsOnlyText, keepsRuns: inDetail, sets.Count == 1 ? options : CallOptions.None);
            groups.Add(group);
        }

        return new AnalysisResult(Folder, groups, inDetail, responses);
    }
}

/// <summary>The statistics of a folder of runs.</summary>
public sealed record AnalysisResult : Result
{
    internal AnalysisResult(string folder, IReadOnlyList<GroupResult> groups, bool isInDetail, ResponseResult[] responses)
    {
        Folder = folder;
        Groups = groups;
        IsInDetail = isInDetail;
        Responses = responses;
    }

    /// <summary>There is one for each parameter set.</summary>
    public IReadOnlyList<GroupResult> Groups { get; }

    internal string Folder { get; }

    /// <summary>Whether the groups have kept their runs, for a text on each.</summary>
    internal bool IsInDetail { get; }

    internal ResponseResult[] Responses { get; }
}

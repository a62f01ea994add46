using Coevo.Runs.Ensembles;
using Coevo.Runs.Specs;

namespace Coevo.Runs;

/// <summary>Simulates an ecosystem or an ensemble, and stores it, as <c>coevo run</c> does before it writes the report.</summary>
/// <param name="Source">The name of a model, or the path of a spec file.</param>
public sealed record RunRequest(string Source) : NewRunsRequest
{
    /// <inheritdoc/>
    public override RunsResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        SpecDraft draft = Over(SpecDraft.Load(Source, KeySettings()));
        return WorkThrough(RunSet.For(draft, Out, options.Notice), options);
    }
}

namespace Coevo.Runs;

/// <summary>Simulates an ecosystem or an ensemble, and stores it, as <c>coevo run</c> does before it writes the report.</summary>
public sealed record RunRequest(string Source) : NewRunsRequest
{
    /// <summary>The name of a model, the path of a spec file, or the lines of a spec.</summary>
    public string Source { get => UserPath.Expand(field); init; } = Source;

    /// <inheritdoc/>
    public override RunsResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        return SimulateOrSubmit(WorkFolder.For(ReadDraft(), Out, options.Notice), options);
    }

    internal SpecDraft ReadDraft() => ApplySettings(SpecDraft.LoadOrParse(Source, KeySettings(), Encoding));
}

namespace Coevo.Runs;

/// <summary>Simulate an ecosystem or an ensemble, store it, and write the report. Ctrl-C stops it safely.</summary>
/// <param name="Source">The name of a model (see 'coevo models'), a spec file, or the lines of a spec.</param>
/// <remarks>A program writes the report with a ReportRequest.</remarks>
public sealed record RunRequest([Path("MODEL|SPEC.toml")] string Source) : NewRunsRequest(Source)
{
    internal override RunsResult Answer(CallOptions options) =>
        this.SimulateOrSubmit(WorkFolder.For(WithExperiment(LoadDraft()), Out, options.Notice, IfUsed), options);
}

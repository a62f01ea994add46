using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>A request for one ecosystem that has no last generation. It starts from a spec, or from a snapshot.</summary>
public abstract record EcosystemRequest<TResult> : StartRequest<TResult>, ISnapshotOptions
    where TResult : Result
{
    private protected EcosystemRequest(string source)
        : base(source) { }

    /// <inheritdoc/>
    public SettingValue? At { get; init; }

    /// <inheritdoc/>
    public SettingValue? Patch { get; init; }

    private protected SpecDraft LoadStart(CallOptions options)
    {
        RefuseIdle("without the folder of a run", NamesFolder ? [] : [nameof(At), nameof(Patch)]);
        return NamesFolder
            ? new Fork(Source, At?.Setting, Patch?.Setting, options.Notice).With(WithEvents(OwnKeys))
            : WithEvents(LoadDraft());
    }
}

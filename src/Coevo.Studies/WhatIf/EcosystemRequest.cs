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
        // The name of a model goes before a folder of the same name.
        bool isRun = Directory.Exists(Source) && ModelCatalog.Find(Source) is null;
        RefuseIdle("without the folder of a run", isRun ? [] : [nameof(At), nameof(Patch)]);
        return isRun
            ? new Fork(Source, At?.Setting, Patch?.Setting, options.Notice).With(WithEvents(OwnKeys))
            : WithEvents(LoadDraft());
    }
}

namespace Coevo.Runs;

/// <summary>A request about a spec, whose keys it can change.</summary>
public abstract record SpecRequest<TResult> : ReadingRequest<TResult>
    where TResult : Result
{
    private protected SpecRequest(string source) => Source = source;

    /// <summary>Where the spec comes from.</summary>
    public string Source { get; init; }

    /// <summary>Set any key that 'coevo models MODEL' lists.</summary>
    [Pairs]
    public SettingList Set { get; init; } = [];

    /// <summary>Those of <see cref="Set"/>, and the keys that are options of their own.</summary>
    private protected Setting[] Keys =>
        [
            .. RequestOption
                .AllIn(GetType())
                .Where(option => option.Kind is KeyAttribute || option.Name == SpecKeys.Replicates)
                .Select(option => (option.Property.GetValue(this) as SettingValue)?.Setting)
                .OfType<Setting>(),
            .. Set.Settings,
        ];

    private protected override bool ReadsFile => SpecDraft.IsFile(Source);

    /// <summary>Whether the source is a folder. The name of a model goes before a folder of the same name.</summary>
    private protected bool NamesFolder => Directory.Exists(Source) && ModelCatalog.Find(Source) is null;

    private protected SpecDraft LoadDraft() => SpecDraft.Load(Source, Keys, Encoding) with { SpareSeed = SpareSeed };
}

/// <summary>A request that starts ecosystems, from founders or from a snapshot.</summary>
public abstract record StartRequest<TResult> : SpecRequest<TResult>
    where TResult : Result
{
    private protected StartRequest(string source)
        : base(source) { }

    /// <summary>Choose the trajectory, or the seeds of an ensemble. By default a seed is drawn and recorded.</summary>
    [Key("S")]
    public SettingValue? Seed { get; init; }

    /// <summary>Choose one pool of species. By default it follows from each run's seed, and a snapshot keeps its own.</summary>
    [Key("S")]
    public SettingValue? LandscapeSeed { get; init; }

    /// <summary>Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'.</summary>
    [Events]
    public SettingList Event { get; init; } = [];

    /// <summary>What is to be laid over the spec of a snapshot, if no file gives more.</summary>
    private protected SpecDraft OwnKeys => new SpecDraft(Source, [], [], null) { SpareSeed = SpareSeed }.With(Keys);

    private protected SpecDraft WithEvents(SpecDraft draft) =>
        draft with { Events = [.. draft.Events, .. Event.Items.Cast<SettingGroup>()] };
}

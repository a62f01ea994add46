using Coevo.Import;

namespace Coevo.Runs;

/// <summary>What the requests to run and to fork share: how many runs there are, and where they are simulated.</summary>
public abstract record NewRunsRequest : StartRequest<RunsResult>, ISimulationOptions, IOverwriteOption
{
    private protected NewRunsRequest(string source)
        : base(source) { }

    /// <summary>Store the runs in this new or empty folder. The default is runs/MODEL-SEED.</summary>
    [Path("DIR")]
    public string? Out { get; init; }

    /// <inheritdoc/>
    public bool Overwrite { get; init; }

    /// <summary>Record this many generations after the warm-up.</summary>
    [Key("N")]
    public SettingValue? Generations { get; init; }

    /// <summary>Simulate this many generations before the recording starts.</summary>
    [Key("N")]
    public SettingValue? Warmup { get; init; }

    /// <summary>Make this many runs of each parameter set, which differ in their seeds.</summary>
    [Count("K", 1, EnsemblePlan.MostRuns)]
    public SettingValue? Replicates { get; init; }

    /// <summary>Give a key each of these values. With several keys, all combinations are run.</summary>
    [Sweep]
    public SettingList Sweep { get; init; } = [];

    /// <summary>Run each replicate with the events and without, to measure the response. The default is 16 pairs.</summary>
    [Option]
    public bool Controls { get; init; }

    /// <inheritdoc/>
    public SettingValue? Jobs { get; init; }

    /// <inheritdoc/>
    public SlurmSettings? Slurm { get; init; }

    /// <inheritdoc/>
    public bool DryRun { get; init; }

    /// <summary>With Slurm, this keeps the last task from writing the report.</summary>
    public bool NoReport { get; init; }

    private protected UsedFolder IfUsed =>
        Overwrite ? UsedFolder.Replace
        : MayRepeat ? UsedFolder.TakeTheSame
        : UsedFolder.Refuse;

    private protected SpecDraft WithExperiment(SpecDraft draft)
    {
        draft = WithEvents(draft.With([.. Sweep.Items.Cast<SweepDraft>()], Keys));
        return Controls ? draft.BesideControls([Treatment.Events], Wording.Setting("controls")) : draft;
    }
}

using Coevo.Import;

namespace Coevo.Runs;

/// <summary>What the requests to run and to fork share: the settings that are laid over a spec.</summary>
public abstract record NewRunsRequest : SimulationRequest
{
    private protected NewRunsRequest() { }

    /// <summary>A new or empty folder. It is runs/MODEL-SEED when absent.</summary>
    public string? Out { get => UserPath.Expand(field); init; }

    /// <summary>The generations before the recording starts.</summary>
    public SettingValue? Warmup { get; init; }

    /// <summary>Chooses the trajectory, or the seeds of an ensemble. It is drawn and recorded when absent.</summary>
    public SettingValue? Seed { get; init; }

    /// <summary>Chooses the pool of species for all runs. It follows from each run's seed when absent.</summary>
    public SettingValue? LandscapeSeed { get; init; }

    /// <summary>Any keys of a spec, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Events to add, each as its keys with commas between them, such as "at=100, cull=0.9".</summary>
    public IReadOnlyList<string> Event { get; init; } = [];

    /// <summary>Runs each replicate with the events and without them, to measure the response.</summary>
    public bool Controls { get; init; }

    /// <summary>The encoding of a spec file that is not in UTF-8, such as windows-1250.</summary>
    public string? Encoding { get; init; }

    private protected Setting[] KeySettings()
    {
        Setting?[] shortcuts =
        [
            GenerationsSetting,
            Warmup?.AsSetting("warmup", SpecKeys.Warmup.Name),
            Seed?.AsSetting("seed", SpecKeys.Seed.Name),
            LandscapeSeed?.AsSetting("landscape_seed", SpecKeys.LandscapeSeed.Name),
            ReplicatesSetting,
        ];
        return [.. shortcuts.OfType<Setting>(), .. Setting.ParseAll(Set, "set")];
    }

    /// <summary>The draft with the settings laid over it.</summary>
    private protected SpecDraft ApplySettings(SpecDraft draft)
    {
        Setting[] settings = KeySettings();
        IEnumerable<SettingGroup> events = Event.Select(keys =>
            SpecReader.ReadEvent(keys, $"{Wording.Setting("event")} {Wording.Quote(keys)}")
        );
        draft = draft.With(settings).With(SweepDrafts, settings) with { Events = [.. draft.Events, .. events] };
        return Controls ? draft.BesideControls([Treatment.Events], Wording.Setting("controls")) : draft;
    }
}

namespace Coevo.Commands;

/// <summary>The options by which run and fork change a spec.</summary>
internal sealed class RunChoices
{
    private readonly Dictionary<SpecKey, Option<string>> shortcuts = new()
    {
        [SpecKeys.Generations] = Shared.Value(
            "--generations",
            "N",
            "Generations to record after the warm-up: 1048576, 2^20, 1e6 or 1_000_000"
        ),
        [SpecKeys.Warmup] = Shared.Value("--warmup", "N", "Generations before the recording starts"),
        [SpecKeys.Seed] = Shared.Value(
            "--seed",
            "S",
            "Chooses the trajectory, or the seeds of an ensemble; drawn and recorded when absent"
        ),
        [SpecKeys.LandscapeSeed] = Shared.Value(
            "--landscape-seed",
            "S",
            "Chooses the pool of species, for all runs; follows from each run's seed when absent"
        ),
    };

    private readonly Option<string[]> set = Shared.Set();
    private readonly Option<string[]> events = new("--event")
    {
        HelpName = "KEYS",
        Description = "Add an event, such as 'at=100, set.resource=500' or 'at=100, cull=0.9'; repeat it for several",
    };

    public Option<bool> Controls { get; } =
        new("--controls")
        {
            Description = "Run each replicate with the events and without, to measure the response; 16 replicates unless given",
        };

    public Option<string> LandscapeSeed => shortcuts[SpecKeys.LandscapeSeed];

    public WorkChoices Work { get; } = new();

    public Option[] Options => [.. shortcuts.Values, set, events, Controls, .. Work.Options];

    /// <summary>The draft with the options laid over it.</summary>
    public SpecDraft Over(SpecDraft draft, ParseResult parsed)
    {
        Setting[] settings = Settings(parsed);
        draft = draft.With(settings).With(Work.Sweeps(parsed), settings) with
        {
            Events =
            [
                .. draft.Events,
                .. (parsed.GetValue(events) ?? []).Select(keys =>
                    SpecReader.ReadEvent(keys, $"{events.Name} {Wording.Quote(keys)}")
                ),
            ],
        };
        return parsed.GetValue(Controls) ? Treatment.BesideControls(draft, [Treatment.Events], Controls.Name) : draft;
    }

    public Setting[] Settings(ParseResult parsed) =>
        [
            .. shortcuts
                .Select(shortcut => parsed.Setting(shortcut.Value, shortcut.Key.Name))
                .Append(Work.Replicates(parsed))
                .OfType<Setting>(),
            .. parsed.Settings(set),
        ];
}

namespace Coevo.Commands;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> source = new("MODEL|SPEC.toml")
    {
        Description = $"A model's name (see '{Wording.Program} models') or a spec file",
    };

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
    private readonly Option<string> folder = Shared.Value("--out", "DIR", "A new or empty folder; runs/MODEL-SEED when absent");
    private readonly WorkChoices work = new();

    public RunCommand(Terminal terminal)
        : base("run", "Simulate an ecosystem or an ensemble, store it, and write the report. Ctrl-C stops it safely.")
    {
        Add(source);
        this.AddAll([.. shortcuts.Values, set, folder, .. work.Options]);
        SetAction(parsed =>
        {
            Setting[] settings = Settings(parsed);
            SpecDraft draft = SpecDraft.Load(parsed.GetRequiredValue(source), settings).With(work.Sweeps(parsed), settings);
            string? target = parsed.GetValue(folder);
            if (draft.IsEnsemble)
            {
                string FolderOf(EnsemblePlan plan) =>
                    UnusedFolder($"{plan.ParametersOf(0).Model}-{(plan.Axes.Length > 0 ? "sweep" : "ensemble")}-{plan.Seed}");
                return work.Simulate(parsed, terminal, RunSet.For(draft, FolderOf, target, terminal.Notice));
            }

            RunSpec spec = SpecChecker.Check(draft);
            return work.Simulate(parsed, terminal, RunSet.For(spec, target ?? UnusedFolder($"{spec.Model}-{spec.Seed}")));
        });
    }

    private static string UnusedFolder(string name) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(copy => Path.Combine("runs", $"{name}{(copy == 1 ? "" : $"-{copy}")}"))
            .First(path => !Path.Exists(path));

    private Setting[] Settings(ParseResult parsed) =>
        [
            .. shortcuts
                .Select(shortcut => parsed.Setting(shortcut.Value, shortcut.Key.Name))
                .Append(work.Replicates(parsed))
                .OfType<Setting>(),
            .. parsed.Settings(set),
        ];
}

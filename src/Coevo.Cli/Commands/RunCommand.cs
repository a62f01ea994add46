namespace Coevo.Cli;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> source = new("MODEL|SPEC.toml")
    {
        Description = "A model's name (see 'coevo models') or a spec file",
    };

    private readonly Dictionary<SpecKey, Option<string>> shortcuts = new()
    {
        [SpecKeys.Generations] = Shared.Value(
            "--generations",
            "N",
            "Generations to record after the warm-up: 1048576, 2^20, 1e6 or 1_000_000"
        ),
        [SpecKeys.Warmup] = Shared.Value("--warmup", "N", "Generations before the recording starts"),
        [SpecKeys.Seed] = Shared.Value("--seed", "S", "Chooses the trajectory; drawn and recorded when absent"),
        [SpecKeys.LandscapeSeed] = Shared.Value(
            "--landscape-seed",
            "S",
            "Chooses the pool of species; follows from the seed when absent"
        ),
    };

    private readonly Option<string[]> set = Shared.Set();
    private readonly Option<string> folder = Shared.Value(
        "--out",
        "DIR",
        "A new or empty folder for the run; runs/MODEL-SEED when absent"
    );
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public RunCommand(Terminal terminal)
        : base("run", "Simulate an ecosystem, store it, print a summary and write the report. Ctrl-C stops it safely.")
    {
        Add(source);
        this.AddAll([.. shortcuts.Values, set, folder, noReport, json]);
        SetAction(parsed =>
        {
            RunSpec spec = SpecChecker.Check(SpecDraft.Load(parsed.GetRequiredValue(source), Settings(parsed)));
            string target = parsed.GetValue(folder) ?? UnusedFolder(spec);
            return Foreground.Simulate(
                terminal,
                [target],
                parsed.GetValue(noReport) ? null : target,
                parsed.GetValue(json),
                (path, options) => Runner.Start(spec, path, options)
            );
        });
    }

    private static string UnusedFolder(RunSpec spec) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(copy => Path.Combine("runs", $"{spec.Model}-{spec.Seed}{(copy == 1 ? "" : $"-{copy}")}"))
            .First(path => !Path.Exists(path));

    private Setting[] Settings(ParseResult parsed) =>
        [
            .. shortcuts.Select(shortcut => parsed.Setting(shortcut.Value, shortcut.Key.Name)).OfType<Setting>(),
            .. parsed.Settings(set),
        ];
}

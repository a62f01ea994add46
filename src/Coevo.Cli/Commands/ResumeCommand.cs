namespace Coevo.Cli;

internal sealed class ResumeCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly Option<string> generations = Shared.Value(
        "--generations",
        "N",
        "Go on to this many recorded generations in all"
    );
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public ResumeCommand(Terminal terminal)
        : base("resume", "Finish a stopped run or extend a complete one, exactly as if it had never stopped.")
    {
        Add(folder);
        this.AddAll([generations, noReport, json]);
        SetAction(parsed =>
        {
            long? total = parsed.Setting(generations, SpecKeys.Generations.Name) is { } setting
                ? (long)SpecKeys.Generations.Read(setting)
                : null;
            string outer = parsed.GetRequiredValue(folder);
            if (new EscapeFolder(outer) is { HoldsExperiment: true } experiment)
            {
                parsed.RefuseIdle([generations], "on an escape experiment; give 'coevo escape' more --trials or a higher --cap");
                EscapeRecord stored = experiment.Read();
                EscapeRecord asked = stored with { Spec = RunSpec.Parse(stored.Spec).ToToml() };
                return Foreground.Escape(
                    terminal,
                    asked,
                    experiment,
                    Environment.ProcessorCount,
                    !parsed.GetValue(noReport),
                    parsed.GetValue(json)
                );
            }

            return Foreground.Simulate(
                terminal,
                StoredRun.FoldersIn(outer),
                parsed.GetValue(noReport) ? null : outer,
                parsed.GetValue(json),
                (path, options) => Runner.Resume(path, total, options)
            );
        });
    }
}

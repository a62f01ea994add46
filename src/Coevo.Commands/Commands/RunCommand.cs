namespace Coevo.Commands;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> source = new("MODEL|SPEC.toml")
    {
        Description = $"A model's name (see '{Wording.Program} models') or a spec file",
    };

    private readonly RunChoices choices = new();
    private readonly Option<string> folder = Shared.Value("--out", "DIR", "A new or empty folder; runs/MODEL-SEED when absent");

    public RunCommand(Terminal terminal)
        : base("run", "Simulate an ecosystem or an ensemble, store it, and write the report. Ctrl-C stops it safely.")
    {
        Add(source);
        this.AddAll([folder, .. choices.Options]);
        SetAction(parsed =>
        {
            SpecDraft draft = choices.Over(SpecDraft.Load(parsed.GetRequiredValue(source), choices.Settings(parsed)), parsed);
            return choices.Work.Simulate(parsed, terminal, RunSet.For(draft, parsed.GetValue(folder), terminal.Notice));
        });
    }
}

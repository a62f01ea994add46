namespace Coevo.Commands;

internal sealed class ResumeCommand : Command
{
    private readonly Argument<string> folder = Shared.Folder();
    private readonly Option<string> generations = Shared.Value(
        "--generations",
        "N",
        "Go on to this many recorded generations in all"
    );
    private readonly WorkChoices work = new();

    public ResumeCommand(Terminal terminal)
        : base("resume", "Finish stopped runs as if they had never stopped, or add generations, replicates or values.")
    {
        Add(folder);
        this.AddAll([generations, .. work.Options]);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            if (new EscapeFolder(path) is { HoldsExperiment: true } experiment)
            {
                parsed.RefuseIdle([generations], "on an escape experiment; give 'coevo escape' more --trials or a higher --cap");
                return work.ResumeEscape(parsed, terminal, experiment);
            }

            Setting? length = parsed.Setting(generations, SpecKeys.Generations.Name);
            return work.Simulate(
                parsed,
                terminal,
                RunSet.Open(path).Extended(length, work.Replicates(parsed), work.Sweeps(parsed))
            );
        });
    }
}

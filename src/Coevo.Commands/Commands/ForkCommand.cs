namespace Coevo.Commands;

internal sealed class ForkCommand : Command
{
    private readonly Argument<string> source = new("DIR")
    {
        Description = "The folder of the parent run, or of several to fork each",
    };
    private readonly SnapshotChoices snapshot = new();
    private readonly Option<string> folder = Shared.Value("--out", "DIR2", "A new or empty folder; runs/MODEL-SEED when absent");
    private readonly Option<string> spec = Shared.Value("--spec", "FILE", "A spec with the keys, sweeps and events of the fork");
    private readonly Option<bool> knockOut = new("--knock-out")
    {
        Description = "Remove each core species in turn, beside controls, to rank the keystone species",
    };
    private readonly RunChoices choices = new();

    public ForkCommand(Terminal terminal)
        : base("fork", "Start new runs from a stored snapshot, with other parameters, seeds or events.")
    {
        Add(source);
        choices.LandscapeSeed.Hidden = true;
        this.AddAll([.. snapshot.Options, folder, spec, knockOut, .. choices.Options]);
        SetAction(parsed =>
        {
            parsed.RefuseIdle(
                parsed.GetValue(knockOut) ? [choices.Controls] : [],
                $"with {knockOut.Name}, which has its controls"
            );
            string path = parsed.GetRequiredValue(source);
            SpecDraft wishes = choices.Over(
                parsed.GetValue(spec) is { } file ? SpecDraft.Read(file) : new(path, [], [], null),
                parsed
            );
            SpecDraft DraftOf(string parent, Action<string> notice)
            {
                Fork fork = snapshot.Fork(parsed, parent, notice);
                return fork.With(parsed.GetValue(knockOut) ? fork.WithKnockOuts(wishes, knockOut.Name) : wishes);
            }

            string? target = parsed.GetValue(folder);
            return EachRun.IsSeveral(path)
                ? choices.Work.SimulateInTurn(
                    parsed,
                    terminal,
                    ForkSets.Of(
                        path,
                        target
                            ?? throw BadInputException.At(
                                path,
                                $"this folder holds several runs; give their forks a folder with {folder.Name}"
                            ),
                        terminal.Notice,
                        DraftOf
                    )
                )
                : choices.Work.Simulate(parsed, terminal, RunSet.For(DraftOf(path, terminal.Notice), target, terminal.Notice));
        });
    }
}

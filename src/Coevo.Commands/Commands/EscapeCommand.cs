namespace Coevo.Commands;

internal sealed class EscapeCommand : Command
{
    private readonly Argument<string> source = Shared.Community();
    private readonly SnapshotChoices snapshot = new();
    private readonly Option<string> trials = Shared.Value(
        "--trials",
        "K",
        "How often to start from the fixed point; 300 when absent"
    );
    private readonly Option<string> cap = Shared.Value(
        "--cap",
        "N",
        "A trial that lasts this many generations is censored; 1e6 when absent"
    );
    private readonly Option<string> overlap = Shared.Value(
        "--overlap",
        "O",
        "The community has escaped below this overlap; 0.5 when absent"
    );
    private readonly Option<string> seed = Shared.Value(
        "--seed",
        "S",
        "Chooses the trials, not the landscape; that of the run or spec when absent"
    );
    private readonly Option<string[]> set = Shared.Set();
    private readonly Option<string> jobs = Shared.Jobs();
    private readonly Option<string> target = Shared.Value(
        "--out",
        "DIR2",
        "Where to store it; DIR/escape-GENERATION or escapes/SPEC when absent"
    );
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public EscapeCommand(Terminal terminal)
        : base("escape", "Find how long a community lasts and who ends it. The same command goes on after a stop.")
    {
        Add(source);
        this.AddAll([.. snapshot.Options, trials, cap, overlap, seed, set, jobs, target, noReport, json]);
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(source);
            bool several = EachRun.IsSeveral(path);
            return Foreground.Escape(
                terminal,
                [.. EachRun.Answer(path, terminal.Notice, (one, notice) => Experiment(parsed, one, several, notice))],
                several,
                parsed.Jobs(jobs),
                !parsed.GetValue(noReport),
                parsed.GetValue(json)
            );
        });
    }

    private (EscapeRecord, EscapeFolder) Experiment(ParseResult parsed, string path, bool several, Action<string> notice)
    {
        ChosenCommunity community = snapshot.Community(parsed, path, parsed.Settings(set), notice);
        var asked = new EscapeRecord
        {
            Trials = (int)(parsed.Count(trials, "the number of trials", 1, EscapeRecord.MostTrials) ?? 300),
            Cap = parsed.Count(cap, "the cap", 1, SpecKeys.MostGenerations) ?? 1_000_000,
            Overlap = parsed.Setting(overlap, "the overlap") is { } least ? Numbers.Real(least, 0.001, 0.9999) : 0.5,
            Generation = community.Origin?.Generation,
            Spec = EscapeStart.CreateSpec(community, path, parsed.Count(seed, "the seed", 0, long.MaxValue), notice).ToToml(),
        };
        string stem = asked.Generation is { } generation
            ? Path.Combine(
                StoredRun.FoldersIn(path)[0],
                $"escape-{generation}{(community.Origin!.Patch is { } number ? $"-patch-{number}" : "")}"
            )
            : Path.Combine("escapes", Path.GetFileNameWithoutExtension(path));
        return (
            asked,
            parsed.GetValue(target) is { } chosen
                ? new EscapeFolder(several ? Path.Combine(chosen, Path.GetFileName(path)) : chosen)
                : EscapeFolder.For(asked, stem)
        );
    }
}

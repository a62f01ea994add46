using System.Text.Json.Nodes;

namespace Coevo.Commands;

internal sealed class CommunityCommand : Command
{
    private readonly Argument<string> source = Shared.Community();
    private readonly SnapshotChoices snapshot = new();
    private readonly Option<string[]> invaders = new("--invader")
    {
        HelpName = "GENOME",
        Description = "A further candidate invader; repeat it for several",
    };
    private readonly Option<string> mutationRate = Shared.Value(
        "--mutation-rate",
        "MU",
        "For the shift with mutation; the spec's when absent"
    );

    private readonly Option<string> scan = Shared.Value(
        "--scan",
        "KEY=FROM..TO",
        "List the attractors along a parameter, coupling.NAME, cost.NAME or matrix.NAME.NAME; V1,V2,... works too"
    );

    private readonly Option<string> steps = Shared.Value("--steps", "N", "Steps in the range of a scan; 20 when absent");
    private readonly Option<string[]> set = Shared.Set();
    private readonly Option<bool> json = Shared.Json();

    public CommunityCommand(Terminal terminal)
        : base("community", "Say what a community will do and who can invade it: fixed point, stability and fluctuations.")
    {
        Add(source);
        this.AddAll([.. snapshot.Options, invaders, mutationRate, scan, steps, set, json]);
        SetAction(parsed => Answer(parsed, terminal));
    }

    private void Answer(ParseResult parsed, Terminal terminal)
    {
        bool scanning = parsed.GetValue(scan) is not null;
        parsed.RefuseIdle(scanning ? [invaders, mutationRate] : [steps], $"{(scanning ? "with" : "without")} {scan.Name}");
        string path = parsed.GetRequiredValue(source);
        IEnumerable<Answers> answers = EachRun.Answer(path, terminal.Notice, (one, notice) =>
            Ask(parsed, one, terminal.Output, notice)
        );
        if (!parsed.GetValue(json))
        {
            foreach (Answers one in answers)
            {
                terminal.Output.Write(one.Source == path ? "" : $"\n{one.Source}\n");
                one.WriteText();
            }
        }
        else if (EachRun.IsSeveral(path))
        {
            JsonOutput.Write(terminal.Output, "runs", answers.Select(one => one.WithFolder()));
        }
        else
        {
            JsonOutput.Write(terminal.Output, answers.Single().Json());
        }
    }

    private Answers Ask(ParseResult parsed, string path, TextWriter output, Action<string> notice)
    {
        ChosenCommunity community = snapshot.Community(parsed, path, parsed.Settings(set), notice);
        if (parsed.Setting(scan, "the scan") is { } range)
        {
            var scanned = new ParameterScan(community, range, parsed.Setting(steps, "steps"));
            return new Answers(path, () => ScanOutput.WriteText(output, scanned), () => ScanOutput.Json(scanned));
        }

        IEnumerable<Setting> candidates = (parsed.GetValue(invaders) ?? []).Select(text => new Setting(
            "an invader",
            text,
            invaders.Name
        ));
        var study = new CommunityStudy(community, candidates, parsed.Setting(mutationRate, SpecKeys.MutationRate.Name));
        return new Answers(path, () => CommunityText.Write(output, study), () => CommunityJson.Of(study));
    }

    private sealed record Answers(string Source, Action WriteText, Func<JsonObject> Json)
    {
        public JsonObject WithFolder()
        {
            JsonObject result = Json();
            result.Insert(0, "folder", Source);
            return result;
        }
    }
}

namespace Coevo.Cli;

internal sealed class CommunityCommand : Command
{
    private readonly Argument<string> source = Shared.Community();
    private readonly Option<string> at = Shared.At();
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
        this.AddAll([at, invaders, mutationRate, scan, steps, set, json]);
        SetAction(parsed => Answer(parsed, terminal));
    }

    private void Answer(ParseResult parsed, Terminal terminal)
    {
        bool scanning = parsed.GetValue(scan) is not null;
        parsed.RefuseIdle(scanning ? [invaders, mutationRate] : [steps], $"{(scanning ? "with" : "without")} {scan.Name}");
        var community = ChosenCommunity.Load(
            parsed.GetRequiredValue(source),
            parsed.Setting(at, "the generation"),
            parsed.Settings(set),
            terminal.Notice
        );
        if (parsed.Setting(scan, "the scan") is { } range)
        {
            ScanOutput.Write(
                terminal.Output,
                new ParameterScan(community, range, parsed.Setting(steps, "steps")),
                parsed.GetValue(json)
            );
            return;
        }

        IEnumerable<Setting> candidates = (parsed.GetValue(invaders) ?? []).Select(text => new Setting(
            "an invader",
            text,
            invaders.Name
        ));
        var study = new CommunityStudy(community, candidates, parsed.Setting(mutationRate, SpecKeys.MutationRate.Name));
        if (parsed.GetValue(json))
        {
            JsonOutput.Write(terminal.Output, CommunityJson.Of(study));
        }
        else
        {
            CommunityText.Write(terminal.Output, study);
        }
    }
}

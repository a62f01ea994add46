namespace Coevo.Commands;

internal sealed class ReproduceCommand : Command
{
    private const string UsualFolder = "reproduction";

    private readonly Argument<string?> paper = new("PAPER")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"{Wording.Join([.. Paper.All.Select(one => one.Name)], "or")}; all five when absent",
    };

    private readonly Option<string> scale = Shared.Value(
        "--scale",
        "quick|full",
        "A few minutes, or the papers' lengths and numbers of runs; quick when absent"
    );
    private readonly Option<string> webs = Shared.Value(
        "--webs",
        "FOLDER",
        "Your copy of the empirical food webs of Rikvold and Sevim, one file each"
    );
    private readonly Option<string[]> consumers = Shared.Consumers();
    private readonly Option<string> specs = Shared.Value(
        "--specs",
        "FOLDER",
        "Changed copies of the papers' specs, to use in their place"
    );
    private readonly Option<string> seed = Shared.Value("--seed", "S", "Chooses all runs and landscapes; 1 when absent");
    private readonly Option<string> target = Shared.Value(
        "--out",
        "DIR",
        $"A new or empty folder, or an earlier reproduction to go on with; {UsualFolder} when absent"
    );
    private readonly Option<string> jobs = Shared.Jobs();
    private readonly SlurmChoices slurm = new();
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "State the time and the disk that it needs, and store nothing",
    };
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public ReproduceCommand(Terminal terminal)
        : base(
            "reproduce",
            "Repeat the five papers: figures, tables and a verdict on each claim. The same command goes on after a stop."
        )
    {
        Add(paper);
        this.AddAll([scale, webs, consumers, specs, seed, target, jobs, slurm.Switch, .. slurm.Details, dryRun, noReport, json]);
        SetAction(parsed =>
        {
            (SlurmOptions? cluster, bool asJson) = (slurm.Read(parsed, jobs), parsed.GetValue(json));
            Paper[] papers = parsed.GetValue(paper) is { } name ? [Paper.Named(name)] : Paper.All;
            parsed.RefuseIdle(parsed.GetValue(webs) is null ? [consumers] : [], $"without {webs.Name}");
            var empirical = new EmpiricalWebs(
                parsed.GetValue(webs),
                new WebReading { Consumers = parsed.Sides(consumers) },
                terminal.Notice
            );
            var folder = new ReproductionFolder(
                parsed.GetValue(target) ?? UsualFolder,
                papers,
                parsed.Choice(scale, ReproductionFolder.Quick, ReproductionFolder.Full) ?? ReproductionFolder.Quick,
                parsed.Count(seed, "the seed", 0, long.MaxValue),
                parsed.GetValue(specs)
            );
            ReproductionJobs? batch = cluster is null
                ? null
                : new(folder, cluster, SlurmChoices.Program, InJob(parsed, folder), terminal.Notice);
            if (parsed.GetValue(dryRun))
            {
                ClaimOutput.WritePlan(terminal.Output, folder, parsed.Jobs(jobs), batch?.PreviewScripts(), asJson);
                return ExitStatus.Done;
            }

            terminal.Notice(ClaimOutput.Needs(folder, batch is null ? parsed.Jobs(jobs) : 1));
            if (batch is not null && folder.Needs.Runs > 0)
            {
                ClaimOutput.WriteJobs(terminal, folder, batch.Submit(), asJson);
                return ExitStatus.Done;
            }

            return Reproducer.Run(
                terminal,
                new Evidence(folder, empirical),
                parsed.Jobs(jobs),
                !parsed.GetValue(noReport),
                asJson
            );
        });
    }

    /// <summary>Of the same command in a job, without Slurm.</summary>
    private string[] InJob(ParseResult parsed, ReproductionFolder folder) =>
        [
            Name,
            .. folder.Papers is [Paper only] ? (string[])[only.Name] : [],
            $"{scale.Name}={folder.Scale}",
            $"{target.Name}={Path.GetFullPath(folder.Path)}",
            .. ((Option<string>[])[webs, specs])
                .Where(option => parsed.GetValue(option) is not null)
                .Select(option => $"{option.Name}={Path.GetFullPath(parsed.GetValue(option)!)}"),
            .. parsed.Sides(consumers).Select(side => $"{consumers.Name}={side}"),
            .. parsed.GetValue(noReport) ? (string[])[noReport.Name] : [],
        ];
}

namespace Coevo.Cli;

/// <summary>The options by which run and resume say how many runs there are, and where they are simulated.</summary>
internal sealed class WorkChoices
{
    private readonly Option<string> replicates = Shared.Value(
        "--replicates",
        "K",
        "Runs of each parameter set, which differ in their seeds"
    );
    private readonly Option<string[]> sweeps = new("--sweep")
    {
        HelpName = "KEY=V1,V2,...",
        Description = "Give a key each of these values; repeat it for a grid",
    };
    private readonly Option<string> jobs = Shared.Jobs();
    private readonly Option<bool> slurm = new("--slurm") { Description = "Submit the runs to Slurm as a job array, and return" };
    private readonly Option<string>[] passedOn =
    [
        Shared.Value("--partition", "NAME", "With --slurm: as for sbatch"),
        Shared.Value("--account", "NAME", "With --slurm: as for sbatch"),
        Shared.Value("--time", "LIMIT", "With --slurm: of each task, which checkpoints and is requeued if it needs more"),
        Shared.Value("--mem", "SIZE", "With --slurm: of each task, such as 500M"),
    ];
    private readonly Option<string[]> sbatch = new("--sbatch")
    {
        HelpName = "--OPTION=VALUE",
        Description = "With --slurm: any further option of sbatch; repeat it for several",
    };
    private readonly Option<string> tasks = Shared.Value(
        "--tasks",
        "N",
        "With --slurm: share the runs among this many tasks at most"
    );
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "With --slurm: print the job script, and store nothing",
    };
    private readonly Option<bool> noReport = Shared.NoReport();
    private readonly Option<bool> json = Shared.Json();

    public WorkChoices() => passedOn[^1].Aliases.Add("--memory");

    public Option[] Options => [replicates, sweeps, jobs, slurm, .. OfSlurm, noReport, json];

    private Option[] OfSlurm => [.. passedOn, sbatch, tasks, dryRun];

    public Setting? Replicates(ParseResult parsed) => parsed.Setting(replicates, SpecKeys.Replicates);

    public SweepDraft[] Sweeps(ParseResult parsed) =>
        [.. (parsed.GetValue(sweeps) ?? []).Select(sweep => SweepDraft.Parse(sweep, sweeps.Name))];

    /// <summary>Here or on Slurm. Returns the exit status.</summary>
    public int Simulate(ParseResult parsed, Terminal terminal, RunSet set)
    {
        (bool report, bool asJson) = (!parsed.GetValue(noReport), parsed.GetValue(json));
        if (!parsed.GetValue(slurm))
        {
            parsed.RefuseIdle(OfSlurm, $"without {slurm.Name}");
            return Foreground.Simulate(terminal, set, parsed.Jobs(jobs), report, asJson);
        }

        var submitter = new Submitter(
            set,
            SlurmOptionsOf(parsed),
            report,
            typeof(WorkChoices).Assembly.Location,
            terminal.Notice
        );
        if (parsed.GetValue(dryRun))
        {
            SlurmOutput.WriteScript(terminal, submitter.Rehearse(), asJson);
            return ExitStatus.Done;
        }

        return SlurmOutput.WriteSubmission(terminal, set, submitter.Submit(), asJson);
    }

    public int ResumeEscape(ParseResult parsed, Terminal terminal, EscapeFolder folder)
    {
        parsed.RefuseIdle([replicates, sweeps, slurm, .. OfSlurm], "on an escape experiment");
        EscapeRecord stored = folder.Read();
        EscapeRecord asked = stored with { Spec = RunSpec.Parse(stored.Spec).ToToml() };
        return Foreground.Escape(
            terminal,
            [(asked, folder)],
            false,
            parsed.Jobs(jobs),
            !parsed.GetValue(noReport),
            parsed.GetValue(json)
        );
    }

    private SlurmOptions SlurmOptionsOf(ParseResult parsed) =>
        new(
            [
                .. passedOn
                    .Where(option => parsed.GetValue(option) is not null)
                    .Select(option => SlurmOptions.Checked($"{option.Name}={parsed.GetValue(option)}", option.Name)),
                .. (parsed.GetValue(sbatch) ?? []).Select(option => SlurmOptions.Checked(option, sbatch.Name)),
            ],
            (int?)parsed.Count(tasks, "the number of tasks", 1, EnsemblePlan.MostRuns),
            (int?)parsed.Count(jobs, "the number of jobs", 1, EnsemblePlan.MostRuns)
        );
}

namespace Coevo.Commands;

/// <summary>The options that send work to Slurm.</summary>
internal sealed class SlurmChoices
{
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

    public SlurmChoices() => passedOn[^1].Aliases.Add("--memory");

    /// <summary>The assembly that jobs run.</summary>
    public static string Program =>
        Path.Combine(AppContext.BaseDirectory, $"{Wording.Program}.dll") is var path && File.Exists(path)
            ? path
            : throw new BadInputException($"jobs run {path}, which is not there; build the program without PublishSingleFile");

    public Option<bool> Switch { get; } = new("--slurm") { Description = "Submit the runs to Slurm as a job array, and return" };

    /// <summary>Those that need the switch.</summary>
    public Option[] Details => [.. passedOn, sbatch, tasks];

    /// <summary>Null without the switch. The number of <paramref name="jobs"/> limits the tasks that run at once.</summary>
    public SlurmOptions? Read(ParseResult parsed, Option<string> jobs)
    {
        if (!parsed.GetValue(Switch))
        {
            parsed.RefuseIdle(Details, $"without {Switch.Name}");
            return null;
        }

        return new(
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
}

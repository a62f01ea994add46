using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Sends the runs of a request to Slurm. The jobs start the program that is running, which must have Coevo's commands.
/// </summary>
public sealed record SlurmSettings
{
    /// <summary>The partition, as for sbatch.</summary>
    public string? Partition { get; init; }

    /// <summary>The account, as for sbatch.</summary>
    public string? Account { get; init; }

    /// <summary>The time limit of each task, which writes a checkpoint and is requeued if it needs more.</summary>
    public string? Time { get; init; }

    /// <summary>The memory of each task, such as 500M.</summary>
    public string? Mem { get; init; }

    /// <summary>Further long options of sbatch, each as it would be typed there.</summary>
    public IReadOnlyList<string> Sbatch { get; init; } = [];

    /// <summary>The runs are shared among this many tasks at most.</summary>
    public SettingValue? Tasks { get; init; }

    /// <summary>Keeps none of the options of the folder's last submission.</summary>
    public bool FreshOptions { get; init; }

    /// <summary>The number of <paramref name="jobs"/> limits the tasks that run at once.</summary>
    internal SlurmOptions Check(SettingValue? jobs)
    {
        List<string> options = [];
        (string Name, string? Value)[] passedOn = [("partition", Partition), ("account", Account), ("time", Time), ("mem", Mem)];
        foreach ((string name, string? value) in passedOn.Where(setting => setting.Value is not null))
        {
            options.Add(SlurmOptions.Checked($"--{name}={value}", Wording.Setting(name)));
        }

        options.AddRange(Sbatch.Select(option => SlurmOptions.Checked(option, Wording.Setting("sbatch"))));
        return new SlurmOptions(
            [.. options],
            (int?)Tasks?.AsCount("tasks", "the number of tasks", 1, EnsemblePlan.MostRuns),
            (int?)jobs?.AsCount("jobs", "the number of jobs", 1, EnsemblePlan.MostRuns)
        )
        {
            IsFresh = FreshOptions,
        };
    }
}

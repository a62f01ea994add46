using Coevo.Import;

namespace Coevo.Runs;

/// <summary>
/// Sends the runs of a request to Slurm. The jobs start the program that is running, which must have Coevo's commands.
/// </summary>
public sealed record SlurmSettings
{
    /// <summary>With Slurm, submit to this partition.</summary>
    [Option("NAME")]
    public string? Partition { get; init; }

    /// <summary>With Slurm, charge this account.</summary>
    [Option("NAME")]
    public string? Account { get; init; }

    /// <summary>With Slurm, give each task this much time. One that needs more writes a checkpoint and is requeued.</summary>
    [Option("LIMIT")]
    public string? Time { get; init; }

    /// <summary>With Slurm, give each task this much memory. At the papers' parameters 500M is enough.</summary>
    [Option("SIZE")]
    public string? Mem { get; init; }

    /// <summary>With Slurm, pass any further long option to sbatch.</summary>
    [Option("--OPTION=VALUE")]
    public IReadOnlyList<string> Sbatch { get; init; } = [];

    /// <summary>With Slurm, share the runs among this many tasks at most.</summary>
    [Count("N", 1, EnsemblePlan.MostRuns)]
    public SettingValue? Tasks { get; init; }

    /// <summary>With Slurm, keep no option of the last submission.</summary>
    [Option]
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
        SettingValue? tasks = RequestOption.Check(this with { }).Tasks;
        return new SlurmOptions([.. options], (int?)tasks?.Whole, (int?)jobs?.Whole) { IsFresh = FreshOptions };
    }
}

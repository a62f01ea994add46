using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Finish stopped runs as if they had never stopped, or add generations, replicates or values.</summary>
/// <param name="Folder">The folder of a run, of several or of an escape experiment.</param>
/// <remarks>It gives a <see cref="RunsResult"/>, or for an experiment a <see cref="PerRun{T}"/> with its one result.</remarks>
public sealed record ResumeRequest([Path("DIR")] string Folder) : Request, ISimulationOptions
{
    /// <summary>Go on to this many recorded generations in all.</summary>
    [Key("N")]
    public SettingValue? Generations { get; init; }

    /// <summary>Go on to this many runs of each parameter set.</summary>
    [Count("K", 1, EnsemblePlan.MostRuns)]
    public SettingValue? Replicates { get; init; }

    /// <summary>Add these values to a key that is swept.</summary>
    [Sweep]
    public SettingList Sweep { get; init; } = [];

    /// <inheritdoc/>
    public SettingValue? Jobs { get; init; }

    /// <inheritdoc/>
    public SlurmSettings? Slurm { get; init; }

    /// <inheritdoc/>
    public bool DryRun { get; init; }

    /// <summary>With Slurm, this keeps the last task from writing the report.</summary>
    public bool NoReport { get; init; }

    internal override Result Answer(CallOptions options)
    {
        var experiment = new EscapeFolder(Folder);
        if (!experiment.HoldsExperiment)
        {
            SweepDraft[] sweeps = [.. Sweep.Items.Cast<SweepDraft>()];
            return this.SimulateOrSubmit(
                WorkFolder.Open(Folder).Extended(Generations?.Setting, Replicates?.Setting, sweeps),
                options
            );
        }

        const string When = "on an escape experiment";
        string advice = $"give 'coevo escape' more {Wording.Setting("trials")} or a higher {Wording.Setting("cap")}";
        RefuseIdle($"{When}; {advice}", nameof(Generations));
        RefuseIdle(When, nameof(Replicates), nameof(Sweep), nameof(Slurm));
        List<EscapeResult> only = EscapeRunner.RunAll([(experiment.Read(), experiment)], Workers.CountFor(Jobs), options);
        return new PerRun<EscapeResult>(only, isSeveral: false);
    }
}

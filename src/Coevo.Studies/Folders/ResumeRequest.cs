using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Finish stopped runs as if they had never stopped, or add generations, replicates or values.</summary>
/// <param name="Folder">The folder of a run, of several, of a batch or of an escape experiment.</param>
/// <remarks>It gives the kind of result that a <see cref="StatusRequest"/> does.</remarks>
public sealed record ResumeRequest([Path("DIR")] string Folder) : Request, ISimulationOptions
{
    /// <summary>Go on to this many recorded generations in all.</summary>
    [Key("N")]
    public SettingValue? Generations { get; init; }

    /// <summary>Go on to this many runs of each parameter set.</summary>
    [Count("K", 1, EnsemblePlan.MostRuns)]
    public SettingValue? Replicates { get; init; }

    /// <summary>In a batch, go on to this many draws, or replicates if no key varies.</summary>
    [Count("N", 1, BatchPlan.MostRuns)]
    public SettingValue? Runs { get; init; }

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
        if (BatchFolder.Find(Folder) is { } batch)
        {
            RefuseIdle("on a batch, which keeps no run that could go on; make a new one", nameof(Generations), nameof(Sweep));
            return this.SimulateOrSubmit(BatchRequest.Extend(batch, Runs, Replicates), options);
        }

        RefuseIdle($"outside a batch; an ensemble grows by {Wording.Setting("replicates")}", nameof(Runs));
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

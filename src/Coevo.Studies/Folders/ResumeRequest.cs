using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>
/// Finishes stopped work as if it had never stopped, or adds generations, replicates or values, as <c>coevo resume</c> does
/// before it writes the report.
/// </summary>
public sealed record ResumeRequest(string Folder) : SimulationRequest
{
    /// <summary>A run folder, a folder of runs, or the folder of an escape experiment.</summary>
    public string Folder { get => UserPath.Expand(field); init; } = Folder;

    /// <summary>
    /// Gives a <see cref="RunsResult"/>, or for an escape experiment a <see cref="PerRun{T}"/> with its one result.
    /// </summary>
    public override Result Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        var experiment = new EscapeFolder(Folder);
        return experiment.HoldsExperiment
            ? ResumeEscapes(experiment, options)
            : SimulateOrSubmit(WorkFolder.Open(Folder).Extended(GenerationsSetting, ReplicatesSetting, SweepDrafts), options);
    }

    private PerRun<EscapeResult> ResumeEscapes(EscapeFolder experiment, CallOptions options)
    {
        const string When = "on an escape experiment";
        string advice = $"give 'coevo escape' more {Wording.Setting("trials")} or a higher {Wording.Setting("cap")}";
        IdleSettings.Refuse($"{When}; {advice}", ("generations", Generations));
        IdleSettings.Refuse(When, ("replicates", Replicates), ("sweep", Sweep), ("slurm", Slurm), ("dry_run", DryRun));

        EscapeRecord stored = experiment.Read();
        EscapeRecord asked = stored with { Spec = RunSpec.ParseStored(stored.Spec).ToToml() };
        List<EscapeStudy> studies = EscapeRunner.RunAll([(asked, experiment)], Workers.CountFor(Jobs), options);
        return new([new EscapeResult(studies[0])], isSeveral: false);
    }
}

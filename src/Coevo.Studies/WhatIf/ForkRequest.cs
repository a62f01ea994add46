using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Start new runs from a stored snapshot, with other parameters, seeds or events.</summary>
/// <param name="Source">The folder of the parent run, or a folder of runs to fork each.</param>
public sealed record ForkRequest([Path("DIR")] string Source) : NewRunsRequest(Source), ISnapshotOptions
{
    /// <summary>Take keys, sweeps and events from this spec. Other options override it.</summary>
    [Path("FILE")]
    public string? Spec { get; init; }

    /// <summary>Remove each core species in turn, beside controls, to rank the keystone species.</summary>
    [Option]
    public bool KnockOut { get; init; }

    /// <inheritdoc/>
    public SettingValue? At { get; init; }

    /// <inheritdoc/>
    public SettingValue? Patch { get; init; }

    private protected override bool ReadsFile => Spec is not null;

    internal override RunsResult Answer(CallOptions options)
    {
        RefuseIdle($"with {Wording.Setting("knock_out")}, which has its controls", KnockOut ? [nameof(Controls)] : []);
        SpecDraft? given =
            Spec is null ? null
            : SpecDraft.IsLines(Spec) ? SpecDraft.Parse(Spec)
            : SpecDraft.Read(Spec, Encoding);
        SpecDraft wishes = WithExperiment(given is null ? OwnKeys : given.With(Keys) with { SpareSeed = SpareSeed });
        SpecDraft DraftOf(string parent, Action<string> notice)
        {
            var fork = new Fork(parent, At?.Setting, Patch?.Setting, notice);
            return fork.With(KnockOut ? fork.WithKnockOuts(wishes) : wishes);
        }

        RefuseIdle("on the parent itself", Out is not null && HoldsParent(Out) ? [nameof(Overwrite)] : []);
        return EachRun.IsSeveral(Source)
            ? ForkEach(DraftOf, options)
            : this.SimulateOrSubmit(WorkFolder.For(DraftOf(Source, options.Notice), Out, options.Notice, IfUsed), options);
    }

    private bool HoldsParent(string folder)
    {
        (string target, string parent) = (UserPath.Whole(folder), UserPath.Whole(Source));
        return target == parent || target == Path.GetDirectoryName(parent);
    }

    /// <summary>The forks of one parent after another, until the caller stops them.</summary>
    private RunsResult ForkEach(Func<string, Action<string>, SpecDraft> draftOf, CallOptions options)
    {
        if (Out is null)
        {
            throw new BadInputException(
                Source,
                $"this folder holds several runs; give their forks a folder with {Wording.Setting("out")}"
            );
        }

        // Each fork has a folder of its parent's name. All are checked first, and those that were begun go on.
        UsedFolder used = Overwrite ? UsedFolder.Replace : UsedFolder.TakeTheSame;
        WorkFolder[] sets =
        [
            .. EachRun
                .Answer(Source, options, (parent, tell) => (Draft: draftOf(parent, tell), Name: Path.GetFileName(parent)))
                .Select(fork => WorkFolder.For(fork.Draft, Path.Combine(Out, fork.Name), options.Notice, used)),
        ];
        if (Slurm is not null)
        {
            throw new BadInputException(
                Wording.Setting("slurm"),
                "this takes the forks of one run at a time; name one run of the folder"
            );
        }

        List<RunsResult> parts = [];
        foreach (WorkFolder set in sets)
        {
            parts.Add(this.SimulateOrSubmit(set, options));
            bool isStopped =
                options.Stop.IsCancellationRequested && parts[^1].Runs.Any(run => run.Status == RunStatus.Interrupted);
            if (isStopped && parts.Count < sets.Length)
            {
                options.Notice("To go on with all forks, give the same command again.");
                break;
            }
        }

        return new RunsResult(Out, parts);
    }
}

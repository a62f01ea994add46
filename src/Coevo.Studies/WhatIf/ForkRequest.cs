using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>Starts new runs from a stored snapshot, as <c>coevo fork</c> does before it writes the report.</summary>
public sealed record ForkRequest(string Source) : NewRunsRequest
{
    /// <summary>The folder of the parent run, or of several to fork each.</summary>
    public string Source { get => UserPath.Expand(field); init; } = Source;

    /// <summary>The generation of the snapshot. The last is taken when it is absent.</summary>
    public SettingValue? At { get; init; }

    /// <summary>One patch of a run on a grid, by its number or as "X,Y". The whole grid is taken when it is absent.</summary>
    public SettingValue? Patch { get; init; }

    /// <summary>The path of a spec with the keys, sweeps and events of the fork.</summary>
    public string? Spec { get => UserPath.Expand(field); init; }

    /// <summary>Removes each core species in turn, beside controls, to rank the keystone species.</summary>
    public bool KnockOut { get; init; }

    /// <inheritdoc/>
    public override RunsResult Run(CallOptions? options = null)
    {
        options ??= CallOptions.None;
        if (KnockOut)
        {
            IdleSettings.Refuse($"with {Wording.Setting("knock_out")}, which has its controls", ("controls", Controls));
        }

        SpecDraft wishes = ReadWishes();
        SpecDraft DraftOf(string parent, Action<string> notice) => ReadDraft(parent, wishes, notice);

        return EachRun.IsSeveral(Source)
            ? ForkEach(DraftOf, options)
            : SimulateOrSubmit(WorkFolder.For(DraftOf(Source, options.Notice), Out, options.Notice), options);
    }

    /// <summary>The keys, sweeps and events that are to be laid over the parent's.</summary>
    internal SpecDraft ReadWishes()
    {
        SpecDraft.RefuseIdle(Spec is null ? Encoding : null);
        return ApplySettings(Spec is null ? new SpecDraft(Source, [], [], null) : SpecDraft.Read(Spec, Encoding));
    }

    internal SpecDraft ReadDraft(string parent, SpecDraft wishes, Action<string> notice)
    {
        var fork = new Fork(parent, SnapshotSettings.At(At), SnapshotSettings.Patch(Patch), notice);
        return fork.With(KnockOut ? fork.WithKnockOuts(wishes) : wishes);
    }

    /// <summary>The forks of one parent after another, until the caller stops them.</summary>
    private RunsResult ForkEach(Func<string, Action<string>, SpecDraft> draftOf, CallOptions options)
    {
        if (Out is null)
        {
            throw BadInputException.At(
                Source,
                $"this folder holds several runs; give their forks a folder with {Wording.Setting("out")}"
            );
        }

        WorkFolder[] sets = ForkSets.Prepare(Source, Out, options, draftOf);
        if (Slurm is not null)
        {
            throw BadInputException.At(
                Wording.Setting("slurm"),
                "this takes the forks of one run at a time; name one run of the folder"
            );
        }

        List<RunsResult> parts = [];
        foreach (WorkFolder set in sets)
        {
            parts.Add(SimulateOrSubmit(set, options));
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

using Coevo.Import;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>What new runs do with a folder that holds others. An ensemble can always grow.</summary>
internal enum UsedFolder
{
    Refuse,

    /// <summary>The very same run goes on, or is given as it is.</summary>
    TakeTheSame,
    Replace,
}

/// <summary>What a user's DIR stands for: one run, the runs inside a folder, or an ensemble with runs yet to start.</summary>
internal sealed record WorkFolder(string Folder, EnsemblePlan? Plan) : IDivisibleWork
{
    /// <summary>A new length for the runs that no plan covers.</summary>
    public long? Generations { get; init; }

    /// <summary>The spec of a single run that is yet to start.</summary>
    public RunSpec? Single { get; init; }

    /// <summary>Whether what the folder holds now is to be removed first, and so need not fit.</summary>
    public bool Replaces { get; init; }

    public bool IsNew => Single is not null || (Plan is not null && PlanFile.Read(Folder) is null);

    /// <summary>The last runs are the likeliest not to have ended, and so are read first.</summary>
    public bool HasEnded => Slots.Reverse().All(slot => RunState.Read(slot).HasEnded);

    public bool IsSingle => Plan is null && (Single is not null || new RunFolder(Folder).HoldsRun || !Unplanned().Any());

    /// <summary>Those of the plan in its order, and then any others by name.</summary>
    public IEnumerable<RunSlot> Slots =>
        IsSingle
            ? [new RunSlot("", Folder, Generations, Single is { } spec ? () => spec : null)]
            : Enumerable.Range(0, Plan?.Sets ?? 0).SelectMany(SlotsOf).Concat(Unplanned());

    public static WorkFolder Open(string folder, long? generations = null)
    {
        var set = new WorkFolder(folder, PlanFile.Read(folder)) { Generations = generations };
        if (set.IsSingle)
        {
            // With one run there is nothing else to show, so its faults are the command's.
            _ = StoredRun.Open(folder);
        }

        return set;
    }

    /// <summary>One run for a new folder. Nothing is stored yet.</summary>
    public static WorkFolder For(RunSpec spec, string folder, bool replaces = false)
    {
        if (!replaces)
        {
            FolderWriter.RefuseIfUsed(new RunFolder(folder));
        }

        if (EnsembleAround(folder) is { } around && !Open(around).Plans(spec, folder))
        {
            throw new BadInputException(
                folder,
                $"this would put a foreign run into the ensemble {around}; "
                    + $"choose a folder outside it with {Wording.Setting("out")}"
            );
        }

        return new WorkFolder(folder, null) { Single = spec, Replaces = replaces };
    }

    /// <summary>The folder directly above this one, if that holds an ensemble.</summary>
    public static string? EnsembleAround(string folder) =>
        Path.GetDirectoryName(UserPath.Whole(folder)) is { } above
        && File.Exists(Path.Combine(above, PlanFile.Name))
            ? above
            : null;

    /// <summary>A run for a new folder, or an ensemble, of which the folder may hold a part. Nothing is stored yet.</summary>
    public static WorkFolder For(SpecDraft draft, string? folder, Action<string> notice, UsedFolder used = UsedFolder.Refuse)
    {
        bool replaces = used == UsedFolder.Replace && SpecDraft.IsStoredIn(folder!);
        if (used == UsedFolder.TakeTheSame && !draft.IsEnsemble && folder is not null && new RunFolder(folder).HoldsRun)
        {
            return Holding(draft, folder);
        }

        if (!draft.IsEnsemble)
        {
            RunSpec spec = SpecChecker.Check(draft);
            spec.RefuseIfDriversEnd(draft.Source);
            TableChecker.Notify(draft, spec, notice);
            return For(spec, folder ?? UnusedPath(Invariant($"{spec.Model}-{spec.Seed}")), replaces);
        }

        EnsemblePlan? earlier = folder is null || replaces ? null : PlanFile.Read(folder);
        if (earlier is not null && draft[SpecKeys.Seed.Name] is null)
        {
            notice(Invariant($"{folder} holds an ensemble, whose seed {earlier.Seed} is used."));
            draft = draft.With([new Setting(SpecKeys.Seed.Name, earlier.Seed, folder!)]);
        }

        var plan = new EnsemblePlan(draft);
        TableChecker.Notify(plan.Draft, plan.ParametersOf(0), notice);
        folder ??= UnusedPath(
            Invariant($"{plan.ParametersOf(0).Model}-{(plan.Axes.Length > 0 ? "sweep" : "ensemble")}-{plan.Seed}")
        );
        return new WorkFolder(folder, plan) { Replaces = replaces }.Checked();
    }

    /// <summary>Gives the set with more replicates, further values or another length. Nothing is stored yet.</summary>
    public WorkFolder Extended(Setting? generations, Setting? replicates, IReadOnlyList<SweepDraft> sweeps)
    {
        if (Plan is null && (replicates is not null || sweeps.Count > 0))
        {
            string place = replicates?.Place ?? sweeps[0].Place;
            throw new BadInputException(place, $"{Folder} is no ensemble; start one with 'coevo run' and this option");
        }

        Setting[] settings = [.. new[] { generations, replicates }.OfType<Setting>()];
        if (settings.Length + sweeps.Count == 0)
        {
            return this;
        }

        long? length = generations is null ? null : (long)SpecKeys.Generations.Read(generations);
        return (this with { Generations = length, Plan = Plan?.Extended(settings, sweeps) }).Checked();
    }

    public IEnumerable<RunSlot> SlotsOf(int set)
    {
        EnsemblePlan plan = Plan!;
        long? generations = plan.GenerationsOf(set);
        return Enumerable
            .Range(1, plan.Replicates)
            .Select(replicate => (Name: plan.NameOf(set, replicate), Replicate: replicate))
            .Select(run => new RunSlot(run.Name, Path.Combine(Folder, run.Name), generations, () =>
                plan.SpecOf(set, run.Replicate)
            )
            {
                Replicate = run.Replicate,
            });
    }

    public IEnumerable<RunSlot> Unplanned()
    {
        HashSet<string> planned = [.. Enumerable.Range(0, Plan?.Sets ?? 0).SelectMany(SlotsOf).Select(slot => slot.Name)];
        return RunFolder
            .Inside(Folder, inner => !planned.Contains(Path.GetFileName(inner)) && new RunFolder(inner).HoldsRunOrRemains)
            .Select(inner => new RunSlot(Path.GetFileName(inner), inner, Generations, null));
    }

    /// <summary>Runs that merely share a folder are refused one by one instead.</summary>
    public void RefuseIfCodeIsMissing()
    {
        foreach (
            ModelDefinition model in Plan?.Draft.Models ?? (IsSingle ? [(Single ?? StoredRun.Open(Folder).Spec).Definition] : [])
        )
        {
            model.RefuseIfMissing(Folder);
        }
    }

    /// <summary>Stores the plan, and keeps other processes from working through it. Null if there is no plan.</summary>
    public FolderLock? Take(Action<string> notice, CancellationToken stop)
    {
        if (Plan is null)
        {
            return null;
        }

        Directory.CreateDirectory(Folder);
        return FolderLock.Acquire(Folder, notice, stop: stop, begin: () =>
        {
            // Another process may have changed it since it was checked.
            if (ReadEarlier(Plan) is not { } earlier || new SpecContent(earlier.Draft) != new SpecContent(Plan.Draft))
            {
                PlanFile.Write(Plan, Folder);
            }
        });
    }

    /// <summary>Gives the state of each slot, joined with who is at work on the set: a process, or jobs of Slurm.</summary>
    public IEnumerable<RunState> States(IReadOnlyDictionary<string, QueuedTask>? queue = null)
    {
        bool isTaken = Plan is not null && FolderLock.IsHeld(Folder);
        return Slots.InOrder(StateOf, itemsPerCore: 128);

        RunState StateOf(RunSlot slot)
        {
            QueuedTask? task = queue?.GetValueOrDefault(slot.Name);
            QueuedTask? active = task is { IsActive: true } ? task : null;
            var state = RunState.Read(slot with { Generations = slot.Generations ?? active?.Generations });
            bool waits = state.Status == RunStatus.Interrupted && (isTaken || active is not null);
            return state with { Task = task, Status = waits ? RunStatus.Queued : state.Status };
        }
    }

    public void Store(Action<string> notice)
    {
        if (Single is { } spec)
        {
            Runner.Start(spec, Folder, new CallOptions { Stop = new CancellationToken(canceled: true) });
        }

        Take(notice, default)?.Dispose();
    }

    public string[] Unclaimed(IReadOnlyDictionary<string, QueuedTask> queue, int? tasks) =>
        [.. States(queue).Where(state => state.Status == RunStatus.Interrupted).Select(state => state.Slot.Name)];

    public int CountRuns(string[] shares) => shares.Length;

    public bool HaveEnded(string[] shares) => SlotsNamed(shares).All(slot => RunState.Read(slot).HasEnded);

    public IReadOnlyList<string> Simulate(string[] shares, int jobs, CallOptions options) =>
        SetRunner.Run(SlotsNamed(shares), jobs, options);

    /// <summary>In the folder runs, which lies in <paramref name="directory"/> or else in the current one.</summary>
    public static string UnusedPath(string name, string directory = "", string ending = "") =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(copy => Path.Combine(directory, "runs", $"{name}{(copy == 1 ? "" : $"-{copy}")}{ending}"))
            .First(path => !Path.Exists(path));

    /// <summary>The stored run of a folder, which must be the one of this draft. Any seed will do if that has none.</summary>
    private static WorkFolder Holding(SpecDraft draft, string folder)
    {
        var stored = StoredRun.Open(folder);
        RunSpec wanted = SpecChecker.Check(draft with { SpareSeed = stored.Spec.Seed });
        string? difference = SpecContent.Difference(stored.Spec, wanted)
            ?? (stored.Manifest.Provenance[^1].ModelBuild == wanted.Definition.Build ? null : "another build of its model");
        return difference is null
            ? Open(folder)
            : throw new BadInputException(folder, $"this folder holds a run with {difference}; {FolderWriter.NewFolder}");
    }

    private RunSlot[] SlotsNamed(string[] names) => [.. Slots.IntersectBy(names, slot => slot.Name)];

    /// <summary>Whether its plan has this very run in this folder, as when a damaged run is made again from its spec.</summary>
    private bool Plans(RunSpec spec, string folder)
    {
        string name = Path.GetFileName(UserPath.Whole(folder));
        return Slots.FirstOrDefault(slot => slot.Name == name)?.Spec is { } planned
            && new SpecContent(planned()) == new SpecContent(spec);
    }

    private EnsemblePlan? ReadEarlier(EnsemblePlan plan)
    {
        EnsemblePlan? earlier = PlanFile.Read(Folder);
        if (earlier is null)
        {
            FolderWriter.RefuseIfUsed(new RunFolder(Folder));
        }
        else if (plan.Lacks(earlier) is { } difference)
        {
            throw new BadInputException(
                Folder,
                $"this folder holds an ensemble with {difference}. An ensemble can only grow; {FolderWriter.NewFolder}."
            );
        }

        return earlier;
    }

    /// <summary>Refuses all that can be known to be wrong before the start.</summary>
    private WorkFolder Checked()
    {
        if (Plan is not null)
        {
            Plan.CheckRuns();
            DiskNeed.Check(Plan, Replaces ? null : ReadEarlier(Plan), Folder);
        }

        if (
            !Replaces
            && Directory.Exists(Folder)
            && States().FirstOrDefault(state => state.Run?.Generations > state.Slot.Generations) is { } longer
        )
        {
            throw Runner.TooShort(longer.Run!, longer.Slot.Generations!.Value);
        }

        return this;
    }
}

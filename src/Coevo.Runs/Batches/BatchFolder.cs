using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>The folder of a batch, with its plan. That plan need not be stored yet.</summary>
internal sealed record BatchFolder(string Folder, BatchPlan Plan) : IDivisibleWork
{
    /// <summary>Runs can be far shorter than the start of a task, so by default they are shared among this many.</summary>
    private const int UsualTasks = 32;

    public BatchStore Tables { get; } = new(Folder);

    public long? Generations => null;

    public bool IsNew => !IsIn(Folder);

    public bool HasEnded => Tables.MissingIn(Plan.All) is [];

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, SpecDraft.BatchFile));

    /// <summary>Gives null if the folder holds no batch.</summary>
    public static BatchFolder? Find(string folder) => BatchFile.Find(folder) is { } file ? new(folder, file.ToPlan()) : null;

    public static BatchFolder Open(string folder) =>
        Find(folder)
        ?? throw new BadInputException(
            folder,
            Directory.Exists(folder) ? "there is no batch in this folder; 'coevo batch' makes one" : "there is no such folder"
        );

    /// <summary>Gives the batch of a plan in a folder that is new, or that holds a part of it. Nothing is stored yet.</summary>
    public static BatchFolder For(BatchPlan plan, string folder, BatchFolder? earlier)
    {
        if (earlier is null)
        {
            FolderWriter.RefuseIfUsed(new RunFolder(folder));
        }

        return new(folder, earlier is null ? plan : plan.After(earlier.Plan, folder));
    }

    /// <summary>Finds the runs that both tables hold at this moment.</summary>
    public RunRange[] FindEnded() => Tables.EndedIn(Plan.All);

    /// <summary>It works from the stored plan, as a resume and a task of Slurm do.</summary>
    public void SimulateAll(int jobs, CallOptions options) => LocalWork.In(Folder, options, () =>
        {
            using FolderLock held = Take(options.Notice, options.Stop);
            return Open(Folder).Simulate([Plan.All.Name], jobs, options);
        });

    public void Store(Action<string> notice) => Take(notice, default).Dispose();

    public string[] Unclaimed(IReadOnlyDictionary<string, QueuedTask> queue, int? tasks)
    {
        RunRange[] queued = [.. queue.Where(share => share.Value.IsActive).Select(share => RunRange.Named(share.Key))];
        RunRange[] free = [.. Plan.All.Without([.. FindEnded(), .. queued])];
        int runsOfTask = (int)Math.Ceiling(free.Sum(range => (double)range.Count) / (tasks ?? UsualTasks));
        return [.. free.SelectMany(range => range.InPiecesOf(runsOfTask)).Select(share => share.Name)];
    }

    public int CountRuns(string[] shares) => shares.Sum(share => RunRange.Named(share).Count);

    public bool HaveEnded(string[] shares) => shares.All(share => Tables.MissingIn(RunRange.Named(share)) is []);

    public IReadOnlyList<string> Simulate(string[] shares, int jobs, CallOptions options)
    {
        BatchRunner.Run(Plan, Tables, Array.ConvertAll(shares, RunRange.Named), jobs, options);
        return [];
    }

    /// <summary>Stores the plan, and keeps other processes from changing it.</summary>
    private FolderLock Take(Action<string> notice, CancellationToken stop)
    {
        Directory.CreateDirectory(Folder);
        return FolderLock.Acquire(Folder, notice, stop: stop, begin: () =>
        {
            // Another process may have changed the folder since it was checked.
            var stored = BatchFile.Find(Folder);
            BatchPlan plan = For(Plan, Folder, stored is null ? null : new(Folder, stored.ToPlan())).Plan;
            if (!plan.Sizes.SequenceEqual(Plan.Sizes))
            {
                throw FolderLock.Refusal(Folder);
            }

            int engine = stored?.Engine ?? Simulation.EngineVersion;
            (BatchFile.Of(Plan) with { Engine = engine }).Write(Folder);
            if (engine != Simulation.EngineVersion)
            {
                notice(
                    Invariant($"{Folder} was begun with engine {engine}. ")
                        + "Those runs have the same statistics, but their seeds will not repeat them."
                );
            }
        });
    }
}

using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>
/// Simulates the missing runs of some ranges of a batch, several at once, and stores their rows from time to time.
/// </summary>
internal sealed class BatchRunner
{
    /// <summary>The rows are stored at the latest when they have this many cells, which bounds the memory.</summary>
    private const int MostCells = 1 << 18;

    private readonly Lock gate = new();
    private readonly BatchPlan plan;
    private readonly BatchLayout layout;
    private readonly BatchStore store;
    private readonly RunRange[] shares;
    private readonly int[] waiting;
    private readonly CheckpointClock clock;
    private readonly List<EndedRun> unsaved = [];
    private readonly Dictionary<int, WorkProgress> active = [];
    private int started;
    private int finished;
    private long cells;
    private long generations;

    private BatchRunner(BatchPlan plan, BatchStore store, RunRange[] shares)
    {
        this.plan = plan;
        this.store = store;
        this.shares = shares;
        layout = new BatchLayout(plan);
        clock = new CheckpointClock(plan.First);
        waiting = [.. shares.SelectMany(store.MissingIn).SelectMany(range => range.Runs)];
    }

    /// <summary>Returns when all have ended, or after a stop. All that was done is then stored.</summary>
    public static void Run(BatchPlan plan, BatchStore store, RunRange[] shares, int jobs, CallOptions options)
    {
        Array.ForEach(shares, store.RemoveDrafts);
        var runner = new BatchRunner(plan, store, shares);
        if (runner.waiting.Length > 0)
        {
            // Cores that no run has go to the patches of those that there are.
            var ofEach = new CallOptions { Threads = Math.Max(1, jobs / runner.waiting.Length) };
            Workers.Run(
                Math.Min(jobs, runner.waiting.Length),
                stop => runner.Work(ofEach with { Stop = stop }),
                () => options.Report(runner.Look()),
                options.Stop
            );
            runner.Save();
        }

        if (store.MissingIn(plan.All) is [])
        {
            store.Tidy(plan.All);
            store.RemoveCheckpointsOf(plan.All.Runs);
        }
    }

    private void Work(CallOptions options)
    {
        while (!options.Stop.IsCancellationRequested && Interlocked.Increment(ref started) is int next && next <= waiting.Length)
        {
            int number = waiting[next - 1];
            var run = BatchRun.Simulate(
                plan,
                number,
                store.CheckpointOf(number),
                checkpoint => store.Save(number, checkpoint),
                options with
                {
                    OnProgress = progress => Follow(number, progress),
                }
            );
            if (run.Status != RunStatus.Interrupted)
            {
                Keep(new EndedRun(number, layout.ResultsOf(run), layout.SpeciesOf(run)));
            }
        }
    }

    private void Follow(int run, WorkProgress progress)
    {
        lock (gate)
        {
            generations += progress.Generations - active.GetValueOrDefault(run, progress).Generations;
            active[run] = progress;
        }
    }

    private void Keep(EndedRun run)
    {
        lock (gate)
        {
            active.Remove(run.Run);
            finished++;
            unsaved.Add(run);
            cells += run.Results.Columns.Length + run.Species.Rows * run.Species.Columns.Length;
            if (cells >= MostCells)
            {
                Save();
            }
        }
    }

    /// <summary>Stores the rows if that is due, and says how far the work has come.</summary>
    private WorkProgress Look()
    {
        lock (gate)
        {
            if (clock.IsDue && unsaved.Count > 0)
            {
                Save();
            }

            double done = finished + active.Values.Sum(run => run.Fraction);
            return new WorkProgress(done / waiting.Length, Invariant($"{finished:N0} of {waiting.Length:N0} runs"), generations);
        }
    }

    private void Save()
    {
        store.Add(unsaved);
        unsaved.Clear();
        cells = 0;
        Array.ForEach(shares, store.Tidy);
        clock.NoteSaved();
    }
}

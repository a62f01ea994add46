using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Works through the unfinished runs of a set, several at once. One that fails does not stop the others.</summary>
internal sealed class SetRunner
{
    /// <summary>So many runs that cannot be written mean that the disk is full or gone.</summary>
    private const int MostWriteErrors = 10;

    private readonly Lock gate = new();
    private readonly Dictionary<string, (double First, WorkProgress Last, double Weight)> active = [];
    private readonly List<string> problems = [];
    private readonly IEnumerator<RunSlot> waiting;
    private readonly CallOptions options;
    private readonly int count;
    private readonly double weight;
    private double finishedWeight;
    private int finished;
    private int writeErrors;
    private long generations;

    private SetRunner(IEnumerator<RunSlot> waiting, int count, double weight, CallOptions options)
    {
        this.waiting = waiting;
        this.count = count;
        this.weight = weight;
        this.options = options;
    }

    /// <summary>Returns what went wrong with single runs, apart from those that were stored as failed.</summary>
    public static IReadOnlyList<string> Run(IEnumerable<RunSlot> slots, int jobs, CallOptions options)
    {
        double[] left = [.. slots.InOrder(slot => RunState.Read(slot).HasEnded ? 0 : slot.Weight, itemsPerCore: 128)];
        using IEnumerator<RunSlot> waiting = slots
            .Zip(left)
            .Where(slot => slot.Second > 0)
            .Select(slot => slot.First)
            .GetEnumerator();
        var runner = new SetRunner(waiting, left.Count(work => work > 0), left.Sum(), options);
        if (runner.count > 0)
        {
            // Cores that no run has go to the patches of grids.
            int threads = Math.Max(1, jobs / runner.count);
            Workers.Run(
                Math.Min(jobs, runner.count),
                either => runner.Work(threads, either),
                () => options.Report(runner.CurrentProgress()),
                options.Stop
            );
        }

        return runner.problems;
    }

    private void Work(int threads, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && Next() is { } slot)
        {
            Exception? trouble = null;
            try
            {
                slot.Simulate(
                    options with
                    {
                        Stop = stop,
                        Threads = threads,
                        OnNotice = Tell,
                        OnProgress = progress => Follow(slot, progress),
                    }
                );
            }
            catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
            {
                trouble = error;
            }

            End(slot, trouble);
        }
    }

    private RunSlot? Next()
    {
        lock (gate)
        {
            return writeErrors < MostWriteErrors && waiting.MoveNext() ? waiting.Current : null;
        }
    }

    private void Tell(string message)
    {
        lock (gate)
        {
            options.OnNotice?.Invoke(message);
        }
    }

    private void Follow(RunSlot slot, WorkProgress progress)
    {
        lock (gate)
        {
            (double first, WorkProgress last, _) = active.GetValueOrDefault(slot.Name, (progress.Fraction, progress, 0));
            generations += progress.Generations - last.Generations;
            active[slot.Name] = (first, progress, slot.Weight);
        }
    }

    private void End(RunSlot slot, Exception? trouble)
    {
        lock (gate)
        {
            active.Remove(slot.Name);
            finished++;
            finishedWeight += slot.Weight;
            if (trouble is BadInputException { IsFolderInUse: true })
            {
                options.Notice($"{slot.Folder} is left to the process that has it.");
            }
            else if (trouble is not null)
            {
                problems.Add(
                    trouble is BadInputException ? trouble.Message : $"cannot write to {slot.Folder}: {trouble.Message}"
                );
                writeErrors += trouble is BadInputException ? 0 : 1;
            }
        }
    }

    private WorkProgress CurrentProgress()
    {
        lock (gate)
        {
            double begun = active
                .Values.Where(run => run.First < 1)
                .Sum(run => run.Weight * (run.Last.Fraction - run.First) / (1 - run.First));
            return new WorkProgress(
                (finishedWeight + begun) / weight,
                Invariant($"{finished:N0} of {count:N0} runs"),
                generations
            );
        }
    }
}

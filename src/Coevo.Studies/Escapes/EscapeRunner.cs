using System.Diagnostics;
using Coevo.Import;
using Coevo.Runs;
using static System.FormattableString;

namespace Coevo.Studies;

/// <summary>
/// Runs the trials of an experiment on several threads, with checkpoints, until all have ended or it is stopped.
/// </summary>
internal sealed class EscapeRunner
{
    private const int SliceMilliseconds = 50;
    private const double LongestWaitSeconds = 30;

    private readonly Lock gate = new();
    private readonly EscapeRecord asked;
    private readonly Queue<int> waiting;
    private readonly List<TrialResult> finished;
    private readonly Dictionary<int, SimulationState> open;
    private long generations;

    private EscapeRunner(EscapeRecord asked)
    {
        this.asked = asked;
        finished = [.. asked.Finished];
        waiting = new(Enumerable.Range(1, asked.Trials).Except(finished.Select(trial => trial.Trial)));
        open = asked.Open.ToDictionary(trial => trial.Trial, trial => trial.State);
    }

    /// <summary>
    /// Carries out one experiment after another, up to the first that is stopped, and returns those that were begun.
    /// </summary>
    public static List<EscapeResult> RunAll(IEnumerable<(EscapeRecord, EscapeFolder)> experiments, int jobs, CallOptions options)
    {
        List<EscapeResult> studies = [];
        foreach ((EscapeRecord asked, EscapeFolder folder) in experiments)
        {
            if (studies is [.., { Complete: false }])
            {
                break;
            }

            try
            {
                studies.Add(
                    new EscapeResult(folder.Path, options.Simulate(folder.Path, () => Run(asked, folder, jobs, options)))
                );
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                string advice = folder.HoldsExperiment
                    ? LocalWork.ResumeAdvice(folder.Path)
                    : $"Choose another folder with {Wording.Setting("out")}.";
                throw new WriteException($"cannot write to {folder.Path}: {error.Message}\n{advice}", error);
            }
        }

        return studies;
    }

    /// <summary>Goes on from what the folder holds, and returns what it then holds.</summary>
    private static EscapeRecord Run(EscapeRecord asked, EscapeFolder folder, int jobs, CallOptions options)
    {
        asked.Spec.Definition.RefuseIfMissing(folder.Path);
        using FolderLock folderLock = folder.Take(options.Notice, options.Stop);
        asked = folder.HoldsExperiment ? folder.Join(asked, options.Notice) : asked;
        var runner = new EscapeRunner(asked);
        var clock = Stopwatch.StartNew();
        double due = 0;
        Workers.Run(
            Math.Min(jobs, runner.waiting.Count),
            runner.Work,
            () =>
            {
                options.Report(runner.CurrentProgress());
                if (clock.Elapsed.TotalSeconds >= due)
                {
                    folder.Save(runner.Record(), folderLock);
                    due = clock.Elapsed.TotalSeconds + Math.Clamp(3 * due, 0.25, LongestWaitSeconds);
                }
            },
            options.Stop
        );
        EscapeRecord record = runner.Record();
        folder.Save(record, folderLock);
        return record;
    }

    private void Work(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && Next() is (int number, var state))
        {
            var trial = new EscapeTrial(asked.Spec, number, asked.Overlap, asked.Cap);
            if (state is not null)
            {
                trial.Simulation.State = state;
            }

            TrialResult? result = null;
            while (result is null && !stop.IsCancellationRequested)
            {
                long before = trial.Simulation.Generation;
                result = trial.Advance(SliceMilliseconds, stop);
                lock (gate)
                {
                    generations += trial.Simulation.Generation - before;
                    if (result is null)
                    {
                        open[number] = trial.Simulation.State;
                    }
                    else
                    {
                        open.Remove(number);
                        finished.Add(result);
                    }
                }
            }
        }
    }

    private (int Number, SimulationState? State)? Next()
    {
        lock (gate)
        {
            return waiting.TryDequeue(out int number) ? (number, open.GetValueOrDefault(number)) : null;
        }
    }

    private WorkProgress CurrentProgress()
    {
        lock (gate)
        {
            double done = finished.Count + open.Values.Sum(state => (double)state.Generation / asked.Cap);
            return new WorkProgress(
                done / asked.Trials,
                Invariant($"{finished.Count:N0} of {asked.Trials:N0} trials"),
                generations
            );
        }
    }

    private EscapeRecord Record()
    {
        lock (gate)
        {
            return asked with
            {
                Finished = [.. finished.OrderBy(trial => trial.Trial)],
                Open = [.. open.OrderBy(trial => trial.Key).Select(trial => new OpenTrial(trial.Key, trial.Value))],
            };
        }
    }
}

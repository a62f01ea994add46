using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace Coevo.Runs;

/// <summary>Steps a simulation to the end of its spec, and shows its recorder each generation that is due.</summary>
internal sealed class ObservedRun(RunSpec spec, Simulation simulation, Recorder recorder, CallOptions options)
{
    private const int ProgressMilliseconds = 100;

    /// <summary>Generations between two looks at the clock, unless they overlap and so are long.</summary>
    private const int LongestStride = 16;

    /// <summary>The limit that it has reached, or what its model did wrong.</summary>
    public string? Failure { get; private set; }

    private RunStatus Status =>
        Failure is not null ? RunStatus.Failed
        : simulation.HasEnded ? RunStatus.Extinct
        : simulation.Generation == spec.End ? RunStatus.Complete
        : options.Stop.IsCancellationRequested ? RunStatus.Interrupted
        : RunStatus.Running;

    /// <summary>Returns once the run has ended or was stopped.</summary>
    /// <param name="save">It is called whenever a checkpoint is due, and at the end.</param>
    public RunStatus Simulate(Action<RunStatus> save)
    {
        simulation.Threads = options.Threads;
        simulation.Stop = options.Stop;
        var checkpoints = new CheckpointClock(spec);
        ReportProgress();
        RunStatus status;
        do
        {
            // Advance reads a clock that counts whole milliseconds, so it pauses one early to be in time.
            Advance(Math.Min(ProgressMilliseconds, (long)(1000 * checkpoints.SecondsLeft) - 1));
            ReportProgress();
            status = Status;
            if (status != RunStatus.Running || checkpoints.IsDue)
            {
                save(status);
                checkpoints.NoteSaved();
            }
        } while (status == RunStatus.Running);

        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(long milliseconds)
    {
        long end = spec.End;
        long pause = Environment.TickCount64 + milliseconds;
        CancellationToken stop = options.Stop;
        int stride = spec.Definition.Overlaps ? 1 : LongestStride;
        try
        {
            while (simulation.Generation < end && !simulation.HasEnded && !stop.IsCancellationRequested)
            {
                simulation.StepTowards(Math.Min(Math.Min(end, recorder.Due), simulation.Generation + stride));
                recorder.Observe();
                if (Environment.TickCount64 >= pause)
                {
                    return;
                }
            }
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            recorder.ObserveExtinctions();
        }
        catch (Exception error) when (error is LimitExceededException or ModelException)
        {
            recorder.ObserveExtinctions();
            Failure = error.Message;
        }
    }

    private void ReportProgress()
    {
        long now = simulation.Generation;
        options.Report(new((double)now / spec.End, Invariant($"generation {now:N0} of {spec.End:N0}"), now, now < spec.Warmup));
    }
}
